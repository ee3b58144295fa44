using System.IO.Compression;
using System.Xml.Linq;

namespace Units.Tests;

/// <summary>The docs that the packages give to a user's editor.</summary>
[Collection(nameof(Feed))]
public class XmlDocTests(Feed feed)
{
    private static readonly string[] Libraries = ["Units.Core", "Units.Expects", "Units.Expects.DependencyInjection"];

    [Fact]
    public void The_examples_print_what_they_say()
    {
        // The compiler repeats the docs of a type for its primary constructor.
        var examples = Libraries
            .SelectMany(library => DocsOf(library).Descendants("example").Elements("code"))
            .Select(code => code.Value.ReplaceLineEndings("\n"))
            .Distinct()
            .ToList();
        var settings = feed.Reference("Units.Expects.Fody") + feed.Reference("Units.Expects.DependencyInjection");
        var program = "using Units;\n" + Examples.Program(examples.Select(Examples.InOwnScope));
        var project = new UserProject(feed, "XmlExamples", settings, program);

        Assert.NotEmpty(examples);
        Assert.Equal(string.Join("\n", examples.SelectMany(Examples.PromisedOutput)), project.BuildAndRun());
    }

    private XDocument DocsOf(string library)
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Packages, $"{library}.{feed.Version}.nupkg"));
        using var docs = package.GetEntry($"lib/net10.0/{library}.xml")!.Open();
        return XDocument.Load(docs);
    }
}
