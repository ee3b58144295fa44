using System.Globalization;
using System.Text;

namespace Units.Syntax;

/// <summary>Classifies characters, and folds the look-alikes in documents into those that the grammar knows.</summary>
internal static class Characters
{
    // Each raised character stands for the plain one at the same index. The digits come first, at their own values.
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ᐟ⋅";
    private const string SuperscriptMeanings = "0123456789-+/.";

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsSuperscriptDigit(char c) => c > 127 && Superscripts.IndexOf(c) is >= 0 and <= 9;

    /// <summary>The raised form of a digit, a sign, a slash or a point.</summary>
    public static char ToSuperscript(char plain) => Superscripts[SuperscriptMeanings.IndexOf(plain)];

    /// <summary>The plain form of a raised character, or '\0' for any other.</summary>
    public static char FromSuperscript(char raised)
    {
        var index = Superscripts.IndexOf(raised);
        return index < 0 ? '\0' : SuperscriptMeanings[index];
    }

    /// <summary>Whether it is a mark for feet and inches, or for minutes and seconds of arc.</summary>
    public static bool IsPrime(char c) => c is '\'' or '"' or '′' or '″';

    public static bool IsTimesSign(char c) => c is '*' or '×' or '·';

    public static bool StartsName(char c)
    {
        if (c < 128)
        {
            return c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or '%' or '$' or '\'' or '"';
        }

        // Unicode calls this a letter, but here it is the raised slash of an exponent.
        if (c == 'ᐟ')
        {
            return false;
        }

        if (char.IsLetter(c) || c is '°' or '‰' or '‱' or '℃' or '℉' or '′' or '″' or '℧')
        {
            return true;
        }

        // The marks are accents, and the vowels of scripts such as Devanagari.
        return char.GetUnicodeCategory(c)
            is UnicodeCategory.CurrencySymbol or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
    }

    public static bool ContinuesName(char c) => StartsName(c) || IsDigit(c) || c is '☉' or '⊙' or '∞';

    public static bool IsName(string text)
    {
        foreach (var c in text)
        {
            if (!ContinuesName(c))
            {
                return false;
            }
        }

        return text.Length > 0 && StartsName(text[0]);
    }

    public static bool IsAscii(string text)
    {
        foreach (var c in text)
        {
            if (c is < ' ' or > '~')
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Folds look-alikes. Positions are kept, except after a ligature such as ㎏ or a separate accent.</summary>
    public static string Normalize(string text) => IsAscii(text) ? text : NormalizeEach(text);

    public static char Fold(char c) => c switch
    {
        '\u03BC' => '\u00B5', // Greek mu to the micro sign
        '\u2126' => '\u03A9', // The ohm sign to Greek omega
        '\u212B' => '\u00C5', // The angstrom sign to A with a ring
        '\u212A' => 'K', // The kelvin sign
        '\u2206' => 'Δ', // The increment sign
        'º' or '˚' => '°',
        '\u2212' or (>= '\u2010' and <= '\u2013') => '-', // The minus sign, hyphens and short dashes
        '\u22C5' or '\u2219' or '\u2022' or '\u30FB' or '\u0387' => '·', // Dots and bullets
        '\u2215' or '\u2044' or '÷' => '/', // The division and fraction slashes
        '\u2217' => '*', // The asterisk operator
        '’' or '‘' => '\'',
        '”' or '“' => '"',
        >= '₀' and <= '₉' => (char)(c - '₀' + '0'),
        >= '\uFF01' and <= '\uFF5E' => (char)(c - '\uFF01' + '!'), // Full-width ASCII
        '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF' or '\u061C' => ' ', // Invisible marks
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    };

    private static string NormalizeEach(string text)
    {
        var result = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            var isUnitLigature = c is >= '\u3371' and <= '\u33DF';
            var isSeparateAccent = c is >= '\u0300' and <= '\u036F';
            if (isUnitLigature)
            {
                result.Append(c.ToString().Normalize(NormalizationForm.FormKC).Select(Fold).ToArray());
            }
            else if (isSeparateAccent && result.Length > 0 && result[^1] < 128)
            {
                var composed = string.Concat(result[^1].ToString(), c.ToString()).Normalize();
                result.Remove(result.Length - 1, 1).Append(composed);
            }
            else
            {
                result.Append(Fold(c));
            }
        }

        return result.ToString();
    }
}
