using System.Globalization;
using System.Numerics;

namespace Units.Algebra;

/// <summary>Positive numbers as <see cref="Powers"/> of primes, π and logarithms, so that products and roots stay exact.</summary>
/// <remarks>Only primes below 100 are split off. What is left of a number is a base of its own.</remarks>
internal static class Scale
{
    public const string PiName = "π";

    private const string LogarithmMark = "ln ";
    private const string PiDigits = "314159265358979323846264338327950288419716939937510";

    /// <summary>The most decimal digits that a scale may take to write out; it bounds the time of one conversion.</summary>
    private const int MaxDigits = 40_000;

    public static Powers Pi => Powers.Of(PiName);

    /// <summary>The number <paramref name="digits"/> × 10^<paramref name="powerOfTen"/>. The digits are not zero.</summary>
    public static Powers Of(BigInteger digits, int powerOfTen = 0)
    {
        var ten = Powers.Of("2").Times(Powers.Of("5"), 1);
        var result = ten.Pow(powerOfTen);

        // Two, then the odd numbers. One that is not a prime never divides, since its factors have gone already.
        for (var divisor = 2; divisor < 100 && !digits.IsOne; divisor += divisor == 2 ? 1 : 2)
        {
            var count = 0;
            while ((digits % divisor).IsZero)
            {
                digits /= divisor;
                count++;
            }

            if (count > 0)
            {
                result = result.Times(Powers.Of(divisor.ToString(CultureInfo.InvariantCulture)), count);
            }
        }

        return digits.IsOne ? result : result.Times(Powers.Of(digits.ToString(CultureInfo.InvariantCulture)), 1);
    }

    /// <summary>The natural logarithm of a number above one.</summary>
    public static Powers LogarithmOf(double value) =>
        value == Math.E ? Powers.One : Powers.Of(LogarithmMark + value.ToString("R", CultureInfo.InvariantCulture));

    public static bool IsWithinLimits(Powers scale)
    {
        var digits = 0.0;
        for (var i = 0; i < scale.Count; i++)
        {
            var written = scale.Base(i) == PiName ? PiDigits : scale.Base(i);
            digits += Math.Abs(scale.Exponent(i).Value) * written.Length;
        }

        // An exponent that overflowed makes the sum NaN, which compares false.
        return digits <= MaxDigits;
    }

    /// <summary>Whether two scales are one number. Their bases may still differ, as 101 × 103 and 10403 do.</summary>
    public static bool AreEqual(Powers a, Powers b) => a.Equals(b) || ToFraction(a.Over(b)).IsOne;

    /// <summary>The value: exact if it is rational, to 50 digits with π, and to about 16 with a root or a logarithm.</summary>
    public static Fraction ToFraction(Powers scale)
    {
        var result = new Fraction(BigInteger.One, BigInteger.One);
        Roots? roots = null;
        for (var i = 0; i < scale.Count; i++)
        {
            var value = ValueOf(scale.Base(i));
            var exponent = scale.Exponent(i);
            var wholePart = (int)Math.Floor(exponent.Value);
            result *= value.Pow(wholePart);
            if (!exponent.IsInteger)
            {
                roots ??= new();
                roots.Add(value, exponent + -wholePart);
            }
        }

        return roots is null ? result : roots.Times(result);
    }

    /// <summary>One scale over another. It is the exact reciprocal of the reverse, even where a root is rounded.</summary>
    public static Fraction Quotient(Powers dividend, Powers divisor)
    {
        var quotient = dividend.Over(divisor);
        var hasRoot = quotient.Terms.Any(term => !term.Exponent.IsInteger);
        return hasRoot ? ToFraction(dividend) / ToFraction(divisor) : ToFraction(quotient);
    }

    private static Fraction ValueOf(string name)
    {
        if (name == PiName)
        {
            return new(Fraction.ParseDigits(PiDigits), BigInteger.Pow(10, PiDigits.Length - 1));
        }

        if (name.StartsWith(LogarithmMark, StringComparison.Ordinal))
        {
            var argument = double.Parse(name[LogarithmMark.Length..], CultureInfo.InvariantCulture);
            return Fraction.From(Math.Log(argument));
        }

        return new(Fraction.ParseDigits(name), BigInteger.One);
    }

    /// <summary>Gathers the bases that share a fractional exponent: √10 rounds once, where √2·√5 would round twice.</summary>
    private sealed class Roots
    {
        private readonly Dictionary<Rational, Fraction> _radicands = [];

        public void Add(Fraction value, Rational exponent) =>
            _radicands[exponent] = _radicands.TryGetValue(exponent, out var earlier) ? earlier * value : value;

        public Fraction Times(Fraction factor) =>
            _radicands.Aggregate(factor, (product, root) => product * Raise(root.Value, root.Key.Value));

        private static Fraction Raise(Fraction radicand, double exponent)
        {
            var value = radicand.ToDouble();
            if (value < 1e300)
            {
                return Fraction.From(Math.Pow(value, exponent));
            }

            // The radicand may be beyond a double, so its root is taken through the logarithm.
            var bits = (BigInteger.Log(radicand.Numerator, 2) - BigInteger.Log(radicand.Denominator, 2)) * exponent;
            return Fraction.From(Math.Pow(2, bits % 1)) * Fraction.From(2).Pow((int)bits);
        }
    }
}
