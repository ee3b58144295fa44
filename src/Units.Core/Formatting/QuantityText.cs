namespace Units.Formatting;

/// <summary>Joins a number and a unit.</summary>
internal static class QuantityText
{
    /// <summary>What follows the number, separator included. Lx has no such part.</summary>
    public static string Suffix(Unit unit, string unitText, FormatOptions options)
    {
        if (unit.IsNone || unitText.Length == 0)
        {
            return "";
        }

        if (options.UnitFormat == "L")
        {
            return @"\ " + unitText;
        }

        // The number takes the place of the one: "5 / second", not "5 1 / second".
        var dividesInWords = options.UnitFormat == "D" || (options.UnitFormat is "P" or "C" or "H" && HasPlurals(options));
        if (dividesInWords && unitText.StartsWith("1 ", StringComparison.Ordinal))
        {
            return unitText[1..];
        }

        if (!StartsWithFactor(unit, unitText, options))
        {
            return " " + unitText;
        }

        // The unit's factor must not run into the number: "5 100 kPa" is 5100 kPa, and "5 (100)" has an uncertainty.
        return unitText.All(char.IsAsciiDigit) ? " * " + unitText : $" ({unitText})";
    }

    public static string Join(string number, Unit unit, string unitText, FormatOptions options) =>
        options.UnitFormat == "Lx" ? SiunitxFormat.Join(number, unitText) : number + Suffix(unit, unitText, options);

    /// <summary>The options for the unit that follows a number, which tell a translation what its plural agrees with.</summary>
    public static FormatOptions Counting(double value, FormatOptions options)
    {
        if (!HasPlurals(options))
        {
            return options;
        }

        // The plural agrees with the number as it is printed: 1.2 in the format F0 is one.
        return options with { Count = NumberText.AsPrinted(value, options) };
    }

    /// <summary>Whether a unit's text depends on the number before it.</summary>
    public static bool HasPlurals(FormatOptions options) => !options.UseSymbols && Language.Of(options.Culture) is not null;

    private static bool StartsWithFactor(Unit unit, string unitText, FormatOptions options)
    {
        // That format writes a factor for a unit that UDUNITS has no name for. Its lone 1 is no factor.
        if (options.UnitFormat == CfFormat.Name)
        {
            return unitText != "1" && (char.IsAsciiDigit(unitText[0]) || unitText[0] == '(');
        }

        return Array.Exists(unit.Expression.Factors, factor => factor.Unit.IsNumber) && !char.IsAsciiLetter(unitText[0]);
    }
}
