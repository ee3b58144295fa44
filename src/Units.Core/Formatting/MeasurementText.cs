using System.Globalization;
using Units.Algebra;
using Units.Backports;

namespace Units.Formatting;

/// <summary>Writes the numbers of a measurement: <c>(20.0 ± 0.5)</c> or <c>20.0(5)</c>.</summary>
internal static class MeasurementText
{
    private const int DigitsOfDouble = 17;

    public static string Write(Measurement measurement, FormatOptions options)
    {
        var (value, sigma) = (measurement.Value.Magnitude, measurement.Sigma);
        if (!NumberText.IsConcise(options.NumberFormat))
        {
            return PlusMinus(value, sigma, options);
        }

        // An uncertainty that is zero or not finite has no digits to put in brackets.
        var hasDigits = sigma > 0 && double.IsFinite(sigma) && double.IsFinite(value);
        return hasDigits ? Concise(value, sigma, options) : PlusMinus(value, sigma, options with { NumberFormat = "" });
    }

    private static string PlusMinus(double value, double sigma, FormatOptions options)
    {
        var valueText = options.Formatter.FormatNumber(value, options);
        var sigmaText = options.Formatter.FormatNumber(sigma, options);
        if (options.NumberFormat.Length == 0)
        {
            var separator = NumberFormatInfo.GetInstance(options.Culture).NumberDecimalSeparator;
            (valueText, sigmaText) = AlignDecimals(valueText, sigmaText, separator);
        }

        return options.UnitFormat switch
        {
            "P" => $"({valueText} ± {sigmaText})",
            "H" => $"({valueText} &plusmn; {sigmaText})",
            "L" => $@"\left({valueText} \pm {sigmaText}\right)",
            "Lx" => Siunitx(valueText, sigmaText, value, sigma, options),
            _ => $"({valueText} +/- {sigmaText})",
        };
    }

    /// <summary>Pads with zeros so that both have as many decimals: 20 and 0.5 become 20.0 and 0.5.</summary>
    private static (string, string) AlignDecimals(string first, string second, string separator)
    {
        if (!IsPlainNumber(first) || !IsPlainNumber(second))
        {
            return (first, second);
        }

        var decimals = Math.Max(DecimalsOf(first), DecimalsOf(second));
        return (Pad(first, decimals), Pad(second, decimals));

        bool IsPlainNumber(string text) =>
            text.Replace(separator, "").TrimStart('-', '−').All(char.IsAsciiDigit);

        int DecimalsOf(string text)
        {
            var index = text.IndexOf(separator, StringComparison.Ordinal);
            return index < 0 ? 0 : text.Length - index - separator.Length;
        }

        string Pad(string text, int wanted)
        {
            var present = DecimalsOf(text);
            var start = present == 0 && wanted > 0 ? text + separator : text;
            return start + new string('0', wanted - present);
        }
    }

    private static string Siunitx(string valueText, string sigmaText, double value, double sigma, FormatOptions options)
    {
        var hasExponent = (valueText + sigmaText).AsSpan().ContainsAny('e', 'E');
        if (!hasExponent || !double.IsFinite(value + sigma))
        {
            return $"{valueText} +- {sigmaText}";
        }

        // siunitx takes one exponent, after the uncertainty, so numbers that have their own are written out in full.
        var decimals = Math.Max(DecimalsToShow(valueText, value), DecimalsToShow(sigmaText, sigma));
        decimals = Math.Max(decimals, 0);
        return $"{Fixed(value, decimals, options)} +- {Fixed(sigma, decimals, options)}";
    }

    /// <summary>How many decimals it takes to show every digit of a number's text without an exponent.</summary>
    private static int DecimalsToShow(string text, double number)
    {
        if (number == 0)
        {
            return 0;
        }

        var mantissa = text.Split('e', 'E')[0];
        var significantDigits = mantissa.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();
        return significantDigits - 1 - FirstPlace(number, Math.Max(significantDigits, 1));
    }

    /// <summary>The value down to the last digit of the uncertainty, and then those digits in brackets.</summary>
    private static string Concise(double value, double sigma, FormatOptions options)
    {
        var digitCount = UncertaintyDigits(options.NumberFormat);
        var lastPlace = FirstPlace(sigma, digitCount) - digitCount + 1;
        var firstPlace = FirstPlace(Math.Max(Math.Abs(value), sigma), DigitsOfDouble);

        // Digits in brackets count in the last place that is shown, so tens and above need an exponent.
        var needsExponent = firstPlace < -4 || lastPlace > 0;
        var power = needsExponent ? Math.Max(firstPlace, lastPlace) : 0;

        // Scaled as a fraction, because most powers of ten are not exact as doubles.
        var mantissa = (Fraction.From(value) * Fraction.From(10).Pow(-power)).ToDouble();
        var sigmaDigits = Scientific(sigma, digitCount).Mantissa.Replace(".", "");
        return $"{Fixed(mantissa, power - lastPlace, options)}({sigmaDigits}){PowerText(power, options)}";
    }

    /// <summary>The 2 of the format S2. It is at least one.</summary>
    private static int UncertaintyDigits(string format) =>
        format.Length == 1 ? 1 : Math.Max(1, int.Parse(format.AsSpan(1), CultureInfo.InvariantCulture));

    private static string PowerText(int power, FormatOptions options)
    {
        if (power == 0)
        {
            return "";
        }

        var buffer = new char[32];
        var text = new SpanText(buffer);
        NumberText.AppendPower(power, options, ref text);
        return new(buffer, 0, text.Length);
    }

    /// <summary>The power of ten of a number's first digit, once it is rounded to so many digits.</summary>
    private static int FirstPlace(double number, int digits) =>
        int.Parse(Scientific(number, digits).Exponent, CultureInfo.InvariantCulture);

    private static (string Mantissa, string Exponent) Scientific(double number, int digits)
    {
        var format = "E" + (digits - 1).ToString(CultureInfo.InvariantCulture);
        var parts = Doubles.Write(number, format, CultureInfo.InvariantCulture).Split('E');
        return (parts[0], parts[1]);
    }

    private static string Fixed(double number, int decimals, FormatOptions options) =>
        Doubles.Write(number, "F" + decimals.ToString(CultureInfo.InvariantCulture), options.Culture);
}
