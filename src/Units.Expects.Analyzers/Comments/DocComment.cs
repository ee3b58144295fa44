using System.Net;
using System.Text.RegularExpressions;

namespace Units.Comments;

/// <summary>The descriptions in an XML doc comment, as plain text.</summary>
/// <remarks>
/// It reads the source text itself. The compiler parses these comments only in a project that writes a documentation
/// file, and in other projects many are not well-formed XML.
/// </remarks>
internal sealed class DocComment
{
    private static readonly Regex Element = new(
        """<(?<tag>summary|value|returns|param)(?:\s+name\s*=\s*["']@?(?<name>\w+)["'])?\s*>(?<text>.*?)</\k<tag>\s*>""",
        RegexOptions.Singleline | RegexOptions.CultureInvariant | RegexOptions.Compiled);

    private static readonly Regex InnerTag = new("</?[A-Za-z][^<>]*>", RegexOptions.CultureInvariant);
    private static readonly char[] Spaces = [' ', '\t', '\r', '\n', '\u00A0', '\u3000'];

    private readonly Dictionary<(string Tag, string Name), string> _descriptions = [];

    /// <param name="trivia">All that stands between a declaration and the code before it.</param>
    public DocComment(string trivia)
    {
        // Most accessors and many private members have no comment at all.
        if (!trivia.Contains("<"))
        {
            return;
        }

        foreach (Match element in Element.Matches(WithoutMarks(trivia)))
        {
            _descriptions[(element.Groups["tag"].Value, element.Groups["name"].Value)] = element.Groups["text"].Value;
        }
    }

    public string? Summary => Describe("summary");

    public string? Value => Describe("value");

    public string? Returns => Describe("returns");

    public string? Parameter(string name) => Describe("param", name);

    /// <summary>The lines of the last doc comment. One further up belongs to code that was commented out.</summary>
    private static string WithoutMarks(string trivia)
    {
        var lines = new List<string>();
        var (isInBlock, isAfterOther) = (false, false);
        foreach (var line in trivia.Split('\n').Select(line => line.Trim()).Where(line => line.Length > 0))
        {
            isInBlock |= line.StartsWith("/**", StringComparison.Ordinal);
            var isDocLine = line.StartsWith("///", StringComparison.Ordinal) && !line.StartsWith("////", StringComparison.Ordinal);
            if (!isInBlock && !isDocLine)
            {
                isAfterOther = true;
                continue;
            }

            if (isAfterOther && line.Contains("<summary"))
            {
                lines.Clear();
            }

            lines.Add(line.TrimStart('/', '*'));
            isInBlock &= !line.EndsWith("*/", StringComparison.Ordinal);
            isAfterOther = false;
        }

        return string.Join(" ", lines);
    }

    private string? Describe(string tag, string name = "")
    {
        if (!_descriptions.TryGetValue((tag, name), out var text))
        {
            return null;
        }

        var plain = text.Contains("<") ? InnerTag.Replace(text.Replace("<sup>", "^"), "") : text;
        return string.Join(" ", WebUtility.HtmlDecode(plain).Split(Spaces, StringSplitOptions.RemoveEmptyEntries));
    }
}
