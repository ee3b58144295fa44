using System.Globalization;
using System.Numerics;
using Units.Algebra;

namespace Units.Formatting;

/// <summary>Writes the size of a unit exactly, in a form that both UDUNITS and this library read.</summary>
internal static class CfNumber
{
    /// <summary>UDUNITS reads a whole number into 32 bits on some systems, and any other into a double.</summary>
    private const int MostWholeDigits = 9;

    /// <summary>It keeps each part within a double's range, and the text within the parser's limit.</summary>
    private const int MostDigits = 250;

    /// <summary>Whether a size is a fraction times a power of π, as a root or a logarithm is not.</summary>
    public static bool IsExact(Powers size) =>
        size.Terms.All(term => term.Exponent.IsInteger && (char.IsAsciiDigit(term.Base[0]) || term.Base == Scale.PiName));

    /// <summary>Text such as <c>0.3048</c> or <c>(1200/3937)</c> for a size with no π, or null if it is too long.</summary>
    public static string? Write(Powers size)
    {
        // With the tens taken out, a denominator of twos and fives has become decimal places.
        var tens = (int)Math.Min(size["2"].Value, size["5"].Value);
        if (InLowestTerms(size.Over(Scale.Of(BigInteger.One, tens))) is { Denominator.IsOne: true } whole)
        {
            return Decimal(whole.Numerator, tens);
        }

        var fraction = InLowestTerms(size);
        var (above, below) = (Decimal(fraction.Numerator, powerOfTen: 0), Decimal(fraction.Denominator, powerOfTen: 0));
        return above is null || below is null ? null : $"({above}/{below})";
    }

    private static Fraction InLowestTerms(Powers size)
    {
        var fraction = Scale.ToFraction(size);
        var common = BigInteger.GreatestCommonDivisor(fraction.Numerator, fraction.Denominator);
        return new(fraction.Numerator / common, fraction.Denominator / common);
    }

    private static string? Decimal(BigInteger mantissa, int powerOfTen)
    {
        var digits = mantissa.ToString(CultureInfo.InvariantCulture);
        var wholeDigits = digits.Length + powerOfTen;
        if (digits.Length > MostDigits || Math.Abs(wholeDigits) > MostDigits)
        {
            return null;
        }

        return wholeDigits switch
        {
            > MostWholeDigits or < -3 =>
                FormattableString.Invariant($"{WithPoint(digits.TrimEnd('0'), 1)}e{wholeDigits - 1}"),
            <= 0 => "0." + digits.PadLeft(-powerOfTen, '0'),
            _ => WithPoint(digits.PadRight(wholeDigits, '0'), wholeDigits),
        };
    }

    private static string WithPoint(string digits, int position) =>
        position < digits.Length ? digits.Insert(position, ".") : digits;
}
