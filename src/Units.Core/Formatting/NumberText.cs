using System.Globalization;
using Units.Syntax;

namespace Units.Formatting;

/// <summary>Writes a number in a .NET or Python format, with its power of ten in the notation of the unit format.</summary>
internal static class NumberText
{
    /// <summary>Room for the digits of nearly every number, and little enough to take from the stack.</summary>
    private const int UsualRoom = 64;

    /// <summary>False for a letter and digits that .NET would refuse for a double, as it does X2.</summary>
    public static bool IsValid(string format)
    {
        var isStandard = format.Length > 0 && char.IsAsciiLetter(format[0]) && HasOnlyDigitsAfterLetter(format);
        return !isStandard || (format.Length <= 4 && "CcEeFfGgNnPpRrS".Contains(format[0]));
    }

    /// <summary>Whether it is S, S2 or the like, which print an uncertainty as in 20.0(5).</summary>
    public static bool IsConcise(string format) => format.StartsWith('S') && HasOnlyDigitsAfterLetter(format);

    public static string Write(double value, FormatOptions options)
    {
        // A format such as F300 needs more than the usual room, and does not say how much.
        for (var room = UsualRoom; ; room *= 8)
        {
            var buffer = new char[room];
            var text = new SpanText(buffer);
            if (TryWrite(value, options, ref text, room))
            {
                return new(buffer, 0, text.Length);
            }
        }
    }

    /// <summary>Appends a number. It is false if the digits need more than the room, or the text overflows.</summary>
    public static bool TryWrite(double value, FormatOptions options, ref SpanText text, int room = UsualRoom)
    {
        if (!double.IsFinite(value))
        {
            text.Append(value.ToString(options.Culture));
            return !text.Overflowed;
        }

        var digits = room <= UsualRoom ? stackalloc char[UsualRoom] : new char[room];
        var digitsFit = PythonFormat.TryRead(options.NumberFormat, out var python)
            ? TryWriteAsPython(value, python, options, digits, ref text)
            : TryWriteAsDotNet(value, options, digits, ref text);
        return digitsFit && !text.Overflowed;
    }

    /// <summary>Writes a power of ten as the unit format does: <c>e-06</c>, <c>×10⁻⁶</c>, or HTML or LaTeX.</summary>
    public static void AppendPower(int power, FormatOptions options, ref SpanText text)
    {
        var (before, after) = options.UnitFormat switch
        {
            "P" => ("×10", ""),
            "H" => ("×10<sup>", "</sup>"),
            "L" => (@"\times 10^{", "}"),
            _ when options.NumberFormat is [.., 'E' or 'G'] => ("E", ""),
            _ => ("e", ""),
        };

        // Plain text has a sign and at least two digits, as in Python and C.
        var digitsFormat = RaisesPowers(options) ? "" : "+00;-00";
        Span<char> digits = stackalloc char[12];
        power.TryFormat(digits, out var length, digitsFormat, CultureInfo.InvariantCulture);

        text.Append(before);
        foreach (var digit in digits[..length])
        {
            text.Append(options.UnitFormat == "P" ? Characters.ToSuperscript(digit) : digit);
        }

        text.Append(after);
    }

    private static bool HasOnlyDigitsAfterLetter(string format) => !format.AsSpan(1).ContainsAnyExceptInRange('0', '9');

    private static bool RaisesPowers(FormatOptions options) => options.UnitFormat is "P" or "H" or "L";

    private static bool TryWriteAsPython(
        double value, scoped PythonFormat python, FormatOptions options, scoped Span<char> digits, ref SpanText text)
    {
        if (!python.TryWriteDigits(value, digits, out var length, options.Culture))
        {
            return false;
        }

        if (python.SignFor(value) is { } sign)
        {
            text.Append(sign);
        }

        AppendRewritingPower(digits[..length], options, ref text);
        if (python.IsPercent)
        {
            text.Append('%');
        }

        return true;
    }

    private static bool TryWriteAsDotNet(double value, FormatOptions options, scoped Span<char> digits, ref SpanText text)
    {
        if (!value.TryFormat(digits, out var length, options.NumberFormat, options.Culture))
        {
            return false;
        }

        // In plain text, whoever names a .NET format gets exactly what .NET prints.
        if (options.NumberFormat.Length > 0 && !RaisesPowers(options))
        {
            text.Append(digits[..length]);
            return true;
        }

        AppendRewritingPower(digits[..length], options, ref text);
        return true;
    }

    private static void AppendRewritingPower(scoped ReadOnlySpan<char> number, FormatOptions options, ref SpanText text)
    {
        // A custom format may print an "e" that starts no exponent.
        var letter = number.LastIndexOfAny('e', 'E');
        var exponent = number[(letter + 1)..];
        if (letter <= 0 || !int.TryParse(exponent, NumberStyles.AllowLeadingSign, options.Culture, out var power))
        {
            text.Append(number);
            return;
        }

        text.Append(number[..letter]);
        AppendPower(power, options, ref text);
    }
}
