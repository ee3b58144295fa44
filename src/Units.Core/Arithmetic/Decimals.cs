using System.Numerics;
using Units.Algebra;
using Units.Backports;
using Units.Caching;

namespace Units.Arithmetic;

/// <summary>Converts in decimal arithmetic, where 0.7 cm is exactly 7 mm.</summary>
internal static class Decimals
{
    private const int MostPlaces = 28;

    /// <summary>Every decimal of this many digits comes back from a double. One with more was computed, and not written.</summary>
    private const int MostWrittenDigits = 15;

    private static readonly BigInteger MostDigits = new(decimal.MaxValue);

    /// <summary>The number of a quantity in a unit, or null if that is not finite.</summary>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static Fraction? NumberIn(Unit unit, Quantity quantity)
    {
        var conversion = ConversionCache.Between(quantity.Unit, unit);
        var converted = conversion.Apply(quantity.Magnitude);
        if (!double.IsFinite(converted))
        {
            return null;
        }

        // The last digit of a third of an hour is a rounding, and taken as exact would give 19.999999999999998 minutes.
        var isExact = !quantity.Unit.IsLogarithmic && !unit.IsLogarithmic && IsWritten(quantity.Magnitude);
        return isExact ? conversion.Line!.Apply(Buckets.ShortestDecimal(quantity.Magnitude)) : Buckets.ShortestDecimal(converted);
    }

    /// <summary>The nearest decimal, with no trailing zeros. Null if the number is too large, or would become zero.</summary>
    public static decimal? Nearest(Fraction number)
    {
        var size = BigInteger.Abs(number.Numerator);
        for (var places = MostPlaces; places >= 0; places--)
        {
            var digits = RoundToEven(size * BigInteger.Pow(10, places), number.Denominator);
            if (digits <= MostDigits)
            {
                return digits.IsZero && !size.IsZero ? null : Compose((decimal)digits, places, isNegative: number.Sign < 0);
            }
        }

        return null;
    }

    /// <summary>The nearest double. A cast rounds twice, and may miss it.</summary>
    public static double ToDouble(decimal number)
    {
        var bits = decimal.GetBits(number);
        var places = (byte)(bits[3] >> 16);
        var digits = new BigInteger(new decimal(bits[0], bits[1], bits[2], isNegative: number < 0, scale: 0));
        return new Fraction(digits, BigInteger.Pow(10, places)).ToDouble();
    }

    private static bool IsWritten(double number) =>
        Doubles.Write(Math.Abs(number)).Split('E')[0].Replace(".", "").Trim('0').Length <= MostWrittenDigits;

    private static BigInteger RoundToEven(BigInteger dividend, BigInteger divisor)
    {
        var quotient = BigInteger.DivRem(dividend, divisor, out var remainder);
        var againstHalf = (remainder * 2).CompareTo(divisor);
        return againstHalf > 0 || (againstHalf == 0 && !quotient.IsEven) ? quotient + 1 : quotient;
    }

    private static decimal Compose(decimal digits, int places, bool isNegative)
    {
        for (; places > 0 && digits % 10 == 0; places--)
        {
            digits /= 10;
        }

        var bits = decimal.GetBits(digits);
        return new(bits[0], bits[1], bits[2], isNegative, (byte)places);
    }
}
