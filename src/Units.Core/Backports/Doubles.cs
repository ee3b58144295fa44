using System.Globalization;
#if !NET
using System.Numerics;
using Units.Algebra;
#endif

namespace Units.Backports;

/// <summary>Doubles as text, as .NET has written and read them since Core 3.0.</summary>
/// <remarks>.NET Framework and Mono print 15 digits, drop the sign of zero, and do not always read the nearest double.</remarks>
internal static class Doubles
{
    /// <summary>The shortest invariant text that reads back.</summary>
    public static string Write(double value) => Write(value, format: null, CultureInfo.InvariantCulture);

#if NET
    public static string Write(double value, string? format, IFormatProvider? culture) => value.ToString(format, culture);

    public static bool TryWrite(double value, Span<char> destination, out int length, ReadOnlySpan<char> format, IFormatProvider culture) =>
        value.TryFormat(destination, out length, format, culture);

    /// <summary>Reads digits with a sign, a point and an exponent. A number that is too large is an infinity.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, CultureInfo culture, out double value) =>
        double.TryParse(text, NumberStyles.Float, culture, out value);
#else
    /// <summary>Any decimal of so many digits survives as a normal double, so none of fewer needs to be tried.</summary>
    private const int SureDigits = 15;

    /// <summary>No double needs more digits. A number with more before its point gets an exponent.</summary>
    private const int MostDigits = 17;

    /// <summary>Beyond this power of ten every number is zero or infinite.</summary>
    private const int LargestPower = 400;

    public static string Write(double value, string? format, IFormatProvider? culture)
    {
        if (!double.IsFinite(value) || format is not (null or "" or "R" or "G"))
        {
            return value.ToString(format, culture);
        }

        var signs = NumberFormatInfo.GetInstance(culture);
        var size = value == 0 ? "0" : LayOut(ShortestDigits(Math.Abs(value)), signs);
        return double.IsNegative(value) ? signs.NegativeSign + size : size;
    }

    public static bool TryWrite(double value, Span<char> destination, out int length, ReadOnlySpan<char> format, IFormatProvider culture)
    {
        var text = Write(value, format.ToString(), culture);
        length = text.Length;
        return text.AsSpan().TryCopyTo(destination);
    }

    /// <summary>Reads digits with a sign, a point and an exponent. A number that is too large is an infinity.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, CultureInfo culture, out double value)
    {
        var signs = culture.NumberFormat;
        var plain = text.Trim().ToString().Replace(signs.NegativeSign, "-").Replace(signs.PositiveSign, "+");
        if (!plain.Any(char.IsAsciiDigit))
        {
            // The older runtimes read the names of NaN and the infinities too, but only in their own case.
            var isNaN = plain.Equals(signs.NaNSymbol, StringComparison.OrdinalIgnoreCase);
            return double.TryParse(isNaN ? signs.NaNSymbol : text.ToString(), NumberStyles.Float, culture, out value);
        }

        var parts = plain.Split('e', 'E');
        var isNegative = parts[0].StartsWith('-');
        var number = (isNegative || parts[0].StartsWith('+') ? parts[0][1..] : parts[0]).Split(signs.NumberDecimalSeparator);
        var digits = string.Concat(number);
        var power = BigInteger.Zero;
        var isNumber = parts.Length <= 2 && number.Length <= 2 && digits.Length > 0 && digits.All(char.IsAsciiDigit)
            && (parts.Length == 1 || BigInteger.TryParse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out power));
        var decimals = number.Length == 2 ? number[1].Length : 0;
        var size = isNumber ? Nearest(digits, power - decimals) : 0;
        value = isNegative ? -size : size;
        return isNumber;
    }

    private static double Nearest(string digits, BigInteger powerOfTen)
    {
        var reach = LargestPower + digits.Length;
        var power = (int)BigInteger.Max(-reach, BigInteger.Min(powerOfTen, reach));
        return (new Fraction(Fraction.ParseDigits(digits), 1) * new Fraction(10, 1).Pow(power)).ToDouble();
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
            var steps = exact / step;
            var below = BigInteger.DivRem(steps.Numerator, steps.Denominator, out var remainder);
            var againstHalf = (2 * remainder).CompareTo(steps.Denominator);
            var roundsUp = againstHalf > 0 || (againstHalf == 0 && !below.IsEven);
            BigInteger[] nearestFirst = roundsUp ? [below + 1, below] : [below, below + 1];
            foreach (var candidate in nearestFirst.Where(each => (new Fraction(each, 1) * step).ToDouble() == size))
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
            var sign = whole > 0 ? signs.PositiveSign : signs.NegativeSign;
            return $"{WithPoint(digits, 1)}E{sign}{Math.Abs(whole - 1).ToString("00", CultureInfo.InvariantCulture)}";
        }

        return whole > 0 ? WithPoint(digits.PadRight(whole, '0'), whole) : WithPoint(new string('0', 1 - whole) + digits, 1);

        string WithPoint(string text, int position) => position < text.Length ? text.Insert(position, signs.NumberDecimalSeparator) : text;
    }
#endif
}
