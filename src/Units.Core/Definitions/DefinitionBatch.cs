using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

/// <summary>Checks and evaluates definitions that are added together, as a layer over the earlier ones.</summary>
/// <param name="earlier">The spellings so far, which are left as they are.</param>
/// <param name="dialect">That of the catalogue that they are added to.</param>
/// <param name="allowsRedefinition">Whether a name that is taken may be given another meaning.</param>
internal sealed class DefinitionBatch(SpellingIndex earlier, Dialect dialect, bool allowsRedefinition)
{
    private readonly NameResolver _earlierNames = new(earlier, Catalogue.ValueOf);

    /// <summary>The spellings with the definitions in them, or null and the first fault.</summary>
    public SpellingIndex? Add(List<Definition> definitions, out ParseFault? fault)
    {
        // All the names go in before any is evaluated, so that a line may use one that a later line defines.
        var index = new SpellingIndex(earlier);
        var evaluator = new Evaluator(index, dialect);
        var inBatch = new Dictionary<string, Definition>(StringComparer.Ordinal);
        fault = FirstFault(definitions, definition => Enter(definition, index))
            ?? FirstFault(definitions, evaluator.Evaluate)
            ?? FirstFault(definitions, definition => FindClash(definition, inBatch));
        return fault is null ? index.WithSmallParentsMerged() : null;
    }

    private static ParseFault? FirstFault(List<Definition> definitions, Func<Definition, ParseFault?> check) =>
        definitions.Select(check).FirstOrDefault(fault => fault is not null);

    private ParseFault? Enter(Definition definition, SpellingIndex index)
    {
        if (definition.FindMalformation() is { } fault)
        {
            return fault;
        }

        // An alias has no name of its own to repeat, only the unit that it names.
        var isAlias = definition.Kind == DefinitionKind.Alias;
        definition.Earlier = isAlias ? null : EarlierMeaning(definition.Name, definition.Kind);
        index.Add(definition);
        return null;
    }

    /// <summary>Notes the spellings that a line repeats, and refuses one that it may not change.</summary>
    private ParseFault? FindClash(Definition definition, Dictionary<string, Definition> inBatch)
    {
        var repeated = new List<string>();
        foreach (var spelling in definition.Spellings)
        {
            var key = definition.Kind == DefinitionKind.Prefix ? spelling + "-" : spelling;
            var taken = inBatch.TryGetValue(key, out var above) ? above.Value : EarlierMeaning(spelling, definition.Kind);
            if (taken is not null && RepeatedDefinitions.IsRepeat(definition.Value!, taken))
            {
                repeated.Add(spelling);
                continue;
            }

            if (taken is not null && Refuse(definition, spelling, taken) is { } fault)
            {
                return fault;
            }

            inBatch[key] = definition;
        }

        definition.Repeated = [.. repeated];
        return null;
    }

    private ParseFault? Refuse(Definition definition, string spelling, NamedUnit taken)
    {
        var isBaseDimension = earlier.Exact(spelling)?.BaseDimension == spelling;
        if (isBaseDimension || Definition.IsFixed(spelling))
        {
            return definition.Fault(
                FaultKind.Definition, $"'{spelling}' cannot be given another meaning. Choose another name.");
        }

        if (allowsRedefinition)
        {
            return null;
        }

        return definition.Fault(
            FaultKind.Definition,
            $"'{spelling}' is already defined, as '{taken.Name}'. Choose another name, or pass Redefinition.Allow.");
    }

    /// <summary>What a spelling meant before this batch, if a new definition is not free to take it.</summary>
    private NamedUnit? EarlierMeaning(string spelling, DefinitionKind kind)
    {
        if (Definition.IsFixed(spelling))
        {
            return spelling == "π" ? Catalogue.BuiltIn.Find("pi") : new(spelling, spelling, UnitValue.One);
        }

        var existing = kind == DefinitionKind.Prefix
            ? earlier.ExactPrefix(spelling) ?? earlier.PrefixWord(spelling)
            : _earlierNames.Defined(spelling);
        if (existing is null)
        {
            return kind == DefinitionKind.Prefix ? null : ReservedMeaning(spelling);
        }

        // A user may have both NOX and NOx.
        var differsInCase = !existing.Spellings.Contains(spelling)
            && existing.Spellings.Contains(spelling, StringComparer.OrdinalIgnoreCase);
        return differsInCase && !existing.IsBuiltIn ? null : Catalogue.ValueOf(existing);
    }

    /// <summary>The meaning of a spelling that no line defines, if a new definition may not take it over.</summary>
    /// <remarks>A symbol made of a prefix and a unit may be taken, but "kilometer" and "delta_degC" may not.</remarks>
    private NamedUnit? ReservedMeaning(string spelling)
    {
        // Files that define "delta_K" or "millidegC" for themselves must go on loading, since 1.0 had neither.
        if (NameResolver.WithoutDelta(spelling) is { } rest)
        {
            return _earlierNames.Defined(rest) is { } point ? Catalogue.ValueOf(point)!.Delta : null;
        }

        return _earlierNames.Split(spelling, takesPoints: false) is { IsSpelledOut: true } split ? split.Unit : null;
    }
}
