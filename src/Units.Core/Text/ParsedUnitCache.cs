using Units.Algebra;
using Units.Caching;
using Units.Definitions;
using Units.Formatting;
using Units.Syntax;

namespace Units.Text;

/// <summary>Reads unit text for a registry. It remembers short texts, so reading them again allocates nothing.</summary>
internal static class ParsedUnitCache
{
    public const int LongestRemembered = 128;

    private static readonly RegistryCache<Entry> Entries = new();

    /// <summary>The unit, or null and the fault.</summary>
    public static Unit? Read(ReadOnlySpan<char> text, bool ignoreCase, UnitRegistry registry, out ParseFault? fault) =>
        Read(text, new Reader(registry.Catalogue, ignoreCase, Language: null, Expected: null), registry, out fault);

    /// <summary>As above, for text that may have names in a culture's language.</summary>
    public static Unit? Read(ReadOnlySpan<char> text, IFormatProvider? culture, UnitRegistry registry, out ParseFault? fault) =>
        Read(text, culture, registry, expected: null, out fault);

    /// <summary>As above, with another reading of the symbols where only that converts to an expected unit.</summary>
    public static Unit? Read(
        ReadOnlySpan<char> text, IFormatProvider? culture, UnitRegistry registry, Unit? expected, out ParseFault? fault)
    {
        var catalogue = registry.Catalogue;
        var language = catalogue.Dialect.ReadsTranslations ? Language.Of(culture) : null;
        return Read(text, new Reader(catalogue, IgnoresCase: false, language, expected), registry, out fault);
    }

    private static Unit? Read(ReadOnlySpan<char> text, in Reader reader, UnitRegistry registry, out ParseFault? fault)
    {
        fault = null;
        var entries = Entries.Of(registry);
        var hash = Hash(text);
        return entries.First(hash)?.Match(text, reader)
            ?? entries.Second(hash)?.Match(text, reader)
            ?? Parse(text.ToString(), reader, registry, hash, out fault);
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

    private static Unit? Parse(string text, Reader reader, UnitRegistry registry, int hash, out ParseFault? fault)
    {
        if (reader.Parse(text, out fault) is not { } expression)
        {
            return null;
        }

        var unit = UnitPool.Get(expression, registry);
        if (text.Length <= LongestRemembered && unit.IsCacheable)
        {
            Entries.Of(registry).Add(hash, new(text, reader, unit));
        }

        return unit;
    }

    /// <summary>All that decides what a text means. A new definition may change that, and makes a new catalogue.</summary>
    private readonly record struct Reader(Catalogue Catalogue, bool IgnoresCase, Language? Language, Unit? Expected)
    {
        public bool IsSameAs(in Reader other) =>
            Catalogue == other.Catalogue
            && IgnoresCase == other.IgnoresCase
            && Language == other.Language
            && ReferenceEquals(Expected, other.Expected);

        public UnitExpression? Parse(string text, out ParseFault? fault)
        {
            if (Language is null || Translation.OfText(text, Language, Catalogue) is not { } english)
            {
                return ParseEnglish(text, out fault);
            }

            var expression = ParseEnglish(english, out fault);
            if (fault is not null)
            {
                // A position in the translation would point at the wrong place in what the user wrote.
                var position = Math.Max(text.IndexOf(fault.Name, StringComparison.Ordinal), 0);
                fault = fault with { Text = text, Position = position, UnitText = text };
            }

            return expression;
        }

        private UnitExpression? ParseEnglish(string text, out ParseFault? fault)
        {
            if (Expected is not null)
            {
                return OtherReadings.Settle(text, Expected.Expression, Catalogue, out fault);
            }

            return IgnoresCase ? Catalogue.ParseIgnoringCase(text, out fault) : Catalogue.Parse(text, out fault);
        }
    }

    private sealed class Entry(string readText, Reader readBy, Unit unit)
    {
        public Unit? Match(ReadOnlySpan<char> text, in Reader reader) =>
            readBy.IsSameAs(reader) && text.SequenceEqual(readText) ? unit : null;
    }
}
