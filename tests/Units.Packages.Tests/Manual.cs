using System.Text.RegularExpressions;

namespace Units.Tests;

/// <summary>The pages of the manual, and the code in them.</summary>
internal static partial class Manual
{
    public const string WebPage = "docs/web.md";
    public const string Tutorial = "docs/tutorial.md";

    /// <summary>Every page but the README, which lists them.</summary>
    public static string[] ListedPages { get; } =
        [.. Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}"), "CONTRIBUTING.md"];

    public static string[] Pages { get; } = ["README.md", .. ListedPages];

    /// <summary>The examples of diagnostics are wrong on purpose, and the analyzers' tests compile them.</summary>
    public static IEnumerable<string> PagesWithCode =>
        Pages.Where(page => page != "docs/diagnostics.md" && Read(page).Contains("```csharp", StringComparison.Ordinal));

    public static string Read(string page) => File.ReadAllText(Checkout.PathOf(page)).ReplaceLineEndings("\n");

    public static string FirstBlockOf(string page) => BlocksOf(page).First().Text;

    /// <summary>The program that a page's blocks make.</summary>
    public static string ProgramOf(string page) => Examples.Program(BlocksOf(page).Where(block => block.IsCode).Select(block => block.Text));

    /// <summary>What the page says that its program prints.</summary>
    public static string OutputOf(string page) =>
        string.Join("\n", BlocksOf(page).SelectMany(block => block.IsCode ? Examples.PromisedOutput(block.Text) : [block.Text.TrimEnd()]));

    private static IEnumerable<(bool IsCode, string Text)> BlocksOf(string page) =>
        Block().Matches(Read(page)).Select(block => (block.Groups[1].Value == "csharp", block.Groups[2].Value));

    [GeneratedRegex(@"^```(csharp|text output)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
