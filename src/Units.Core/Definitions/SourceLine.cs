using Units.Syntax;

namespace Units.Definitions;

/// <summary>One line of definitions without its comment, and where it came from.</summary>
internal sealed class SourceLine(string written, string? file, int number)
{
    /// <summary>The line as it was typed, which the name of a file needs.</summary>
    public readonly string Written = written;

    /// <summary>The line with look-alike characters folded.</summary>
    public readonly string Text = Characters.Normalize(written).Trim();

    public readonly string? File = file;

    /// <summary>Splits text into lines, leaving out comments and blank ones.</summary>
    public static List<SourceLine> ReadAll(string text, string? file)
    {
        var lines = new List<SourceLine>();
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } written; number++)
        {
            var comment = written.IndexOf('#');
            var line = new SourceLine(comment < 0 ? written : written[..comment], file, number);
            if (line.Text.Length > 0)
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    public ParseFault Fault(FaultKind kind, string reason) => Locate(new(kind, Text, 0, reason));

    /// <summary>Moves a fault in a part of this line to the whole line, and adds the file and line number.</summary>
    public ParseFault Locate(ParseFault fault)
    {
        var startOfPart = Text.IndexOf(fault.Text, Text.IndexOf('=') + 1, StringComparison.Ordinal);
        return fault with { Text = Text, Position = fault.Position + Math.Max(0, startOfPart), Location = Location() };
    }

    private string? Location()
    {
        if (File is not null)
        {
            return $"{File}, line {number}";
        }

        // Most calls define one line, and its number would only be noise.
        return number > 1 ? $"Line {number}" : null;
    }
}
