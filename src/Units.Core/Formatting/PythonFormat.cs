using System.Buffers;
using System.Globalization;

namespace Units.Formatting;

/// <summary>A number format in Python's mini-language: <c>[[fill]align][sign][z][0][width][grouping][.precision][type]</c>.</summary>
/// <remarks>A part that is left out is <see cref="Absent"/>, zero or null.</remarks>
internal readonly record struct PythonFormat(
    char Fill, char Align, char Sign, bool DropsMinusOfZero, int Width, char Grouping, int? Precision, char Type)
{
    public const char Absent = '\0';

    /// <summary>It bounds the text that a width or a precision can ask for.</summary>
    private const int MostDigits = 3;

    private const string Alignments = "<>=^";

    private static readonly SearchValues<char> SharedWithDotNet = SearchValues.Create("0.,%+- ");

    /// <summary>A format that gives the same digits with no padding and no groups.</summary>
    /// <remarks>The z keeps it from being read as one of .NET's.</remarks>
    public string DigitsAlone => (Precision is null ? $"z{Type}" : $"z.{Precision}{Type}").TrimEnd(Absent);

    /// <summary>Reads a format. Text that .NET gives a meaning of its own is left to .NET.</summary>
    public static bool TryRead(ReadOnlySpan<char> format, out PythonFormat python)
    {
        python = default;
        if (format.IsEmpty || DotNetFormat.IsStandard(format) || !TryReadParts(format, out python))
        {
            return false;
        }

        // The zeros of "0.00", "0.0%" and "<0.0" are .NET's placeholders. In ".0%" the one is a precision.
        var rest = format.TrimStart("<>");
        var isWholePercent = rest.EndsWith(".0%") && !rest[..^3].Contains('0');
        return isWholePercent || rest.ContainsAnyExcept(SharedWithDotNet) || !DotNetFormat.IsCustom(format);
    }

    private static bool TryReadParts(ReadOnlySpan<char> rest, out PythonFormat python)
    {
        python = default;
        var fill = Absent;
        if (rest is [var first, var second, ..] && Alignments.Contains(second))
        {
            fill = first;
            rest = rest[1..];
        }

        var align = Take(ref rest, Alignments);
        var sign = Take(ref rest, "+- ");
        var dropsMinusOfZero = Take(ref rest, "z") != Absent;
        var padsWithZeros = Take(ref rest, "0") != Absent;
        var width = TakeNumber(ref rest) ?? 0;
        var grouping = Take(ref rest, ",_");
        var hasPoint = Take(ref rest, ".") != Absent;
        var precision = hasPoint ? TakeNumber(ref rest) : null;
        var type = Take(ref rest, "eEfFgGn%");

        // The type n has the culture's groups already.
        if (!rest.IsEmpty || (hasPoint && precision is null) || (type == 'n' && grouping != Absent))
        {
            return false;
        }

        var (usualFill, usualAlign) = padsWithZeros ? ('0', '=') : (' ', '>');
        python = new(
            fill == Absent ? usualFill : fill,
            align == Absent ? usualAlign : align,
            sign,
            dropsMinusOfZero,
            width,
            type == 'n' ? ',' : grouping,
            precision,
            type);
        return true;
    }

    private static char Take(ref ReadOnlySpan<char> rest, string choices)
    {
        if (rest is not [var next, ..] || !choices.Contains(next))
        {
            return Absent;
        }

        rest = rest[1..];
        return next;
    }

    /// <summary>Takes the digits that are next, unless they are too many.</summary>
    private static int? TakeNumber(ref ReadOnlySpan<char> rest)
    {
        var end = rest.IndexOfAnyExcept(DotNetFormat.Digits);
        var digits = end < 0 ? rest : rest[..end];
        if (digits.Length is 0 or > MostDigits)
        {
            return null;
        }

        rest = rest[digits.Length..];
        return int.Parse(digits, CultureInfo.InvariantCulture);
    }
}
