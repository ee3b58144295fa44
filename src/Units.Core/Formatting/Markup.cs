using System.Net;
using System.Text;

namespace Units.Formatting;

/// <summary>Makes a name safe to put in HTML or LaTeX.</summary>
internal static class Markup
{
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
