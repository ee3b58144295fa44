using System.Globalization;
using Units.Backports;
using Units.Syntax;

namespace Units.Formatting;

/// <summary>Writes a number in a .NET or Python format, with its power of ten in the notation of the unit format.</summary>
internal static class NumberText
{
    /// <summary>Room for the digits of nearly every number, and little enough to take from the stack.</summary>
    private const int UsualRoom = 64;

    /// <summary>Whether it is empty, or a format of Python's or of .NET's.</summary>
    public static bool IsValid(string format) =>
        format.Length == 0
        || DotNetFormat.IsStandard(format)
        || DotNetFormat.IsCustom(format)
        || PythonFormat.TryRead(format, out _);

    /// <summary>Whether it is S, S2 or the like, which print an uncertainty as in 20.0(5).</summary>
    public static bool IsConcise(string format) => format.StartsWith('S') && DotNetFormat.IsStandard(format);

    /// <summary>The number as a reader would take it from its text: 1.2 in the format F0 is 1.</summary>
    public static double AsPrinted(double value, FormatOptions options)
    {
        if (IsConcise(options.NumberFormat))
        {
            return value;
        }

        var plain = options with { UnitFormat = "D", Culture = CultureInfo.InvariantCulture };
        var printed = PythonFormat.TryRead(options.NumberFormat, out var python)
            ? Write(value, plain with { NumberFormat = python.DigitsAlone })
            : Write(value, plain);
        return double.TryParse(printed, NumberStyles.Any, plain.Culture, out var shown) ? shown : value;
    }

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
        var digits = room <= UsualRoom ? stackalloc char[UsualRoom] : new char[room];
        var digitsFit = PythonFormat.TryRead(options.NumberFormat, out var python)
            ? PythonNumber.TryWrite(value, python, options, digits, ref text)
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

    /// <summary>How many characters a reader sees of a power of ten.</summary>
    public static int LengthOfPower(int power, FormatOptions options)
    {
        var digits = Math.Abs(power) switch
        {
            < 10 => 1,
            < 100 => 2,
            _ => 3,
        };
        if (!RaisesPowers(options))
        {
            return "e+".Length + Math.Max(digits, 2);
        }

        var start = power < 0 ? "×10⁻" : "×10";
        return start.Length + digits;
    }

    private static bool RaisesPowers(FormatOptions options) => options.UnitFormat is "P" or "H" or "L";

    private static bool TryWriteAsDotNet(double value, FormatOptions options, scoped Span<char> digits, ref SpanText text)
    {
        if (!Doubles.TryWrite(value, digits, out var length, options.NumberFormat, options.Culture))
        {
            return false;
        }

        // In plain text, whoever names a .NET format gets exactly what .NET prints.
        if (options.NumberFormat.Length > 0 && !RaisesPowers(options))
        {
            Markup.Append(digits[..length], options, ref text);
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
            Markup.Append(number, options, ref text);
            return;
        }

        Markup.Append(number[..letter], options, ref text);
        AppendPower(power, options, ref text);
    }
}
