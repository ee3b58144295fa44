namespace Units.Tests;

/// <summary>The built-in definitions as their files have them, read without the library.</summary>
internal static class DefinitionFiles
{
    /// <summary>The lines of each file of release 1.0's names, by title.</summary>
    public static List<string[]> Core { get; } = Read("");

    public static List<string[]> Supplement { get; } = Read("Supplement");

    public static List<string[]> Homonyms { get; } = Read("Homonyms");

    public static List<Line> Lines { get; } = [.. Core.Concat(Supplement).SelectMany(LinesOf)];

    public static IEnumerable<Line> Units => Lines.Where(line => !line.IsPrefix && !line.Name.StartsWith('['));

    public static IEnumerable<Line> LinesOf(string[] file) =>
        from line in file
        let parts = line.Split('#')[0].Split('=', StringSplitOptions.TrimEntries)
        where parts.Length > 1
        select parts[0].Split(' ') is ["@alias", var unit]
            ? new Line(unit, unit, [.. parts.Skip(1)])
            : new Line(parts[0], parts[1], [parts[0], .. parts.Skip(2).Where(part => part != "_")]);

    /// <summary>The spellings and the readings on each line of a list of homonyms.</summary>
    public static IEnumerable<(string[] Spellings, string[] Readings)> HomonymsOf(string[] file) =>
        from line in file
        where line.Length > 0 && line[0] != '#'
        let sides = line.Split(" = ")
        select (sides[0].Split(' '), sides is [_, var readings] ? readings.Split(", ") : []);

    private static List<string[]> Read(string folder) =>
    [
        .. Directory.GetFiles(Checkout.PathOf($"src/Units.Core/Definitions/BuiltIn/{folder}"), "*.txt")
            .Select(File.ReadAllLines)
            .OrderBy(lines => lines[0], StringComparer.Ordinal),
    ];

    /// <summary>A definition. An alias has the unit that it names as its name and its relation.</summary>
    internal sealed record Line(string Name, string Relation, string[] Spellings)
    {
        public bool IsPrefix => Name.EndsWith('-');

        public bool IsAlias => Name == Relation;
    }
}
