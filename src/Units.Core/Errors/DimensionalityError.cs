using Units.Definitions;

namespace Units;

/// <summary>A value cannot be converted to the unit that is wanted.</summary>
public sealed class DimensionalityError : UnitError
{
    internal DimensionalityError(Unit from, Unit to)
        : this(from, to, MismatchText.Describe(from.IsNone ? null : from.Expression, to.Expression))
    {
    }

    internal DimensionalityError(Unit from, Unit to, string message)
        : base(message)
    {
        From = from;
        To = to;
    }

    /// <summary>The unit that was given; <see cref="Unit.None"/> for a bare number or a missing variable.</summary>
    public Unit From { get; }

    /// <summary>The unit that was wanted.</summary>
    /// <remarks>It is in SI base units where a dimension was declared, and <see cref="Unit.None"/> where any would do.</remarks>
    public Unit To { get; }
}
