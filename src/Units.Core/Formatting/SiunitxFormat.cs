using Units.Definitions;

namespace Units.Formatting;

/// <summary>The unit macros of LaTeX's siunitx package. A unit that it has no macro for is set as text.</summary>
internal static class SiunitxFormat
{
    private const string UnitCommand = @"\si[]{";

    /// <summary>The units whose macro has the name that they have here.</summary>
    private static readonly HashSet<string> SameNames =
    [
        "ampere", "candela", "kelvin", "gram", "meter", "mole", "second", "becquerel", "coulomb", "farad", "gray",
        "hertz", "henry", "joule", "katal", "lumen", "lux", "newton", "ohm", "pascal", "radian", "siemens", "sievert",
        "steradian", "tesla", "volt", "watt", "weber", "bel", "dalton", "day", "decibel", "degree", "hectare", "hour",
        "liter", "arcminute", "minute", "arcsecond", "neper", "percent", "bit", "byte",
    ];

    public static string Write(IReadOnlyList<UnitFactor> factors, FormatOptions options)
    {
        var divisorsLast = factors.OrderBy(factor => factor.Exponent < 0);
        return UnitCommand + string.Concat(divisorsLast.Select(factor => Term(factor, options))) + "}";
    }

    /// <summary>The command for a number with a unit, which takes the macros without the command for a unit alone.</summary>
    public static string Join(string number, string unitText)
    {
        // A user's override of FormatUnit may have written something else.
        var isCommand = unitText.StartsWith(UnitCommand, StringComparison.Ordinal);
        var macros = isCommand ? unitText[UnitCommand.Length..^1] : unitText;
        return $@"\SI[]{{{number}}}{{{macros}}}";
    }

    private static string Term(UnitFactor factor, FormatOptions options)
    {
        var unit = Macros(factor) ?? AsText(factor, options);
        return factor.Exponent < 0
            ? @"\per" + unit + Exponent((-factor.Power).ToString(options.FractionalExponents))
            : unit + Exponent(factor.Power.ToString(options.FractionalExponents));
    }

    /// <summary>The macros for the prefix and the unit, or null if siunitx lacks either.</summary>
    private static string? Macros(UnitFactor factor)
    {
        var isRenamed = factor.Name != factor.Unit.Name;
        if (isRenamed || MacroName(factor.Unit.Root.Name) is not { } macro)
        {
            return null;
        }

        if (factor.Unit.Prefix is not { } prefix)
        {
            return $@"\{macro}";
        }

        var isBuiltInPrefix = Catalogue.BuiltIn.Find(factor.Name) is { } builtIn && builtIn.IsSameAs(factor.Unit);
        return isBuiltInPrefix ? $@"\{prefix.Name}\{macro}" : null;
    }

    private static string? MacroName(string unitName) => unitName switch
    {
        "degree_Celsius" or "delta_degree_Celsius" => "degreeCelsius",
        "delta_kelvin" => "kelvin",
        "electron_volt" => "electronvolt",
        "astronomical_unit" => "astronomicalunit",
        "metric_ton" => "tonne",
        _ => SameNames.Contains(unitName) ? unitName : null,
    };

    private static string AsText(UnitFactor factor, FormatOptions options) =>
        $@"\text{{{Markup.EscapeLatex(options.UseSymbols ? factor.Symbol : factor.Name)}}}";

    private static string Exponent(string power) => power switch
    {
        "1" => "",
        "2" => @"\squared",
        "3" => @"\cubed",
        _ => $@"\tothe{{{power}}}",
    };
}
