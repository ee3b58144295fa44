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
    private Dictionary<string, string[]>? _twins;
    private ILookup<string, string>? _byFoldedCase;

    public SpellingIndex? Parent { get; } = parent;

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
            if (definition.Repeated.Length > 0 && definition.Repeated.Contains(spelling))
            {
                continue;
            }

            exact[spelling] = definition;
            if (definition.IsWord(spelling))
            {
                if (!definition.IsBuiltIn && !isPrefix)
                {
                    NoteTwin(spelling, definition);
                }

                words[spelling] = definition;
            }

            if (isPrefix)
            {
                LongestPrefix = Math.Max(LongestPrefix, spelling.Length);
            }
        }

        if (definition.BaseDimension is { } dimension && (definition.IsBuiltIn || Exact(dimension) is null))
        {
            _exact[dimension] = definition;
        }
    }

    /// <summary>This index with the layers below that are no larger taken in, so that a look-up passes through few.</summary>
    public SpellingIndex WithSmallParentsMerged()
    {
        // The lowest layer holds the built-in definitions. All catalogues share it, so it stays.
        var (definitions, below) = (_definitions, Parent);
        while (below?.Parent is not null && below._definitions.Count <= definitions.Count)
        {
            (definitions, below) = ([.. below._definitions, .. definitions], below.Parent);
        }

        // They go in oldest first, so that a redefinition stays on top.
        var merged = new SpellingIndex(below);
        definitions.ForEach(merged.Add);
        return merged;
    }

    /// <summary>The unit or the dimension that has exactly this spelling.</summary>
    public Definition? Exact(string spelling) =>
        _exact.TryGetValue(spelling, out var found) ? found : Parent?.Exact(spelling);

    /// <summary>The unit that has this spelled-out name, in any case unless that leaves a choice.</summary>
    public Definition? Word(string spelling)
    {
        if (Exact(spelling) is { } exact && exact.IsWord(spelling))
        {
            return exact;
        }

        return WordsInAnyCase(spelling).Count > 1 ? null : LastWord(spelling);
    }

    /// <summary>A user's names that differ from a spelling only in case, as NOX and NOx do, if there are several.</summary>
    public IReadOnlyList<string> WordsInAnyCase(string spelling) =>
        _twins is not null && _twins.TryGetValue(spelling, out var twins) ? twins : Parent?.WordsInAnyCase(spelling) ?? [];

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

    private Definition? LastWord(string spelling) =>
        _words.TryGetValue(spelling, out var found) ? found : Parent?.LastWord(spelling);

    /// <summary>Notes a user's name that another of the user's lines has in another case.</summary>
    private void NoteTwin(string spelling, Definition definition)
    {
        if (LastWord(spelling) is not { IsBuiltIn: false } other || other == definition)
        {
            return;
        }

        var otherSpellings = other.Spellings.Where(name => name.Equals(spelling, StringComparison.OrdinalIgnoreCase));
        var twins = new SortedSet<string>([spelling, .. otherSpellings, .. WordsInAnyCase(spelling)], StringComparer.Ordinal);
        _twins ??= new(StringComparer.OrdinalIgnoreCase);
        _twins[spelling] = [.. twins];
    }
}
