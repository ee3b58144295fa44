namespace Units.Recorder;

/// <summary>What one line of the built-in definitions names.</summary>
/// <param name="Sort">"unit", "alias", "prefix" or "dimension".</param>
/// <param name="Spellings">The name, then the symbol and the aliases. An alias starts with the unit that it names.</param>
internal sealed record BuiltInName(string Sort, string[] Spellings)
{
    public string Name => Spellings[0];
}

/// <summary>Reads the names out of the definitions that the library embeds.</summary>
internal static class BuiltInNames
{
    public static List<BuiltInName> Read()
    {
        var library = typeof(Unit).Assembly;
        var files = library.GetManifestResourceNames().Where(name => name.Split('/')[0] is "Definitions" or "Supplement");
        var names = new List<BuiltInName>();
        foreach (var file in files.Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(library.GetManifestResourceStream(file)!);
            names.AddRange(reader.ReadToEnd().Split('\n').SelectMany(NamesIn));
        }

        return names;
    }

    private static IEnumerable<BuiltInName> NamesIn(string line)
    {
        if (line.Split('#')[0].Split('=', StringSplitOptions.TrimEntries) is not [var name, var relation, .. var others])
        {
            yield break;
        }

        if (name.Split(' ') is ["@alias", var unit])
        {
            yield return new("alias", [unit, relation, .. others]);
            yield break;
        }

        var spellings = others.Where(spelling => spelling != "_").Prepend(name).Select(spelling => spelling.TrimEnd('-'));
        yield return new(SortOf(name), [.. spellings]);

        // A base unit names its dimension too, as in "meter = [length]".
        if (SortOf(name) == "unit" && relation.Split('[', ']') is [_, var dimension, _])
        {
            yield return new("dimension", [$"[{dimension}]"]);
        }
    }

    private static string SortOf(string name) => name switch
    {
        ['[', ..] => "dimension",
        [.., '-'] => "prefix",
        _ => "unit",
    };
}
