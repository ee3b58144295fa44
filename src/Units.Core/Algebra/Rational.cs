using System.Globalization;

namespace Units.Algebra;

/// <summary>An exponent: a small fraction in lowest terms. The default value is zero.</summary>
/// <remarks>Overflow gives <see cref="Invalid"/>, which spreads like NaN, so parsing needs no exceptions.</remarks>
internal readonly struct Rational : IEquatable<Rational>
{
    private const int LargestGuessedDenominator = 1_000_000;

    // Stored less one, so that the default value is 0/1 and not 0/0.
    private readonly int _denominatorLessOne;

    public Rational(long numerator, long denominator)
    {
        var divisor = GreatestCommonDivisor(Math.Abs(numerator), Math.Abs(denominator));
        var fits = denominator != 0
            && Math.Abs(numerator / divisor) <= int.MaxValue
            && Math.Abs(denominator / divisor) <= int.MaxValue;
        if (!fits)
        {
            _denominatorLessOne = -1;
            return;
        }

        divisor *= Math.Sign(denominator);
        Numerator = (int)(numerator / divisor);
        _denominatorLessOne = (int)(denominator / divisor) - 1;
    }

    /// <summary>The fraction 0/0.</summary>
    public static Rational Invalid => new(0, 0);

    public int Numerator { get; }

    public int Denominator => _denominatorLessOne + 1;

    public bool IsValid => _denominatorLessOne >= 0;

    public bool IsZero => Numerator == 0 && _denominatorLessOne == 0;

    public bool IsOne => Numerator == 1 && _denominatorLessOne == 0;

    public bool IsInteger => _denominatorLessOne == 0;

    public bool IsPositive => Numerator > 0;

    public bool IsNegative => Numerator < 0;

    /// <summary>The nearest double, which is NaN for <see cref="Invalid"/>.</summary>
    public double Value => (double)Numerator / Denominator;

    public static implicit operator Rational(int value) => new(value, 1);

    public static Rational operator +(Rational a, Rational b) =>
        new((long)a.Numerator * b.Denominator + (long)b.Numerator * a.Denominator, (long)a.Denominator * b.Denominator);

    public static Rational operator *(Rational a, Rational b) =>
        new((long)a.Numerator * b.Numerator, (long)a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) =>
        new((long)a.Numerator * b.Denominator, (long)a.Denominator * b.Numerator);

    public static Rational operator -(Rational a) => new(-(long)a.Numerator, a.Denominator);

    /// <summary>The simplest fraction that rounds to a value, such as 1/3, or <see cref="Invalid"/> if none does.</summary>
    public static Rational Near(double value)
    {
        // Each step takes one more term of the value's continued fraction, and so gives the next closer fraction.
        long numerator = 1, denominator = 0, lastNumerator = 0, lastDenominator = 1;
        var rest = value;

        // NaN compares false, so it never enters the loop.
        while (Math.Abs(rest) <= 1e9)
        {
            var whole = (long)Math.Floor(rest);
            (numerator, lastNumerator) = (whole * numerator + lastNumerator, numerator);
            (denominator, lastDenominator) = (whole * denominator + lastDenominator, denominator);
            if (denominator > LargestGuessedDenominator)
            {
                break;
            }

            var error = Math.Abs((double)numerator / denominator - value);
            if (error <= 1e-15 * Math.Abs(value))
            {
                return new(numerator, denominator);
            }

            rest = 1 / (rest - Math.Floor(rest));
        }

        return Invalid;
    }

    public bool Equals(Rational other) =>
        Numerator == other.Numerator && _denominatorLessOne == other._denominatorLessOne;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => Numerator * 397 + _denominatorLessOne;

    /// <summary>"2" or "1.5"; "1/3" where no short decimal is exact or <paramref name="asFraction"/> is set.</summary>
    public string ToString(bool asFraction)
    {
        var invariant = CultureInfo.InvariantCulture;
        var isShortDecimal = IsValid && 1_000_000 % Denominator == 0;
        if (IsInteger || (isShortDecimal && !asFraction))
        {
            return ((decimal)Numerator / Denominator).ToString(invariant);
        }

        return Numerator.ToString(invariant) + "/" + Denominator.ToString(invariant);
    }

    public override string ToString() => ToString(asFraction: false);

    private static long GreatestCommonDivisor(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }
}
