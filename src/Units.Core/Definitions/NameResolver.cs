using Units.Algebra;

namespace Units.Definitions;

/// <summary>A name that is a prefix and a unit, with the lines that define the two.</summary>
internal sealed class PrefixedName(NamedUnit unit, Definition prefix, Definition root, bool isSpelledOut)
{
    public readonly NamedUnit Unit = unit;
    public readonly Definition Prefix = prefix;
    public readonly Definition Root = root;
    public readonly bool IsSpelledOut = isSpelledOut;
}

/// <summary>Finds the definitions that a name is made of: a spelling, a word in any case or number, or a prefix and one.</summary>
/// <param name="index">The spellings.</param>
/// <param name="evaluate">Gives a definition's value, or null if it is not known yet.</param>
internal sealed class NameResolver(SpellingIndex index, Func<Definition, NamedUnit?> evaluate)
{
    /// <summary>Shorter words are never plurals, or "ms" would be meters.</summary>
    private const int ShortestPlural = 4;

    /// <summary>Dimensions share the index, but they are no units.</summary>
    public static bool MayNameUnit(string name) => name.Length > 0 && name[0] != '[';

    /// <summary>What follows "delta_" or "Δ", or null if the name starts with neither.</summary>
    public static string? WithoutDelta(string name)
    {
        var mark = name[0] == NamedUnit.DeltaSymbol[0] ? NamedUnit.DeltaSymbol : NamedUnit.DeltaWord;
        var isMarked = name.Length > mark.Length && name.StartsWith(mark, StringComparison.OrdinalIgnoreCase);
        return isMarked ? name[mark.Length..] : null;
    }

    public Definition? Defined(string name) => index.Exact(name) ?? index.Word(name) ?? FindPlural(name);

    /// <summary>Of the ways to split a name, takes the shortest prefix on a metric unit, else the shortest on any.</summary>
    /// <param name="name">The name.</param>
    /// <param name="takesPoints">Whether the unit may have an offset, as in m°C.</param>
    public PrefixedName? Split(string name, bool takesPoints)
    {
        PrefixedName? best = null;
        for (var length = 1; length < name.Length && length <= index.LongestPrefix; length++)
        {
            if (SplitAt(name, length) is not { } split || (split.Unit.Offset is not null && !takesPoints))
            {
                continue;
            }

            if (best is null || (split.Unit.IsMetric && !best.Unit.IsMetric))
            {
                best = split;
            }
        }

        return best;
    }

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

    /// <summary>The name as a prefix of a given length and a unit, or null.</summary>
    private PrefixedName? SplitAt(string name, int length)
    {
        var spelledOut = index.PrefixWord(name[..length]);
        if ((spelledOut ?? index.ExactPrefix(name[..length])) is not { } prefix)
        {
            return null;
        }

        var rest = name[length..];
        var root = spelledOut is null ? AfterPrefixSymbol(rest) : AfterPrefixWord(rest);
        if (root is null || evaluate(root) is not { TakesPrefix: true } unit || evaluate(prefix) is not { } size)
        {
            return null;
        }

        var prefixed = unit.With(new(size.Name, size.Symbol, size.Value.Size));
        return new(prefixed, prefix, root, isSpelledOut: spelledOut is not null);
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
