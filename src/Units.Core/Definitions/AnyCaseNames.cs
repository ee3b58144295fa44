using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

/// <summary>Names with case ignored: the exact reading, else the lower-case one, else the only one.</summary>
/// <remarks>These are the rules of release 1.0. <see cref="CaseBlindNames"/> takes its readings from here.</remarks>
internal sealed class AnyCaseNames(SpellingIndex index, INameTable exact) : INameTable
{
    private static readonly string[] DeltaMarks = [NamedUnit.DeltaWord, NamedUnit.DeltaSymbol];

    public ISpellingRules SpellingRules => PlainSpellings.Instance;

    public NamedUnit? Find(string name)
    {
        if ((exact.Find(name) ?? exact.Find(name.ToLowerInvariant())) is { } unit)
        {
            return unit;
        }

        return Readings(name) is [var only] ? exact.Find(only) : null;
    }

    /// <summary>One spelling for each distinct meaning.</summary>
    public IReadOnlyList<string> Readings(string name)
    {
        var readings = new List<string>();
        var meanings = new List<UnitExpression>();
        foreach (var spelling in SpellingsInAnyCase(name))
        {
            if (exact.Find(spelling) is not { } unit)
            {
                continue;
            }

            var meaning = UnitExpression.Of(unit);
            if (!meanings.Exists(earlier => earlier.MeansSameAs(meaning)))
            {
                readings.Add(spelling);
                meanings.Add(meaning);
            }
        }

        return readings;
    }

    /// <summary>What the name might be, in ordinal order, so that nothing depends on the order of definition.</summary>
    private SortedSet<string> SpellingsInAnyCase(string name)
    {
        var spellings = new SortedSet<string>(InAnyCase(name), StringComparer.Ordinal);
        for (var length = 1; length < name.Length && length <= index.LongestPrefix; length++)
        {
            foreach (var prefix in InAnyCase(name[..length]))
            {
                spellings.UnionWith(InAnyCase(name[length..]).Select(unit => prefix + unit));
            }
        }

        foreach (var mark in DeltaMarks.Where(mark => name.StartsWith(mark, StringComparison.OrdinalIgnoreCase)))
        {
            spellings.UnionWith(InAnyCase(name[mark.Length..]).Select(unit => mark + unit));
        }

        return spellings;
    }

    private IEnumerable<string> InAnyCase(string text) =>
        index.InAnyCase(text).Concat(BuiltInDefinitions.Supplement.InAnyCase(text));
}
