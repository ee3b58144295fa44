using System.Numerics;
using System.Runtime.Intrinsics;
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

    private sealed class Shifted(ShiftTerms terms) : Curve
    {
        private readonly Shift<Vector<double>, Lanes> _shift = new(terms);
        private readonly ShiftTerms _terms = terms;

        // One number goes through the formula for vectors too, so that it rounds exactly as it would in a series.
        public override double Apply(double value) => _shift.Apply(new Vector<double>(value))[0];

        public override double Slope(double value) => _terms.Factor;

        public override int ApplyToVectors(ReadOnlySpan<double> source, Span<double> destination)
        {
            if (Vector512.IsHardwareAccelerated)
            {
                return new Shift<Vector512<double>, WideLanes>(_terms).Apply(source, destination);
            }

            return _shift.Apply(source, destination);
        }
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
