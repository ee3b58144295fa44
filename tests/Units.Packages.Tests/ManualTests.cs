using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Units.Tests;

[Collection(nameof(Feed))]
public partial class ManualTests(Feed feed)
{
    private const string WebPage = "docs/web.md";
    private const string Tutorial = "docs/tutorial.md";

    private static readonly string[] Pages = ["README.md", .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}")];

    /// <summary>The examples of diagnostics are wrong on purpose, and the analyzers' tests compile them.</summary>
    public static TheoryData<string> PagesWithCode => [.. Pages.Where(page => page is not ("docs/diagnostics.md" or WebPage or Tutorial) && Read(page).Contains("```csharp", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void The_code_of_a_page_prints_what_the_page_says(string page)
    {
        var (program, expected) = CodeOf(page);
        var package = page switch
        {
            "docs/weaver-or-proxy.md" => feed.Reference("Units.Expects.DependencyInjection"),
            "docs/unitsnet.md" => feed.Reference("Units.Expects.Fody") + feed.Reference("Units.UnitsNet"),
            "docs/overloads.md" => feed.Reference("Units.Expects"),
            "docs/json.md" => feed.Reference("Units.Core") + """<ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>""",
            "docs/serializers.md" => feed.Reference("Units.Expects.Fody") + OtherSerializers(),
            _ => feed.Reference("Units.Expects.Fody"),
        };
        var shownOnPurpose = page switch
        {
            "README.md" or "docs/declarations.md" or "docs/properties.md" => "UNIT010",
            "docs/parsing.md" => "UNIT012",
            "docs/architecture.md" => "UNIT013",
            "docs/weaver-or-proxy.md" => "UNIT017",
            _ => "",
        };
        var settings = $"{package}<PropertyGroup><NoWarn>$(NoWarn);{shownOnPurpose}</NoWarn></PropertyGroup>";
        var project = new UserProject(feed, $"Page-{Path.GetFileNameWithoutExtension(page)}", settings, program);

        Assert.Equal(expected, project.BuildAndRun());
    }

    [Fact]
    public void The_tutorial_prints_what_it_says_and_draws_the_warning_that_it_quotes()
    {
        var (program, expected) = CodeOf(Tutorial);
        var packages = feed.Reference("Units.Expects.Fody") + feed.Reference("Units.Expects.DependencyInjection");
        var project = new UserProject(feed, "Tutorial", packages, $"using Microsoft.Extensions.DependencyInjection;\n{program}");
        var quoted = Read(Tutorial).Split('\n').Single(line => line.StartsWith("warning ", StringComparison.Ordinal));

        var warnings = project.Dotnet("build").Output.Split('\n').Where(line => line.Contains(": warning ", StringComparison.Ordinal));

        Assert.Contains(quoted, Assert.Single(warnings.Distinct()));
        Assert.Equal(expected, project.Dotnet(project.Assembly).Clean());
    }

    [Fact]
    public void The_page_of_the_packages_has_no_links_and_repeats_what_the_README_shows()
    {
        var page = Read("src/PACKAGE.md");
        var rows = page.Split('\n').Where(line => line.StartsWith('|'));

        Assert.DoesNotContain("](", page);
        Assert.All(rows.Append(Block().Match(page).Groups[2].Value), part => Assert.Contains(part, Read("README.md")));
    }

    [Fact]
    public void The_application_on_the_page_about_the_web_answers_as_the_page_says()
    {
        const string Client = """
            app.Urls.Add("http://127.0.0.1:0");
            await app.StartAsync();
            using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };
            foreach (var request in args)
            {
                Console.WriteLine(await (await client.GetAsync(request)).Content.ReadAsStringAsync());
            }
            """;
        var page = Read(WebPage);
        var program = Block().Match(page).Groups[2].Value.Replace("app.Run();", Client, StringComparison.Ordinal)
            .Replace("CreateBuilder(args);", "CreateBuilder(); builder.Logging.ClearProviders();", StringComparison.Ordinal);
        var project = new UserProject(feed, "Page-web", feed.Reference("Units.Expects.AspNetCore"), program, sdk: "Microsoft.NET.Sdk.Web");
        var rows = RequestRow().Matches(page);
        project.Dotnet("build").Clean();

        var answers = project.Dotnet([project.Assembly, .. rows.Select(row => row.Groups[1].Value)]).Clean().Split('\n');

        Assert.Equal(3, answers.Length);
        Assert.All(rows.Zip(answers), pair => Assert.Contains(pair.First.Groups[2].Value, pair.Second));
    }

    [Fact]
    public void Every_link_leads_to_a_page_and_a_heading() => Assert.All(Pages, page => Assert.All(Link().Matches(Read(page)), link =>
    {
        var target = Read(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value));

        // An anchor leaves out its heading's punctuation.
        Assert.Matches($"(?im)^#+ {link.Groups[2].Value.Replace('-', ' ')}", target.Replace(",", "").Replace("'", ""));
    }));

    [Fact]
    public void The_README_lists_every_page() => Assert.All(Pages.Skip(1), page => Assert.Contains($"]({page}) |", Read("README.md")));

    /// <summary>The program that a page's blocks make, and what the page says that it prints.</summary>
    private static (string Program, string Output) CodeOf(string page)
    {
        var blocks = Block().Matches(Read(page))
            .Select(block => (IsCode: block.Groups[1].Value == "csharp", Text: block.Groups[2].Value))
            .ToList();
        var output = blocks.SelectMany(block => block.IsCode ? Examples.PromisedOutput(block.Text) : [block.Text.TrimEnd()]);
        return (Examples.Program(blocks.Where(block => block.IsCode).Select(block => block.Text)), string.Join("\n", output));
    }

    /// <summary>References to the libraries that the page on serializers sets up, in the solution's versions.</summary>
    private static string OtherSerializers()
    {
        string[] names = ["CsvHelper", "Microsoft.EntityFrameworkCore.Sqlite", "Newtonsoft.Json", "YamlDotNet"];
        var references = XDocument.Parse(Read("Directory.Packages.props")).Descendants("PackageVersion")
            .Where(package => names.Contains((string?)package.Attribute("Include")))
            .Select(package => new XElement("PackageReference", package.Attributes()));
        return new XElement("ItemGroup", references).ToString();
    }

    private static string Read(string page) => File.ReadAllText(Checkout.PathOf(page)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"^```(csharp|text output)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^\| `GET (.+?)` \| \d+ \|.*?`(.+)` \|$", RegexOptions.Multiline)]
    private static partial Regex RequestRow();

    [GeneratedRegex(@"\]\(([^)#]+\.md)#?([^)]*)\)")]
    private static partial Regex Link();
}
