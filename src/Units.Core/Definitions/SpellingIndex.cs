namespace Units.Definitions;

/// <summary>Finds definitions by spelling. It is filled before it is shared, and never changes after that.</summary>
/// <remarks>Each batch of a user's definitions is a layer over the earlier ones, so that none copies everything.</remarks>
internal sealed class SpellingIndex(SpellingIndex? parent)
{
    private readonly Dictionary<string, Definition> _exact = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Definition> _words = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Definition> _prefixes = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Definition> _prefixWords = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Definition> _definitions = [];
    private ILookup<string, string>? _byFoldedCase;

    public SpellingIndex? Parent { get; private set; } = parent;

    public int LongestPrefix { get; private set; } = parent?.LongestPrefix ?? 0;

    public IEnumerable<Definition> Definitions => (Parent?.Definitions ?? []).Concat(_definitions);

    public void Add(Definition definition)
    {
        _definitions.Add(definition);
        var isPrefix = definition.Kind == DefinitionKind.Prefix;
        var exact = isPrefix ? _prefixes : _exact;
        var words = isPrefix ? _prefixWords : _words;
        foreach (var spelling in definition.Spellings)
        {
            exact[spelling] = definition;
            if (definition.IsWord(spelling))
            {
                words[spelling] = definition;
            }

            if (isPrefix)
            {
                LongestPrefix = Math.Max(LongestPrefix, spelling.Length);
            }
        }

        if (definition.BaseDimension is { } dimension)
        {
            _exact[dimension] = definition;
        }
    }

    /// <summary>Takes in the layers below that are no larger, so that a look-up passes through only a few.</summary>
    public void MergeSmallParents()
    {
        // The lowest layer holds the built-in definitions. All catalogues share it, so it stays.
        while (Parent?.Parent is not null && Parent._definitions.Count <= _definitions.Count)
        {
            Parent._definitions.ForEach(Add);
            Parent = Parent.Parent;
        }

        _byFoldedCase = null;
    }

    /// <summary>The unit or the dimension that has exactly this spelling.</summary>
    public Definition? Exact(string spelling) =>
        _exact.TryGetValue(spelling, out var found) ? found : Parent?.Exact(spelling);

    /// <summary>The unit that has this spelled-out name, in any case.</summary>
    public Definition? Word(string spelling) =>
        _words.TryGetValue(spelling, out var found) ? found : Parent?.Word(spelling);

    public Definition? ExactPrefix(string spelling) =>
        _prefixes.TryGetValue(spelling, out var found) ? found : Parent?.ExactPrefix(spelling);

    public Definition? PrefixWord(string spelling) =>
        _prefixWords.TryGetValue(spelling, out var found) ? found : Parent?.PrefixWord(spelling);

    /// <summary>The spellings of units and prefixes that differ from <paramref name="text"/> in case at most.</summary>
    public IEnumerable<string> InAnyCase(string text)
    {
        // Two threads may both build this, and either result will do.
        _byFoldedCase ??= _exact.Keys
            .Union(_prefixes.Keys)
            .ToLookup(spelling => spelling, StringComparer.OrdinalIgnoreCase);
        return _byFoldedCase[text].Concat(Parent?.InAnyCase(text) ?? []);
    }
}
