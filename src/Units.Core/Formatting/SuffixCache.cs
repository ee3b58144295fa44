using System.Runtime.CompilerServices;
using Units.Caching;
using Units.Definitions;

namespace Units.Formatting;

/// <summary>Remembers the text that follows a quantity's number, so that printing one allocates nothing.</summary>
internal static class SuffixCache
{
    private static readonly RegistryCache<Entry> Entries = new();

    /// <summary>The suffix, or null where it might not be the same each time, and so cannot be remembered.</summary>
    public static string? Find(Unit unit, FormatOptions options)
    {
        if (!IsAlwaysTheSame(options) || !unit.IsCacheable)
        {
            return null;
        }

        var hash = unit.Id + RuntimeHelpers.GetHashCode(options);
        var entries = Entries.Of(unit.Registry);
        return entries.First(hash)?.Match(unit, options)
            ?? entries.Second(hash)?.Match(unit, options)
            ?? Add(hash, unit, options);
    }

    private static bool IsAlwaysTheSame(FormatOptions options)
    {
        // A user's override or format may print anything. Lx is built in, but wraps the number instead of following it.
        var mayOverride = options.Formatter.GetType() != typeof(UnitFormatter);
        var hasBuiltInSuffix = options.UnitFormat is "D" or "P" or "C" or "H" or "L" or "cf";
        return !mayOverride && hasBuiltInSuffix && !QuantityText.HasPlurals(options);
    }

    private static string Add(int hash, Unit unit, FormatOptions options)
    {
        var catalogue = unit.Registry.Catalogue;
        var suffix = QuantityText.Suffix(unit, options.Formatter.FormatUnit(unit, options), options);
        Entries.Of(unit.Registry).Add(hash, new(unit, options, catalogue, suffix));
        return suffix;
    }

    private sealed class Entry(Unit written, FormatOptions writtenWith, Catalogue catalogue, string suffix)
    {
        public string? Match(Unit unit, FormatOptions options)
        {
            // A new definition may take a prefixed symbol, after which the name is printed in its place.
            var isSameRequest = ReferenceEquals(written, unit) && ReferenceEquals(writtenWith, options);
            return isSameRequest && catalogue == unit.Registry.Catalogue ? suffix : null;
        }
    }
}
