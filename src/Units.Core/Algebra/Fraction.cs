using System.Globalization;
using System.Numerics;

namespace Units.Algebra;

/// <summary>An exact fraction of any size. It is not reduced, and its denominator is positive.</summary>
internal sealed class Fraction(BigInteger numerator, BigInteger denominator)
{
    public static readonly Fraction Zero = new(BigInteger.Zero, BigInteger.One);

    // A finite double is a whole mantissa of up to 53 bits, times two to an exponent in this range.
    // The mantissa's leading bit is implied, and 52 bits are stored.
    private const int LowestExponent = -1074;
    private const int HighestExponent = 971;
    private const int StoredBits = 52;
    private const long LeadingBit = 1L << StoredBits;

    public BigInteger Numerator { get; } = numerator;

    public BigInteger Denominator { get; } = denominator;

    public int Sign => Numerator.Sign;

    public bool IsOne => Numerator == Denominator;

    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator * b.Sign, a.Denominator * BigInteger.Abs(b.Numerator));

    public static Fraction operator +(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + new Fraction(-b.Numerator, b.Denominator);

    public static BigInteger ParseDigits(string digits) =>
        BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    /// <summary>The exact value of a finite double.</summary>
    public static Fraction From(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        var exponentField = (int)(bits >> StoredBits) & 0x7FF;
        var mantissa = bits & (LeadingBit - 1);
        var exponent = LowestExponent;

        // A field of zero marks a subnormal number, which has no implied bit.
        if (exponentField != 0)
        {
            mantissa |= LeadingBit;
            exponent += exponentField - 1;
        }

        var signed = new BigInteger(bits < 0 ? -mantissa : mantissa);
        return exponent >= 0 ? new(signed << exponent, BigInteger.One) : new(signed, BigInteger.One << -exponent);
    }

    public Fraction Pow(int exponent) => exponent >= 0
        ? new(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : new(BigInteger.Pow(Denominator, -exponent), BigInteger.Pow(Numerator, -exponent));

    /// <summary>The nearest double, with ties to even.</summary>
    public double ToDouble()
    {
        if (Sign == 0)
        {
            return 0;
        }

        // The logarithms are rounded, so start from an exponent that is too low and step up until the mantissa fits.
        var size = BigInteger.Abs(Numerator);
        var estimate = (int)Math.Floor(BigInteger.Log(size, 2) - BigInteger.Log(Denominator, 2)) - (StoredBits + 1);
        for (var exponent = Math.Max(estimate, LowestExponent); exponent <= HighestExponent; exponent++)
        {
            var dividend = exponent < 0 ? size << -exponent : size;
            var divisor = exponent > 0 ? Denominator << exponent : Denominator;
            var mantissa = (long)BigInteger.DivRem(dividend, divisor, out var remainder);
            if (mantissa >= 2 * LeadingBit)
            {
                continue;
            }

            var againstHalf = (remainder << 1).CompareTo(divisor);
            var isOdd = (mantissa & 1) == 1;
            if (againstHalf > 0 || (againstHalf == 0 && isOdd))
            {
                mantissa++;
            }

            // The mantissa's leading bit, and a carry out of it, add themselves to the exponent field.
            var bits = ((long)(exponent - LowestExponent) << StoredBits) + mantissa;
            return Sign * BitConverter.Int64BitsToDouble(bits);
        }

        return Sign * double.PositiveInfinity;
    }
}
