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

    public static bool TryWrite(
        double value, Span<char> destination, out int length, ReadOnlySpan<char> format, IFormatProvider culture) =>
        value.TryFormat(destination, out length, format, culture);

    /// <summary>Reads digits with a sign, a point and an exponent. A number that is too large is an infinity.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, CultureInfo culture, out double value) =>
        double.TryParse(text, NumberStyles.Float, culture, out value);
#else
    /// <summary>Beyond this power of ten every number is zero or infinite.</summary>
    private const int LargestPower = 400;

    public static string Write(double value, string? format, IFormatProvider? culture)
    {
        var signs = NumberFormatInfo.GetInstance(culture);
        if (!double.IsFinite(value) || DecimalDigits.Write(Math.Abs(value), format, signs) is not { } size)
        {
            return value.ToString(format, culture);
        }

        return double.IsNegative(value) ? signs.NegativeSign + size : size;
    }

    public static bool TryWrite(
        double value, Span<char> destination, out int length, ReadOnlySpan<char> format, IFormatProvider culture)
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
        var hasSoundPower = parts.Length == 1
            || BigInteger.TryParse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out power);
        var hasSoundDigits = number.Length <= 2 && digits.Length > 0 && digits.All(char.IsAsciiDigit);
        var isNumber = parts.Length <= 2 && hasSoundPower && hasSoundDigits;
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
#endif
}
