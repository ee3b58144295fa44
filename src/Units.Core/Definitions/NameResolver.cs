using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

/// <summary>The rules for what a name means.</summary>
/// <remarks>In order: a defined spelling, a word in any case or number, a delta twin, then a prefix and a unit.</remarks>
/// <param name="index">The spellings.</param>
/// <param name="evaluate">Gives a definition's value, or null if it is not known yet.</param>
internal sealed class NameResolver(SpellingIndex index, Func<Definition, NamedUnit?> evaluate) : INameTable
{
    /// <summary>Shorter words are never plurals, or "ms" would be meters.</summary>
    private const int ShortestPlural = 4;

    public NamedUnit? Find(string name)
    {
        // Dimensions share the index, but they are no units.
        if (name.Length == 0 || name[0] == '[')
        {
            return null;
        }

        if (Defined(name) is { } definition)
        {
            return evaluate(definition);
        }

        return FindDelta(name) ?? FindPrefixed(name);
    }

    public IReadOnlyList<string> Readings(string name) => [];

    public Definition? Defined(string name) => index.Exact(name) ?? index.Word(name) ?? FindPlural(name);

    private static bool EndsWith(string word, string ending) => word.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    /// <summary>Any word of a name may be the plural one: "nautical miles", "inches of mercury".</summary>
    private Definition? FindPlural(string name)
    {
        for (var end = name.Length; end >= ShortestPlural; end = name.LastIndexOf('_', end - 1))
        {
            if (FindSingular(name[..end], name[end..]) is { } definition)
            {
                return definition;
            }
        }

        return null;
    }

    /// <summary>Tries each way in which <paramref name="plural"/> could have been made, with the rest after it.</summary>
    private Definition? FindSingular(string plural, string rest)
    {
        if (EndsWith(plural, "feet"))
        {
            return index.Word(plural[..^4] + "foot" + rest);
        }

        if (!EndsWith(plural, "s"))
        {
            return null;
        }

        var regular = index.Word(plural[..^1] + rest);
        if (regular is not null || plural.Length == ShortestPlural)
        {
            return regular;
        }

        if (EndsWith(plural, "ies"))
        {
            return index.Word(plural[..^3] + "y" + rest);
        }

        // As in inches and luxes.
        var takesEs = plural[^3] is 'h' or 's' or 'x' or 'z' or 'H' or 'S' or 'X' or 'Z';
        return takesEs && EndsWith(plural, "es") ? index.Word(plural[..^2] + rest) : null;
    }

    private NamedUnit? FindDelta(string name)
    {
        var mark = name[0] == NamedUnit.DeltaSymbol[0] ? NamedUnit.DeltaSymbol : NamedUnit.DeltaWord;
        if (!name.StartsWith(mark, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var rest = name[mark.Length..];
        var unit = Defined(rest) is { } definition ? evaluate(definition) : FindPrefixed(rest);
        return unit?.FindDelta();
    }

    /// <summary>Of the ways to split a name, takes the shortest prefix on a metric unit, else the shortest on any.</summary>
    private NamedUnit? FindPrefixed(string name)
    {
        NamedUnit? best = null;
        for (var length = 1; length < name.Length && length <= index.LongestPrefix; length++)
        {
            if (SplitAt(name, length) is not { } unit)
            {
                continue;
            }

            if (best is null || (unit.IsMetric && !best.IsMetric))
            {
                best = unit;
            }
        }

        return best;
    }

    /// <summary>The name as a prefix of a given length and a unit, or null.</summary>
    private NamedUnit? SplitAt(string name, int length)
    {
        var spelledOut = index.PrefixWord(name[..length]);
        if ((spelledOut ?? index.ExactPrefix(name[..length])) is not { } prefix)
        {
            return null;
        }

        var rest = name[length..];
        var definition = spelledOut is null ? AfterPrefixSymbol(rest) : AfterPrefixWord(rest);
        if (definition is null || evaluate(definition) is not { TakesPrefix: true, Prefix: null } unit)
        {
            return null;
        }

        return evaluate(prefix) is { } size ? unit.With(new(prefix.Name, prefix.Symbol, size.Value.Size)) : null;
    }

    /// <summary>An underscore may follow a prefix that is spelled out, since "kilo gram" is joined by one.</summary>
    private Definition? AfterPrefixWord(string rest) => Defined(rest[0] == '_' ? rest[1..] : rest);

    /// <summary>After a symbol, a name may be capitalised (kOhm) but not in capitals, or MBAR would be a megabar.</summary>
    private Definition? AfterPrefixSymbol(string rest)
    {
        var mayBeWord = rest.Length > 1 && char.IsLower(rest[1]);
        return mayBeWord ? Defined(rest) : index.Exact(rest);
    }
}
