using System.Text.RegularExpressions;

namespace Units.Tests;

/// <summary>The arrows between layers, as the page on architecture draws them.</summary>
internal static partial class Diagram
{
    private static readonly string Page = File.ReadAllText(Checkout.PathOf("docs/architecture.md"));

    public static List<(string From, string To)> Arrows { get; } =
        [.. Arrow().Matches(Page).Select(arrow => (arrow.Groups["from"].Value, arrow.Groups["to"].Value))];

    /// <summary>The layers that are listed in the diagram's boxes.</summary>
    public static List<string> Layers { get; } = [.. Layer().Matches(Page).Select(layer => layer.Groups["name"].Value)];

    /// <summary>The layers that the arrows lead to from one, in any number of steps.</summary>
    public static HashSet<string> Below(string layer)
    {
        var reached = new HashSet<string>();
        var pending = new Queue<string>([layer]);
        while (pending.TryDequeue(out var current))
        {
            foreach (var (_, to) in Arrows.Where(arrow => arrow.From == current))
            {
                if (reached.Add(to))
                {
                    pending.Enqueue(to);
                }
            }
        }

        return reached;
    }

    [GeneratedRegex(@"^ +(?<from>\w+) --> (?<to>\w+)\r?$", RegexOptions.Multiline)]
    private static partial Regex Arrow();

    [GeneratedRegex(@"^ +(?<name>[A-Z]\w+)\r?$", RegexOptions.Multiline)]
    private static partial Regex Layer();
}
