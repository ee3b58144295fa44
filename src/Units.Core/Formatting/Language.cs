using System.Collections.Concurrent;
using System.Globalization;
using Units.Algebra;
using Units.Syntax;

namespace Units.Formatting;

/// <summary>The names of units in one language, read from its data file on first use.</summary>
/// <remarks>A line is <c>name = singular | plural</c>, <c>prefix- = text</c>, or a setting that starts with <c>@</c>.</remarks>
internal sealed class Language
{
    private static readonly ConcurrentDictionary<string, Language?> ByCode = new();

    private readonly Dictionary<string, string[]> _entries = [];
    private readonly Lazy<Dictionary<string, (string English, string Spelling)>> _english;

    private Language(Stream data)
    {
        _english = new(IndexNames);
        using var reader = new StreamReader(data);
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#') && Lists.Trimmed(line, "=") is [var key, var forms])
            {
                _entries.Add(key, Lists.Trimmed(forms, "|"));
            }
        }
    }

    /// <summary>The word that stands for a slash between names.</summary>
    public string Per => Setting("@per");

    /// <summary>The word that may stand between a number and a name, or null.</summary>
    public string? LinkingWord => Setting("@plural") == "with de from twenty" ? "de" : null;

    /// <summary>The language of a culture, or null if the names stay in English.</summary>
    public static Language? Of(IFormatProvider? provider)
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
        if (factor.KeepsEnglish)
        {
            return null;
        }

        var (plural, linkingWord) = count is { } number ? Agreement(Math.Abs(number)) : (false, "");
        var isRenamed = factor.Name != factor.Unit.Name;
        var name = isRenamed ? Form(factor.Name, plural) : Form(factor.Unit, plural);
        return name is null ? null : linkingWord + name;
    }

    /// <summary>The singular and the plural of a unit, or nothing if it has no translation.</summary>
    public IEnumerable<string> FormsOf(NamedUnit unit) =>
        new[] { Form(unit, plural: false), Form(unit, plural: true) }.OfType<string>();

    /// <summary>The English name for a translated one in any letter case, and how this language spells that.</summary>
    public (string English, string Spelling)? Find(ReadOnlySpan<char> name) =>
        _english.Value.TryGetValue(name.ToString(), out var found) ? found : null;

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

    private string? Form(NamedUnit unit, bool plural) =>
        Form(unit.Name, plural) ?? (unit.Prefix is { } prefix ? PrefixedForm(prefix.Name, unit.Root.Name, plural) : null);

    private string? PrefixedForm(string prefixName, string rootName, bool plural)
    {
        // An entry such as "-radian" is the form that a name takes after a prefix.
        var prefix = Form(prefixName + "-", plural);
        var root = Form("-" + rootName, plural) ?? Form(rootName, plural);
        if (prefix is null || root is null)
        {
            return null;
        }

        // Spanish moves the stress of "metro" onto the prefix.
        if (rootName == "meter")
        {
            prefix = Form(prefixName + "-meter", plural) ?? prefix;
        }

        // German capitalises only the start of a compound.
        return prefix + char.ToLowerInvariant(root[0]) + root[1..];
    }

    /// <summary>Every name that can be printed, with the English one.</summary>
    private Dictionary<string, (string English, string Spelling)> IndexNames()
    {
        var english = new Dictionary<string, (string English, string Spelling)>(StringComparer.OrdinalIgnoreCase);
        var roots = _entries.Keys.Where(key => key[0] != '@' && !key.Contains('-')).ToList();
        var prefixes = _entries.Keys.Where(key => key.EndsWith('-')).Select(key => key[..^1]).ToList();
        foreach (var plural in (bool[])[false, true])
        {
            // A name with no prefix wins where the two are spelled alike.
            foreach (var root in roots)
            {
                var spelling = Form(root, plural)!;
                english[spelling] = (root, spelling);
            }

            foreach (var (prefix, root) in prefixes.SelectMany(_ => roots, (prefix, root) => (prefix, root)))
            {
                var spelling = PrefixedForm(prefix, root, plural)!;
                english.TryAdd(spelling, (prefix + root, spelling));
            }
        }

        return english;
    }

    private (bool Plural, string LinkingWord) Agreement(double count) => Setting("@plural") switch
    {
        "from two" => (count >= 2, ""),
        "with de from twenty" when TakesDe(count) => (true, LinkingWord + " "),
        _ => (count != 1, ""),
    };

    /// <summary>Romanian says "20 de metri" and "100 de metri", but "19 metri" and "101 metri".</summary>
    private static bool TakesDe(double count) => double.IsInteger(count) && count >= 20 && count % 100 is 0 or >= 20;
}
