using System.Text.RegularExpressions;

namespace Units.Formatting;

/// <summary>Reads a format string: a number part and a unit part in either order, or one of them alone.</summary>
/// <remarks>The unit part stands in brackets, as in <c>0.00[~P]</c>, or runs together with the other: <c>.2f~#P</c>.</remarks>
internal static class FormatReader
{
    private const char CompactMark = '#';

    /// <summary>Without brackets every place is tried as the border of the parts, which a long text would make slow.</summary>
    private const int LongestRunTogether = 200;

    private static Regex CustomWithoutText => field ??= new("^(?:[0#,.;()%+ -]|[eE][+-]?0)+$");

    /// <summary>The options of a format. What it leaves out stays as in <paramref name="defaults"/>.</summary>
    public static FormatOptions Read(string format, FormatOptions defaults, IEnumerable<string> names)
    {
        if (Split(format, names) is not var (written, unit)
            || ReadNumberPart(written) is not { } number
            || !IsUnitPart(unit, names))
        {
            throw Unknown(format, names);
        }

        // Modifiers alone add to those of the default. With a name they replace them.
        var name = WithoutModifiers(unit);
        var inherits = name.Length == 0;
        return defaults with
        {
            NumberFormat = number.Length == 0 ? defaults.NumberFormat : number,
            UnitFormat = inherits ? defaults.UnitFormat : name,
            UseSymbols = unit.Contains('~') || (inherits && defaults.UseSymbols),
            Compact = unit.Contains(CompactMark) || number != written || (inherits && defaults.Compact),
            NegativeExponents = unit.Contains('^') || (inherits && defaults.NegativeExponents),
            FractionalExponents = unit.Contains('/') || (inherits && defaults.FractionalExponents),
        };
    }

    public static FormatException Unknown(string format, IEnumerable<string> names) => new(
        $"'{format}' is not a known format. Write number[unit], as in '.2f[~P]' or '0.00[~P]', where the number format is "
        + $"Python's or .NET's. The unit formats are {string.Join(", ", names.Order(StringComparer.Ordinal))}, "
        + "and the modifiers are ~ # ^ /.");

    private static string WithoutModifiers(string unit) => unit.Trim('~', CompactMark, '^', '/');

    private static bool IsUnitPart(string text, IEnumerable<string> names) =>
        WithoutModifiers(text) is var name && (name.Length == 0 || names.Contains(name));

    /// <summary>The number format, less the # that a Python one may have anywhere. Null if the text is none.</summary>
    private static string? ReadNumberPart(string text)
    {
        var mark = text.LastIndexOf(CompactMark);
        if (mark < 0 || PythonFormat.TryRead(text, out _))
        {
            return NumberText.IsValid(text) ? text : null;
        }

        // In ".0#" and "#.00" it is a placeholder of .NET's.
        var rest = text.Remove(mark, 1);
        var isPython = PythonFormat.TryRead(rest, out var python);
        var hasType = (isPython && char.IsAsciiLetter(python.Type)) || (mark > 0 && DotNetFormat.IsStandard(rest));
        if (DotNetFormat.IsCustom(text) && !hasType)
        {
            return text;
        }

        return isPython || DotNetFormat.IsStandard(rest) ? rest : null;
    }

    private static (string Number, string Unit)? Split(string format, IEnumerable<string> names)
    {
        if (format.EndsWith(']') && format.LastIndexOf('[') is >= 0 and var open)
        {
            return (format[..open], format[(open + 1)..^1]);
        }

        if (format.StartsWith('[') && format.IndexOf(']') is >= 0 and var close)
        {
            return (format[(close + 1)..], format[1..close]);
        }

        // This comes first, since "#" and a user's format such as "Fancy" start as number formats do.
        if (IsUnitPart(format, names))
        {
            return ("", format);
        }

        return format.Length > LongestRunTogether ? null : SplitRunTogether(format, names);
    }

    /// <summary>Takes the longest number part that leaves a unit part, after it if possible and otherwise before.</summary>
    private static (string Number, string Unit)? SplitRunTogether(string format, IEnumerable<string> names)
    {
        for (var border = format.Length; border > 0; border--)
        {
            if (CanRunTogether(format[..border]) && IsUnitPart(format[border..], names))
            {
                return (format[..border], format[border..]);
            }
        }

        for (var border = 1; border < format.Length; border++)
        {
            // D2 is .NET's format for whole numbers, and not the unit format D with a width.
            var (unit, number) = (format[..border], format[border..]);
            var isLetterAndDigits = unit.Length == 1 && char.IsAsciiLetter(unit[0]) && number.All(char.IsAsciiDigit);
            if (!isLetterAndDigits && IsUnitPart(unit, names) && CanRunTogether(number))
            {
                return (number, unit);
            }
        }

        return null;
    }

    /// <summary>A custom format with text of its own needs the brackets, or it would swallow a mistyped unit part.</summary>
    private static bool CanRunTogether(string text)
    {
        if (ReadNumberPart(text) is not { } number)
        {
            return false;
        }

        // C and P alone are unit formats.
        if (DotNetFormat.IsStandard(number))
        {
            return number is not ("C" or "c" or "P" or "p");
        }

        // With no width to centre in, the ^ of "G^~P" is the unit's modifier.
        return PythonFormat.TryRead(number, out var python)
            ? python is not { Align: '^', Width: 0 }
            : CustomWithoutText.IsMatch(number);
    }
}
