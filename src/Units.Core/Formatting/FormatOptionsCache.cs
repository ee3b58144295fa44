using System.Runtime.CompilerServices;
using Units.Caching;

namespace Units.Formatting;

/// <summary>Reads a format string for a formatter. It remembers short ones, so using them again allocates nothing.</summary>
internal static class FormatOptionsCache
{
    private const int LongestRemembered = 64;

    private static readonly TwoWayCache<Entry> Entries = new();

    /// <exception cref="FormatException">The format is unknown.</exception>
    public static FormatOptions Read(
        ReadOnlySpan<char> format, IFormatProvider culture, UnitFormatter formatter, FormatterSettings settings)
    {
        var hash = string.GetHashCode(format) + RuntimeHelpers.GetHashCode(culture);
        var cached = Entries.First(hash)?.Match(format, culture, settings)
            ?? Entries.Second(hash)?.Match(format, culture, settings);
        if (cached is not null)
        {
            return cached;
        }

        var text = format.ToString();
        var names = settings.Formats.Keys;
        var defaults = FormatReader.Read(settings.DefaultFormat, new(formatter) { Culture = culture }, names);
        var options = FormatReader.Read(text, defaults, names);
        if (text.Length <= LongestRemembered)
        {
            Entries.Add(hash, new(text, settings, options));
        }

        return options;
    }

    private sealed class Entry(string text, FormatterSettings readWith, FormatOptions options)
    {
        public FormatOptions? Match(ReadOnlySpan<char> format, IFormatProvider culture, FormatterSettings settings)
        {
            // No two formatters share one settings object, so it stands for the formatter too.
            var isSameReader = ReferenceEquals(readWith, settings) && ReferenceEquals(options.Culture, culture);
            return isSameReader && format.SequenceEqual(text) ? options : null;
        }
    }
}
