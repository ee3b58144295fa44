using Units.Algebra;
using Units.Definitions;

namespace Units.Formatting;

/// <summary>The definitions and the language by which printed text will be read back.</summary>
internal sealed record ReadBackSettings(Catalogue Catalogue, Language? Language)
{
    /// <summary>Whether a word would be read as a unit, and not as another that has taken its name.</summary>
    public bool ReadsAs(string word, NamedUnit unit)
    {
        var english = Language is null ? null : Translation.OfWord(word, Language, Catalogue);
        return Catalogue.ReadsAs(english ?? word, unit);
    }
}
