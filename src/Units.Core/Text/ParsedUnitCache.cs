using Units.Caching;
using Units.Definitions;
using Units.Syntax;

namespace Units.Text;

/// <summary>Reads unit text for a registry. It remembers short texts, so reading them again allocates nothing.</summary>
internal static class ParsedUnitCache
{
    private const int LongestRemembered = 128;

    private static readonly TwoWayCache<Entry> Entries = new();

    /// <summary>The unit, or null and the fault.</summary>
    public static Unit? Read(ReadOnlySpan<char> text, bool ignoreCase, UnitRegistry registry, out ParseFault? fault)
    {
        fault = null;

        // Read once, since another thread may add definitions meanwhile.
        var catalogue = registry.Catalogue;
        var hash = Hash(text) + registry.Id;
        return Entries.First(hash)?.Match(text, ignoreCase, registry, catalogue)
            ?? Entries.Second(hash)?.Match(text, ignoreCase, registry, catalogue)
            ?? Parse(text.ToString(), ignoreCase, registry, catalogue, hash, out fault);
    }

    // Quicker than the framework's hash, whose defence against chosen collisions is not needed here:
    // a collision only evicts an entry.
    private static int Hash(ReadOnlySpan<char> text)
    {
        var hash = 0u;
        foreach (var character in text)
        {
            hash = (hash + character) * Unit.HashScatter;
        }

        return (int)(hash >> 16);
    }

    private static Unit? Parse(
        string text, bool ignoreCase, UnitRegistry registry, Catalogue catalogue, int hash, out ParseFault? fault)
    {
        var expression = ignoreCase ? catalogue.ParseIgnoringCase(text, out fault) : catalogue.Parse(text, out fault);
        if (expression is null)
        {
            return null;
        }

        var unit = UnitPool.Get(expression, registry);
        if (text.Length <= LongestRemembered && unit.IsCacheable)
        {
            Entries.Add(hash, new(text, ignoreCase, catalogue, unit));
        }

        return unit;
    }

    private sealed class Entry(string readText, bool ignoredCase, Catalogue readBy, Unit unit)
    {
        public Unit? Match(ReadOnlySpan<char> text, bool ignoreCase, UnitRegistry registry, Catalogue catalogue)
        {
            // An entry counts only for the catalogue that read it: a new definition may change what a text means.
            var isSameReader = readBy == catalogue && unit.Registry == registry && ignoredCase == ignoreCase;
            return isSameReader && text.SequenceEqual(readText) ? unit : null;
        }
    }
}
