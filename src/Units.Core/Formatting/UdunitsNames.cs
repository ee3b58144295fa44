using Units.Algebra;
using Units.Definitions;

namespace Units.Formatting;

/// <summary>Finds the word that means a unit both to UDUNITS and here.</summary>
internal static class UdunitsNames
{
    private const string Resource = "udunits-names.txt";

    private static readonly Dictionary<string, string[]> ByOurName = Load();

    /// <summary>UDUNITS has neither the binary prefixes nor those of 2022.</summary>
    private static readonly HashSet<string> PrefixSymbols = [.. "Y Z E P T G M k h da d c m µ n p f a z y".Split(' ')];

    /// <summary>
    /// To UDUNITS the h of ha is a prefix already. In a product, the m of mdegC is refused here as a possible meter.
    /// </summary>
    private static readonly HashSet<string> TakeNoPrefixSymbol = ["ha", "degC", "degF"];

    /// <summary>The word, or null if there is none.</summary>
    public static string? Find(NamedUnit unit, ReadBackSettings readBack) =>
        Candidates(unit).FirstOrDefault(word => Catalogue.BuiltIn.ReadsAs(word, unit) && readBack.ReadsAs(word, unit));

    private static IEnumerable<string> Candidates(NamedUnit unit)
    {
        if (ByOurName.TryGetValue(unit.Name, out var listed))
        {
            yield return listed[0];
        }

        if (unit.Prefix is not { } prefix
            || !PrefixSymbols.Contains(prefix.Symbol)
            || !ByOurName.TryGetValue(unit.Root.Name, out var root))
        {
            yield break;
        }

        var rootIsOurSymbol = root[0] == (unit.Root.AsciiSymbol ?? unit.Root.Symbol);
        if (rootIsOurSymbol && !TakeNoPrefixSymbol.Contains(root[0]))
        {
            yield return unit.AsciiSymbol!;
        }

        var prefixName = prefix.Name == "deca" ? "deka" : prefix.Name;
        yield return prefixName + root[^1];
    }

    private static Dictionary<string, string[]> Load() => SourceLine
        .ReadAll(BuiltInDefinitions.ReadResource(Resource), Resource)
        .Select(line => line.Text.Split(" = "))
        .ToDictionary(sides => sides[0], sides => sides[^1].Split(", "), StringComparer.Ordinal);
}
