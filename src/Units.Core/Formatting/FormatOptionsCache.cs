using System.Runtime.CompilerServices;
using Units.Caching;

namespace Units.Formatting;

/// <summary>Reads a format string for a formatter. It remembers short ones, so using them again allocates nothing.</summary>
/// <remarks>Each formatter has its own, since a user's formatter may hold on to anything.</remarks>
internal sealed class FormatOptionsCache(UnitFormatter formatter)
{
    private const int LongestRemembered = 64;

    private readonly TwoWayCache<Entry> _entries = new();

    /// <exception cref="FormatException">The format is unknown.</exception>
    public FormatOptions Read(ReadOnlySpan<char> format, IFormatProvider culture, FormatterSettings settings)
    {
        var hash = string.GetHashCode(format) + RuntimeHelpers.GetHashCode(culture);
        var cached = _entries.First(hash)?.Match(format, culture, settings)
            ?? _entries.Second(hash)?.Match(format, culture, settings);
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
            _entries.Add(hash, new(text, settings, options));
        }

        return options;
    }

    private sealed class Entry(string text, FormatterSettings readWith, FormatOptions options)
    {
        public FormatOptions? Match(ReadOnlySpan<char> format, IFormatProvider culture, FormatterSettings settings)
        {
            var isSameReader = ReferenceEquals(readWith, settings) && ReferenceEquals(options.Culture, culture);
            return isSameReader && format.SequenceEqual(text) ? options : null;
        }
    }
}
