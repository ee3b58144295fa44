namespace Units.Arithmetic;

/// <summary>Gives a bare zero the unit of what it meets. Beside a point such as 20 °C it stays bare, and is refused.</summary>
internal static class BareZero
{
    /// <summary>A term of a sum. Beside a level such as dBm, a bare zero is a gain of 0 dB.</summary>
    public static Quantity InSumWith(Unit other, Quantity term) => Is(term) && other.Expression.IsLevel
        ? new(term.Magnitude, other.Registry.ParseUnit("decibel"))
        : ComparedWith(other, term);

    /// <summary>Both sides of a comparison.</summary>
    public static (Quantity Left, Quantity Right) InComparison(Quantity left, Quantity right) =>
        (ComparedWith(right.Unit, left), ComparedWith(left.Unit, right));

    /// <summary>One side of a comparison.</summary>
    public static Quantity ComparedWith(Unit other, Quantity value) =>
        Is(value) && other.Expression.Offset is null ? new(value.Magnitude, other) : value;

    private static bool Is(Quantity value) => value.IsBare && value.Magnitude == 0;
}
