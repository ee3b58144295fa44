using System.Text.RegularExpressions;

namespace Units.Formatting;

/// <summary>Reads a format string: <c>number[unit]</c>, either part alone, or the two run together: <c>.2f~#P</c>.</summary>
internal static partial class FormatReader
{
    /// <summary>The options of a format. What it leaves out stays as in <paramref name="defaults"/>.</summary>
    public static FormatOptions Read(string format, FormatOptions defaults, IEnumerable<string> names)
    {
        var (number, unit) = Split(format, names);
        var name = WithoutModifiers(unit);
        if ((name.Length > 0 && !names.Contains(name)) || !NumberText.IsValid(number))
        {
            throw Unknown(format, names);
        }

        // Modifiers alone add to those of the default. With a name they replace them.
        var inherits = name.Length == 0;
        return defaults with
        {
            NumberFormat = number.Length == 0 ? defaults.NumberFormat : number,
            UnitFormat = inherits ? defaults.UnitFormat : name,
            UseSymbols = unit.Contains('~') || (inherits && defaults.UseSymbols),
            Compact = unit.Contains('#') || (inherits && defaults.Compact),
            NegativeExponents = unit.Contains('^') || (inherits && defaults.NegativeExponents),
            FractionalExponents = unit.Contains('/') || (inherits && defaults.FractionalExponents),
        };
    }

    public static FormatException Unknown(string format, IEnumerable<string> names) => new(
        $"'{format}' is not a known format. Write number[unit], as in '.2f[~P]' or '0.00[~P]'. The unit formats are "
        + $"{string.Join(", ", names.Order(StringComparer.Ordinal))}, and the modifiers are ~ # ^ /.");

    private static string WithoutModifiers(string unit) => unit.Trim('~', '#', '^', '/');

    private static (string Number, string Unit) Split(string format, IEnumerable<string> names)
    {
        var open = format.LastIndexOf('[');
        if (open >= 0 && format.EndsWith(']'))
        {
            return (format[..open], format[(open + 1)..^1]);
        }

        // This comes first, since "#" and a user's format such as "Fancy" start as number formats do.
        var name = WithoutModifiers(format);
        if (name.Length == 0 || names.Contains(name))
        {
            return ("", format);
        }

        var length = NumberPart().Match(format).Length;
        return (format[..length], format[length..]);
    }

    [GeneratedRegex(
        """
        ^(?: [+\ ]? ,? \.[0-9]+ [fFeEgG%] (?![0+-])     # Python, with a precision and a type; .0e+0 is .NET's
           | [+\ ]? ,? \.[1-9][0-9]*                    # Python, with a precision alone
           | [+\ ,] ,? [fFeEgG]                         # Python, with a type alone
           | [EeFfGgNnRrS] [0-9]*                       # A .NET standard format, or the concise one
           | [CcPp] [0-9]+                              # These need a precision, since C and P are unit formats too
           | (?: [0\#,.;()%+\ -] | [eE][+-]?0 )+        # A .NET custom format
        )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NumberPart();
}
