using Units.Syntax;

namespace Units.Definitions;

/// <summary>Finds the known names nearest to an unknown one.</summary>
internal static class Suggestions
{
    private const int MostShown = 3;
    private const int LongestName = 64;

    public static IReadOnlyList<string> For(string name, SpellingIndex index, INameTable names)
    {
        if (name.Length > LongestName)
        {
            return [];
        }

        var inOtherCase = CaseBlindNames.InAnyCase(name, index, names);
        if (inOtherCase.Count > 0)
        {
            var lowerCase = name.ToLowerInvariant();
            return [.. inOtherCase.OrderByDescending(reading => reading == lowerCase).Take(MostShown)];
        }

        var candidates = DefinedSpellings(name, index)
            .Concat(DefinedSpellings(name, BuiltInDefinitions.Supplement))
            .Concat(PrefixedNames(name, index));
        var nearest = Nearest(name, candidates).Where(spelling => spelling[0] == '[' || names.Find(spelling) is not null);
        return [.. nearest.Concat(Splits(name, names)).Distinct().Take(MostShown)];
    }

    /// <summary>The number of insertions, deletions, changes and swaps between two names, with case ignored.</summary>
    public static int Distance(string a, string b)
    {
        (a, b) = (a.ToLowerInvariant(), b.ToLowerInvariant());

        // Each cell is the distance between the first i characters of one name and the first j of the other.
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                var byInsertingOrDeleting = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var byChanging = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byInsertingOrDeleting, byChanging);

                var areSwapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (areSwapped)
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }

    /// <summary>The spellings of dimensions if the name is in brackets, and otherwise those of units.</summary>
    private static IEnumerable<Candidate> DefinedSpellings(string name, SpellingIndex index)
    {
        var wantsDimension = name[0] == '[';
        return index.Definitions
            .Where(definition => definition.Kind != DefinitionKind.Prefix)
            .SelectMany(CandidatesOf)
            .Where(candidate => (candidate.Text[0] == '[') == wantsDimension);
    }

    private static IEnumerable<Candidate> CandidatesOf(Definition definition)
    {
        foreach (var spelling in definition.Spellings)
        {
            yield return new(spelling, IsName: spelling == definition.Name);
        }

        if (definition.BaseDimension is { } dimension)
        {
            yield return new(dimension, IsName: true);
        }
    }

    /// <summary>The metric units under each prefix that the name nearly starts with.</summary>
    private static IEnumerable<Candidate> PrefixedNames(string name, SpellingIndex index)
    {
        // The text of the line says whether a unit is metric, so nothing has to be evaluated.
        var metricUnits = index.Definitions
            .Where(definition => definition.Kind != DefinitionKind.Prefix && definition.Relation.Contains("metric"));
        return index.Definitions
            .Where(definition => definition.Kind == DefinitionKind.Prefix && NearlyStartsWith(name, definition.Name))
            .SelectMany(prefix => metricUnits.Select(unit => new Candidate(prefix.Name + unit.Name, IsName: true)));
    }

    private static bool NearlyStartsWith(string name, string prefix) =>
        name.Length > prefix.Length + 1 && Distance(name[..prefix.Length], prefix) <= 1;

    /// <summary>The candidates at the least distance, if that is small, with names before symbols and aliases.</summary>
    private static IEnumerable<string> Nearest(string name, IEnumerable<Candidate> candidates)
    {
        // Every short symbol is one slip away from many others, so it gets less room.
        var limit = name.Length switch
        {
            <= 2 => 0,
            <= 4 => 1,
            _ => 2,
        };
        var nearest = candidates
            .Where(candidate => Math.Abs(candidate.Text.Length - name.Length) <= limit)
            .GroupBy(candidate => Distance(name, candidate.Text))
            .Where(group => group.Key <= limit)
            .OrderBy(group => group.Key)
            .Take(1)
            .SelectMany(group => group);
        return nearest
            .OrderByDescending(candidate => candidate.IsName)
            .ThenBy(candidate => candidate.Text, StringComparer.Ordinal)
            .Select(candidate => candidate.Text);
    }

    /// <summary>Two symbols typed without a space between them, as in "kgm".</summary>
    private static IEnumerable<string> Splits(string name, INameTable names)
    {
        for (var length = 1; length < name.Length; length++)
        {
            var (first, second) = (name[..length], name[length..]);
            if (names.Find(first) is { IsMetric: true } && names.Find(second) is { IsMetric: true, Prefix: null })
            {
                yield return $"{first} {second}";
            }
        }
    }

    private sealed record Candidate(string Text, bool IsName);
}
