using System.Text;
using Units.Definitions;

namespace Units.Formatting;

/// <summary>Turns the translated names in unit text into the English ones that the parser knows.</summary>
internal static class Translation
{
    private const int MostWordsInName = 3;
    private const int ShortestInAnyCase = 4;

    /// <summary>The text in English, or null if it has nothing to translate.</summary>
    public static string? OfText(ReadOnlySpan<char> text, Language language, Catalogue catalogue)
    {
        StringBuilder? english = null;
        var copied = 0;
        for (var start = 0; start < text.Length;)
        {
            var (length, replacement) = ReadAt(text[start..], language, catalogue);
            if (replacement is not null)
            {
                (english ??= new()).Append(text[copied..start]).Append(replacement);
                copied = start + length;
            }

            start += length;
        }

        return english?.Append(text[copied..]).ToString();
    }

    /// <summary>The English for a name of one or more words, or null if it is to be read as it stands.</summary>
    public static string? OfWord(ReadOnlySpan<char> word, Language language, Catalogue catalogue)
    {
        if (language.Find(word) is not var (english, spelling))
        {
            return null;
        }

        var written = word.ToString();
        if (catalogue.Find(written) is not { } asEnglish)
        {
            // A short word in another case is more likely a mistyped symbol.
            return written == spelling || written.Length >= ShortestInAnyCase ? english : null;
        }

        // The German "Grad" is the degree, though the parser would take it for "grad". A user's own name comes first.
        var isMisread = asEnglish.Name != english && written == spelling && !catalogue.IsUsersOwn(written);
        return isMisread ? english : null;
    }

    /// <summary>The length of what the text starts with, and its replacement if it has one.</summary>
    private static (int Length, string? Replacement) ReadAt(ReadOnlySpan<char> text, Language language, Catalogue catalogue)
    {
        var wordLength = EndOfWords(text, count: 1);
        if (wordLength == 0)
        {
            return (1, null);
        }

        // The longest name wins, so that "por ciento" is not "per cent" of something.
        for (var count = MostWordsInName; count > 0; count--)
        {
            var length = EndOfWords(text, count);
            if (OfWord(text[..length], language, catalogue) is { } english)
            {
                return (length, english);
            }
        }

        var word = text[..wordLength];
        var isLink = word.SequenceEqual(language.LinkingWord);
        var isPer = word.SequenceEqual(language.Per);

        // Alone at the end, "pe" or "de" may be a symbol.
        var precedesName = text[wordLength..] is [' ', not ('*' or '/'), ..];
        if (!(isLink || isPer) || !precedesName || catalogue.IsUsersOwn(word.ToString()))
        {
            return (wordLength, null);
        }

        return (wordLength, isPer ? "/" : "");
    }

    /// <summary>Where so many words end, or as many as there are. One space or a hyphen joins two.</summary>
    private static int EndOfWords(ReadOnlySpan<char> text, int count)
    {
        var end = EndOfWord(text, start: 0);
        for (var words = 1; words < count && end > 0 && JoinsWords(text[end..]); words++)
        {
            end = EndOfWord(text, end + 1);
        }

        return end;
    }

    private static int EndOfWord(ReadOnlySpan<char> text, int start)
    {
        var end = start;
        while (end < text.Length && IsInWord(text[end]))
        {
            end++;
        }

        return end;
    }

    private static bool JoinsWords(ReadOnlySpan<char> text) => text is [' ' or '-', var next, ..] && IsInWord(next);

    // Unicode calls the raised slash of an exponent a letter.
    private static bool IsInWord(char character) => character is '_' or '°' || (char.IsLetter(character) && character != 'ᐟ');
}
