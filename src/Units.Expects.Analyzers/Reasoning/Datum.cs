using System.Runtime.CompilerServices;
using Units.Algebra;

namespace Units.Reasoning;

/// <summary>What a number is counted from.</summary>
internal enum DatumKind
{
    /// <summary>Nothing speaks of a zero. A temperature that was computed from other things may be of any kind.</summary>
    None,

    /// <summary>It is counted from an offset, as °C and gauge pressures are, or has such a number as a factor.</summary>
    Point,

    /// <summary>It is in kelvins or the like, which serve for absolute temperatures and for differences.</summary>
    Absolute,
    Difference,

    /// <summary>Something that may have been an offset was added.</summary>
    Unsure,
}

/// <summary>Where the zero of a number lies.</summary>
/// <param name="Kind">What it is counted from.</param>
/// <param name="Offset">The zero of a point, in base units.</param>
/// <param name="Weight">How many points it holds: one for a mean, two for a sum, and null if that is unknown.</param>
internal readonly record struct Datum(DatumKind Kind, double Offset = 0, double? Weight = null)
{
    public static readonly Datum Absolute = new(DatumKind.Absolute);
    public static readonly Datum Difference = new(DatumKind.Difference);
    public static readonly Datum Unsure = new(DatumKind.Unsure);

    /// <summary>The few offsets that there are, as doubles. Rounding one takes big integers.</summary>
    private static readonly ConditionalWeakTable<Fraction, StrongBox<double>> Offsets = new();

    public bool IsPoint => Kind == DatumKind.Point;

    public static Datum PointAt(double offset) => new(DatumKind.Point, offset, Weight: 1);

    /// <summary>The datum of a number that is declared in a unit.</summary>
    public static Datum Of(UnitExpression unit)
    {
        if (unit.Offset is { } offset)
        {
            return PointAt(Offsets.GetValue(offset, exact => new(exact.ToDouble())).Value);
        }

        if (!Sizes.IsTemperature(unit))
        {
            return default;
        }

        return unit.IsDelta ? Difference : Absolute;
    }

    public bool HasZeroOf(Datum other) => Math.Abs(Offset - other.Offset) < 1e-6;

    /// <summary>What holds for a value that has either datum.</summary>
    public Datum Or(Datum other)
    {
        if (this == other)
        {
            return this;
        }

        return Kind == other.Kind && HasZeroOf(other) ? this with { Weight = null } : Unsure;
    }
}
