using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

/// <summary>An immutable set of definitions that reads unit text. It is safe to share between threads.</summary>
internal sealed class Catalogue
{
    public static readonly Catalogue BuiltIn = LoadBuiltIn();

    private readonly SpellingIndex _index;
    private readonly NameResolver _names;

    /// <summary>Texts that were found to be units, by hash. A project declares the same few thousands of times.</summary>
    private readonly string?[] _validTextCache = new string?[64];

    private Catalogue(SpellingIndex index)
    {
        _index = index;
        _names = new(index, ValueOf);
    }

    public IEnumerable<Definition> Definitions => _index.Definitions;

    /// <summary>A definition's meaning.</summary>
    /// <remarks>Built-in ones are evaluated on first use, to keep start-up short, and never see a user's names.</remarks>
    public static NamedUnit? ValueOf(Definition definition)
    {
        if (definition.Value is null && new Evaluator(BuiltIn._index).Evaluate(definition) is { } fault)
        {
            throw new InvalidOperationException(fault.Describe([]));
        }

        return definition.Value;
    }

    public NamedUnit? Find(string name) => _names.Find(name);

    /// <summary>Whether a user defined the name, or the singular of it.</summary>
    public bool IsUsersOwn(string name) => _names.Defined(name) is { IsBuiltIn: false };

    public UnitExpression? Parse(string text, out ParseFault? fault) => UnitParser.Parse(text, _names, out fault);

    /// <summary>What keeps a text from being a unit, or null.</summary>
    public ParseFault? FindFault(string text)
    {
        var slot = (uint)text.GetHashCode() % _validTextCache.Length;
        if (_validTextCache[slot] == text)
        {
            return null;
        }

        if (Parse(text, out var fault) is not null)
        {
            _validTextCache[slot] = text;
        }

        return fault;
    }

    public UnitExpression? ParseIgnoringCase(string text, out ParseFault? fault)
    {
        if (Parse(text, out fault) is { } exact)
        {
            return exact;
        }

        // Text in capitals is lowered as a whole first. Name by name, the H of KM/H would be the henry.
        var isInCapitals = !text.Any(char.IsLower);
        if (isInCapitals && Parse(text.ToLowerInvariant(), out fault) is { } lowered)
        {
            return lowered;
        }

        return UnitParser.Parse(text, new AnyCaseNames(_index, _names), out fault);
    }

    public Powers? ParseDimension(string text, out ParseFault? fault) =>
        UnitParser.Parse(text, new DimensionNames(_index, ValueOf), out fault)?.Value.Dimension;

    /// <summary>The known names nearest to the unknown one in a fault.</summary>
    public IReadOnlyList<string> Suggest(ParseFault fault) =>
        fault.Kind == FaultKind.Undefined ? Suggestions.For(fault.Name, _index, _names) : [];

    /// <summary>The definitions that repeat neither one in this catalogue nor an earlier one, spaces aside.</summary>
    public List<Definition> Missing(List<Definition> definitions)
    {
        var ownLines = Definitions.Where(definition => !definition.IsBuiltIn).Select(WithoutSpacing);
        var seen = new HashSet<string>(ownLines, StringComparer.Ordinal);
        return definitions.FindAll(definition => seen.Add(WithoutSpacing(definition)));
    }

    /// <summary>A catalogue with these definitions too, or null and the first fault. This one is left as it was.</summary>
    public Catalogue? With(List<Definition> definitions, out ParseFault? fault)
    {
        // All the names go in before any is evaluated, so that a line may use one that a later line defines.
        var index = new SpellingIndex(_index);
        fault = AddAll(definitions, index) ?? EvaluateAll(definitions, index);
        if (fault is not null)
        {
            return null;
        }

        index.MergeSmallParents();
        return new(index);
    }

    private static Catalogue LoadBuiltIn()
    {
        var index = new SpellingIndex(null);
        var assembly = typeof(Catalogue).Assembly;
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith("Definitions/", StringComparison.Ordinal))
            {
                continue;
            }

            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            foreach (var definition in Definition.ReadAll(reader.ReadToEnd(), name))
            {
                definition.IsBuiltIn = true;
                index.Add(definition);
            }
        }

        return new(index);
    }

    private static string WithoutSpacing(Definition definition)
    {
        var parts = definition.Line.Split('=').Select(part => part.Trim().Replace(" * ", "*").Replace(" / ", "/"));
        return string.Join("=", parts);
    }

    private static ParseFault? EvaluateAll(List<Definition> definitions, SpellingIndex index)
    {
        var evaluator = new Evaluator(index);
        foreach (var definition in definitions)
        {
            if (evaluator.Evaluate(definition) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    private ParseFault? AddAll(List<Definition> definitions, SpellingIndex index)
    {
        var names = new NameResolver(index, definition => definition.Value);
        foreach (var definition in definitions)
        {
            if ((definition.FindMalformation() ?? FindRedefinition(definition, index, names)) is { } fault)
            {
                return fault;
            }

            index.Add(definition);
        }

        return null;
    }

    private ParseFault? FindRedefinition(Definition definition, SpellingIndex index, NameResolver names)
    {
        var spellings = definition.BaseDimension is { } dimension
            ? [.. definition.Spellings, dimension]
            : definition.Spellings;
        foreach (var spelling in spellings)
        {
            var existing = definition.Kind == DefinitionKind.Prefix
                ? (index.ExactPrefix(spelling) ?? index.PrefixWord(spelling))?.Name
                : names.Defined(spelling)?.Name ?? ReservedMeaning(spelling)?.Name;
            if (existing is not null)
            {
                return definition.Fault(
                    FaultKind.Definition,
                    $"'{spelling}' is already defined, as '{existing}'. Choose another name.");
            }
        }

        return null;
    }

    /// <summary>The meaning of a spelling that no line defines, if a new definition may not take it over.</summary>
    /// <remarks>A symbol made of a prefix and a unit may be taken, but "kilometer" and "delta_degC" may not.</remarks>
    private NamedUnit? ReservedMeaning(string spelling)
    {
        if (Find(spelling) is not { } unit)
        {
            return null;
        }

        // A spelling that is not defined has a meaning only as a delta twin or through a prefix.
        if (unit.IsDelta)
        {
            // Files that define "delta_K" for themselves must go on loading, so only the twin of a point is reserved.
            return Find(unit.Name[NamedUnit.DeltaWord.Length..])?.Delta is null ? null : unit;
        }

        return spelling.StartsWith(unit.Prefix!.Name, StringComparison.OrdinalIgnoreCase) ? unit : null;
    }
}
