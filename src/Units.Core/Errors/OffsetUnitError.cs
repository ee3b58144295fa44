namespace Units;

/// <summary>An operation has no single meaning for a point on a scale, such as 20 °C or 10 dBm.</summary>
/// <remarks>Adding two points is such an operation, and so is scaling one.</remarks>
public sealed class OffsetUnitError : UnitError
{
    internal OffsetUnitError(string message)
        : base(message)
    {
    }
}
