using Units.Algebra;

namespace Units.Conversions;

/// <summary>A conversion that one <see cref="Multiplier"/> cannot do.</summary>
internal abstract class Curve
{
    /// <summary>The curve <c>value × factor + offset</c>.</summary>
    public static Curve Straight(Fraction factor, Fraction offset)
    {
        if (!Multiplier.CanHold(factor) || Math.Abs(offset.ToDouble()) > Multiplier.Largest)
        {
            return new Extreme(factor, offset);
        }

        return offset.Sign == 0 ? new Scaled(new(factor)) : new Shifted(new(factor, offset));
    }

    public abstract double Apply(double value);

    public abstract double Slope(double value);

    /// <summary>Converts whole vectors, if this curve can, and returns how many numbers that was.</summary>
    public virtual int ApplyToVectors(ReadOnlySpan<double> source, Span<double> destination) => 0;

    private sealed class Scaled(Multiplier multiplier) : Curve
    {
        public override double Apply(double value) => multiplier.Apply(value);

        public override double Slope(double value) => multiplier.Apply(1);
    }

    /// <summary>A factor and an offset, as between °F and K.</summary>
    internal sealed class Shifted(ShiftTerms terms) : Curve
    {
        public readonly Shift<double, OneLane> Shift = new(terms);

        public override double Apply(double value) => Shift.Apply(value);

        public override double Slope(double value) => terms.Factor;

        public override int ApplyToVectors(ReadOnlySpan<double> source, Span<double> destination) =>
            VectorLoops.Shift(source, terms, destination);
    }

    /// <summary>Applies as a fraction a factor near or past the ends of a double's range, as from km^110 to m^110.</summary>
    private sealed class Extreme(Fraction factor, Fraction offset) : Curve
    {
        public override double Apply(double value)
        {
            // A fraction has no NaN, no infinity and no negative zero.
            var staysZero = value == 0 && offset.Sign == 0;
            if (!double.IsFinite(value) || staysZero)
            {
                return value;
            }

            return (Fraction.From(value) * factor + offset).ToDouble();
        }

        public override double Slope(double value) => factor.ToDouble();
    }
}
