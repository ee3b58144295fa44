using System.Buffers;
using System.Net;
using System.Text;

namespace Units.Formatting;

/// <summary>Makes names and numbers safe to put in HTML or LaTeX.</summary>
internal static class Markup
{
    private static readonly SearchValues<char> Special = SearchValues.Create("<>&\"'_%$#{} \\^~");

    public static string EscapeHtml(string name) => string.Concat(name.Select(EscapeHtml));

    public static string EscapeLatex(string name)
    {
        var text = new StringBuilder();
        foreach (var character in name)
        {
            text.Append(EscapeLatex(character));
        }

        return text.ToString();
    }

    /// <summary>Appends part of a number so that it stays text in the unit format, as the % of 50.0% must in LaTeX.</summary>
    public static void Append(scoped ReadOnlySpan<char> plain, FormatOptions options, ref SpanText text)
    {
        if (options.UnitFormat is not ("H" or "L" or "Lx") || !plain.ContainsAny(Special))
        {
            text.Append(plain);
            return;
        }

        foreach (var character in plain)
        {
            // siunitx skips a space in a number, but would not know its escape.
            var isSkipped = character == ' ' && options.UnitFormat == "Lx";
            text.Append(isSkipped ? " " : Escape(character, options.UnitFormat));
        }
    }

    private static string Escape(char character, string unitFormat) =>
        unitFormat == "H" ? EscapeHtml(character) : EscapeLatex(character);

    // The encoder would also turn µ and ° into numbers, which nobody can read in the source of a page.
    private static string EscapeHtml(char character) =>
        char.IsAscii(character) ? WebUtility.HtmlEncode(character.ToString()) : character.ToString();

    private static string EscapeLatex(char character) => character switch
    {
        '_' or '%' or '$' or '&' or '#' or '{' or '}' or ' ' => @"\" + character,
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        _ => character.ToString(),
    };
}
