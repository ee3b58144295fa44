using System.Collections.Concurrent;
using System.Globalization;

namespace Units.Formatting;

/// <summary>The names of units in one language, read from its data file on first use.</summary>
/// <remarks>A line is <c>name = singular | plural</c>, <c>prefix- = text</c>, or a setting that starts with <c>@</c>.</remarks>
internal sealed class Language
{
    private static readonly ConcurrentDictionary<string, Language?> ByCode = new();

    private readonly Dictionary<string, string[]> _entries = [];

    private Language(Stream data)
    {
        using var reader = new StreamReader(data);
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#') && line.Split('=', StringSplitOptions.TrimEntries) is [var key, var forms])
            {
                _entries.Add(key, forms.Split('|', StringSplitOptions.TrimEntries));
            }
        }
    }

    /// <summary>The word that stands for a slash between names.</summary>
    public string Per => Setting("@per");

    /// <summary>The language of a culture, or null if the names stay in English.</summary>
    public static Language? Of(IFormatProvider provider)
    {
        // The invariant culture has an empty name.
        if (provider is not CultureInfo { Name.Length: > 0 } culture)
        {
            return null;
        }

        return ByCode.GetOrAdd(culture.TwoLetterISOLanguageName, Load);
    }

    /// <summary>The name as it stands after a count, or in the singular without one. Null if it has no translation.</summary>
    public string? Name(UnitFactor factor, double? count)
    {
        var (plural, linkingWord) = count is { } number ? Agreement(Math.Abs(number)) : (false, "");
        var name = Form(factor.Name, plural) ?? PrefixedName(factor, plural);
        return name is null ? null : linkingWord + name;
    }

    private static Language? Load(string code)
    {
        var data = typeof(Language).Assembly.GetManifestResourceStream($"Languages/{code}.txt");
        return data is null ? null : new(data);
    }

    private string Setting(string key) => _entries[key][0];

    private string? Form(string key, bool plural)
    {
        if (!_entries.TryGetValue(key, out var forms))
        {
            return null;
        }

        return plural ? forms[^1] : forms[0];
    }

    private string? PrefixedName(UnitFactor factor, bool plural)
    {
        var unit = factor.Unit;
        var isRenamed = factor.Name != unit.Name;
        if (isRenamed || unit.Prefix is null)
        {
            return null;
        }

        // An entry such as "-radian" is the form that a name takes after a prefix.
        var prefix = Form(unit.Prefix.Name + "-", plural);
        var root = Form("-" + unit.Root.Name, plural) ?? Form(unit.Root.Name, plural);
        if (prefix is null || root is null)
        {
            return null;
        }

        // Spanish moves the stress of "metro" onto the prefix.
        if (unit.Root.Name == "meter")
        {
            prefix = Form(unit.Prefix.Name + "-meter", plural) ?? prefix;
        }

        // German capitalises only the start of a compound.
        return prefix + char.ToLowerInvariant(root[0]) + root[1..];
    }

    private (bool Plural, string LinkingWord) Agreement(double count) => Setting("@plural") switch
    {
        "from two" => (count >= 2, ""),
        "with de from twenty" when TakesDe(count) => (true, "de "),
        _ => (count != 1, ""),
    };

    /// <summary>Romanian says "20 de metri" and "100 de metri", but "19 metri" and "101 metri".</summary>
    private static bool TakesDe(double count) => double.IsInteger(count) && count >= 20 && count % 100 is 0 or >= 20;
}
