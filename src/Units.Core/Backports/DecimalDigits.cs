#if !NET
using System.Globalization;
using System.Numerics;
using Units.Algebra;

namespace Units.Backports;

/// <summary>Works out the digits of a double in exact fractions, where the runtime would stop at the fifteenth.</summary>
internal static class DecimalDigits
{
    /// <summary>Any decimal of so many digits survives as a normal double, so none of fewer needs to be tried.</summary>
    private const int SureDigits = 15;

    /// <summary>No double needs more digits. A number with more before its point gets an exponent.</summary>
    private const int MostDigits = 17;

    /// <summary>A finite number that has no sign, or null for a format that is left to the runtime.</summary>
    public static string? Write(double size, string? format, NumberFormatInfo signs)
    {
        if (format is null or "" or "R" or "G")
        {
            return size == 0 ? "0" : LayOut(ShortestDigits(size), signs);
        }

        if (!int.TryParse(format[1..], NumberStyles.None, CultureInfo.InvariantCulture, out var decimals))
        {
            return null;
        }

        return format[0] switch
        {
            'F' or 'f' => Fixed(Fraction.From(size), decimals, signs),
            'E' or 'e' => Scientific(size, decimals, format[0], signs),
            _ => null,
        };
    }

    private static string Fixed(Fraction size, int decimals, NumberFormatInfo signs)
    {
        var digits = Rounded(size, decimals).PadLeft(decimals + 1, '0');
        return WithPoint(digits, digits.Length - decimals, signs);
    }

    private static string Scientific(double size, int decimals, char letter, NumberFormatInfo signs)
    {
        var exact = Fraction.From(size);

        // The logarithm may be one too high, and rounding may add a digit, so the search starts below it.
        var power = size == 0 ? 0 : (int)Math.Floor(Math.Log10(size)) - 1;
        var digits = Rounded(exact, decimals - power);
        while (digits.Length > decimals + 1)
        {
            digits = Rounded(exact, decimals - ++power);
        }

        return WithPoint(digits.PadRight(decimals + 1, '0'), 1, signs) + letter + Exponent(power, "000", signs);
    }

    /// <summary>The digits of a number up to a decimal place, with no point.</summary>
    private static string Rounded(Fraction size, int decimals) =>
        Neighbours(size * new Fraction(10, 1).Pow(decimals))[0].ToString(CultureInfo.InvariantCulture);

    /// <summary>The whole numbers on either side, with the nearer first. Of two as near, that is the even one.</summary>
    private static BigInteger[] Neighbours(Fraction number)
    {
        var below = BigInteger.DivRem(number.Numerator, number.Denominator, out var remainder);
        var againstHalf = (2 * remainder).CompareTo(number.Denominator);
        var roundsUp = againstHalf > 0 || (againstHalf == 0 && !below.IsEven);
        return roundsUp ? [below + 1, below] : [below, below + 1];
    }

    /// <summary>The fewest digits that read back as a positive number, and how many of them come before the point.</summary>
    private static (string Digits, int Whole) ShortestDigits(double size)
    {
        var exact = Fraction.From(size);

        // The logarithm is rounded and may be one too high, so the search starts a digit earlier than it must.
        var whole = (int)Math.Floor(Math.Log10(size)) + 1;
        for (var count = double.IsSubnormal(size) ? 1 : SureDigits - 1; ; count++)
        {
            var step = new Fraction(10, 1).Pow(whole - count);
            foreach (var candidate in Neighbours(exact / step).Where(each => (new Fraction(each, 1) * step).ToDouble() == size))
            {
                var digits = candidate.ToString(CultureInfo.InvariantCulture);
                return (digits.TrimEnd('0'), whole - count + digits.Length);
            }
        }
    }

    private static string LayOut((string Digits, int Whole) number, NumberFormatInfo signs)
    {
        var (digits, whole) = number;
        if (whole < -3 || whole > MostDigits)
        {
            return $"{WithPoint(digits, 1, signs)}E{Exponent(whole - 1, "00", signs)}";
        }

        return whole > 0
            ? WithPoint(digits.PadRight(whole, '0'), whole, signs)
            : WithPoint(new string('0', 1 - whole) + digits, 1, signs);
    }

    private static string Exponent(int power, string format, NumberFormatInfo signs) =>
        (power < 0 ? signs.NegativeSign : signs.PositiveSign) + Math.Abs(power).ToString(format, CultureInfo.InvariantCulture);

    private static string WithPoint(string digits, int position, NumberFormatInfo signs) =>
        position < digits.Length ? digits.Insert(position, signs.NumberDecimalSeparator) : digits;
}
#endif
