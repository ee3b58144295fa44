using System.Numerics;
using Units.Algebra;
using Units.Caching;

namespace Units.Arithmetic;

/// <summary>Counts how often a step goes into an amount, for remainders, rounding and splitting.</summary>
/// <remarks>It works in exact fractions of the decimals as they are written. In doubles, 10 cm goes into 1 m nine times.</remarks>
internal static class StepCounts
{
    /// <summary>A computed amount is off by a rounding or two. Within this share of it, a whole count was meant.</summary>
    private static readonly Fraction Rounding = new(1, BigInteger.Pow(2, 51));

    /// <summary>From this count on, such a rounding is too large a part of a step to be told from a real rest.</summary>
    private static readonly BigInteger ManySteps = BigInteger.Pow(10, 12);

    /// <summary>The exact size of a step in another unit.</summary>
    /// <exception cref="UnitError">The step is a point or a bare number, or does not convert by a factor.</exception>
    public static Fraction Size(Quantity step, Unit unit)
    {
        // The 360 of "angle % 360" would be taken for radians.
        if (step.IsBare && !unit.IsPlain)
        {
            throw new DimensionalityError(step.Unit, unit, $"A bare number is no step of '{unit.Expression}'. Give it a unit.");
        }

        return Buckets.ShortestDecimal(step.Magnitude) * Factor(Points.RequireScalable(step.Unit), unit);
    }

    /// <summary>How many of one unit make another.</summary>
    /// <exception cref="UnitError">They do not convert by a factor.</exception>
    public static Fraction Factor(Unit from, Unit to)
    {
        var conversion = ConversionCache.Between(from, to);
        return from.IsLogarithmic == to.IsLogarithmic
            ? conversion.Line!.Factor
            : throw new OffsetUnitError(
                $"Steps of '{from.Expression}' are not evenly spaced in '{to.Expression}'. Convert one to the other first.");
    }

    /// <summary>The whole steps in an amount, counted towards zero, and what is left.</summary>
    /// <param name="amount">The amount.</param>
    /// <param name="step">The step, which is not zero.</param>
    /// <param name="whole">What the amount was computed from, whose rounding it carries.</param>
    public static (BigInteger Count, Fraction Remainder) Divide(Fraction amount, Fraction step, Fraction whole)
    {
        var steps = amount / step;
        var nearest = BigInteger.Divide(2 * steps.Numerator + steps.Sign * steps.Denominator, 2 * steps.Denominator);
        var isWhole = (Abs(whole) * Rounding - Abs(amount - step * new Fraction(nearest, 1))).Sign >= 0;
        if (isWhole && (Abs(step) * new Fraction(ManySteps, 1) - Abs(whole)).Sign > 0)
        {
            return (nearest, Fraction.Zero);
        }

        var count = BigInteger.Divide(steps.Numerator, steps.Denominator);
        return (count, amount - step * new Fraction(count, 1));
    }

    /// <summary>The multiple of a positive step that a finite number rounds to.</summary>
    /// <param name="value">The number.</param>
    /// <param name="step">The step.</param>
    /// <param name="goesOutwards">Whether to leave the multiple that is nearer to zero, given the way to the next.</param>
    public static double Round(double value, Fraction step, Func<Way, bool> goesOutwards)
    {
        // Counting half steps finds a midpoint as surely as a multiple.
        var amount = Buckets.ShortestDecimal(Math.Abs(value));
        var (halves, rest) = Divide(amount, step * new Fraction(1, 2), whole: amount);
        var count = halves / 2;
        var way = new Way(IsPastHalf: !halves.IsEven && rest.Sign > 0, IsHalf: !halves.IsEven && rest.Sign == 0, count.IsEven);
        var isMultiple = halves.IsEven && rest.Sign == 0;
        var size = (step * new Fraction(!isMultiple && goesOutwards(way) ? count + 1 : count, 1)).ToDouble();

        // Nobody wants to see -0 m.
        return value < 0 && size > 0 ? -size : size;
    }

    private static Fraction Abs(Fraction value) => value.Sign < 0 ? Fraction.Zero - value : value;

    /// <summary>Where a number lies between two multiples, seen from the one that is nearer to zero.</summary>
    public readonly record struct Way(bool IsPastHalf, bool IsHalf, bool StartsAtEven);
}
