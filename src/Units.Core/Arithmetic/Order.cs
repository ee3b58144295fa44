using Units.Algebra;
using Units.Caching;
using Units.Conversions;

namespace Units.Arithmetic;

/// <summary>Orders quantities in different units.</summary>
/// <remarks>
/// A double stands for all the numbers that round to it. Two quantities tie if some amount rounds to both, each in its own
/// unit. So 0.7 cm ties with 7 mm, and any quantity with what it converts to.
/// </remarks>
internal static class Order
{
    /// <summary>Two ranges that only touch, as those of neighbours do across a factor of two, must not count as meeting.</summary>
    private const double JustUnderHalf = 0.4999999999;

    /// <summary>Numbers further apart than this share of their size and of any offset cannot tie.</summary>
    private const double Near = 1e-14;

    private static readonly Fraction Half = new(1, 2);

    /// <summary>Two numbers that compare as the quantities do.</summary>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static (double Left, double Right) Of(Quantity left, Quantity right)
    {
        if (ReferenceEquals(left.UnitOrNull, right.UnitOrNull))
        {
            return (left.Magnitude, right.Magnitude);
        }

        (left, right) = BareZero.InComparison(left, right);
        return Of(left, right, ConversionCache.Between(right.Unit, left.Unit));
    }

    /// <summary>As above, with the conversion from the right unit to the left, and no rule for a bare zero.</summary>
    public static (double Left, double Right) Of(Quantity left, Quantity right, Conversion conversion)
    {
        var (mine, theirs) = conversion.Line is null
            ? AcrossLogarithm(left, right, conversion)
            : AlongLine(left.Magnitude, right.Magnitude, conversion);

        // Equal values must hash alike. About one in a million ties between computed values would not, and is broken.
        if (mine != theirs || IsSameAmount(left.Unit, right.Unit, conversion) || Buckets.Of(left) == Buckets.Of(right))
        {
            return (mine, theirs);
        }

        return (Buckets.WrittenAmountOf(left), Buckets.WrittenAmountOf(right));
    }

    /// <summary>Of two units that convert, the one with the larger steps, whichever of them is named first.</summary>
    /// <remarks>A test that works in it rounds alike from both sides, and does not overflow.</remarks>
    public static Unit CoarserOf(Unit one, Unit other)
    {
        var conversion = ConversionCache.Between(other, one);
        var slope = conversion.Slope(1);
        var isOtherCoarser = slope == 1 ? conversion.Apply(0) < 0 : slope > 1;
        return isOtherCoarser ? other : one;
    }

    private static bool IsSameAmount(Unit left, Unit right, Conversion conversion) =>
        conversion.IsIdentity && left.Expression.WrittenCycles.Equals(right.Expression.WrittenCycles);

    private static (double Left, double Right) AlongLine(double mine, double theirs, Conversion conversion)
    {
        // No conversion changes how these compare, but one could overflow or underflow to them.
        var hasZero = (mine == 0 || theirs == 0) && conversion.Line!.Offset.Sign == 0;
        if (conversion.IsIdentity || hasZero || !double.IsFinite(mine) || !double.IsFinite(theirs))
        {
            return (mine, theirs);
        }

        var converted = conversion.Apply(theirs);
        return converted != mine && IsTie(mine, theirs, converted, conversion) ? (mine, mine) : (mine, converted);
    }

    private static bool IsTie(double mine, double theirs, double converted, Conversion conversion)
    {
        // At the ends of a double's range neither a share nor a fused product can be relied on.
        if (!IsModerate(mine) || !IsModerate(theirs))
        {
            return MeetByLine(mine, theirs, conversion.Line!);
        }

        var offset = conversion.IsLinear ? 0 : conversion.Apply(0);
        if (Math.Abs(converted - mine) > Near * (Math.Abs(mine) + Math.Abs(offset)))
        {
            return false;
        }

        return conversion.IsLinear
            ? MeetByFactor(mine, theirs, conversion.Multiplier)
            : MeetByLine(mine, theirs, conversion.Line!);

        static bool IsModerate(double value) => Math.Abs(value) is 0 or (> Multiplier.Smallest and < Multiplier.Largest);
    }

    private static bool MeetByFactor(double mine, double theirs, Multiplier factor)
    {
        // The fused product keeps the digits that rounding to one double would lose.
        var gap = Math.FusedMultiplyAdd(theirs, factor.High, -mine) + theirs * factor.Low;
        var reach = StepFrom(mine, isUp: gap > 0) + StepFrom(theirs, isUp: gap < 0) * factor.High;
        return Math.Abs(gap) < JustUnderHalf * reach;
    }

    private static bool MeetByLine(double mine, double theirs, Line line)
    {
        var gap = line.Apply(Fraction.From(theirs)) - Fraction.From(mine);
        var reach = Fraction.From(StepFrom(mine, isUp: gap.Sign > 0))
            + Fraction.From(StepFrom(theirs, isUp: gap.Sign < 0)) * line.Factor;
        var distance = gap.Sign < 0 ? Fraction.Zero - gap : gap;
        return (reach * Half - distance).Sign > 0;
    }

    /// <summary>The distance to the next double. Beyond the largest it is that to the one before.</summary>
    private static double StepFrom(double value, bool isUp)
    {
        var next = isUp ? Math.BitIncrement(value) : Math.BitDecrement(value);
        return double.IsFinite(next) ? Math.Abs(next - value) : StepFrom(value, !isUp);
    }

    /// <summary>A level and a linear amount tie if either converts to the other. Otherwise their amounts decide.</summary>
    private static (double Left, double Right) AcrossLogarithm(Quantity left, Quantity right, Conversion conversion)
    {
        var isTie = conversion.Apply(right.Magnitude) == left.Magnitude || left.In(right.Unit) == right.Magnitude;
        return isTie ? (0, 0) : (left.Unit.ToBase.Apply(left.Magnitude), right.Unit.ToBase.Apply(right.Magnitude));
    }
}
