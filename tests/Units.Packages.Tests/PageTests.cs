using System.Text.RegularExpressions;

namespace Units.Tests;

/// <summary>What can be told of the manual with no build.</summary>
public partial class PageTests
{
    [Fact]
    public void The_page_of_the_packages_has_no_links_and_repeats_what_the_README_shows()
    {
        const string Page = "src/PACKAGE.md";
        var rows = Manual.Read(Page).Split('\n').Where(line => line.StartsWith('|'));

        Assert.DoesNotContain("](", Manual.Read(Page));
        Assert.All(rows.Append(Manual.FirstBlockOf(Page)), part => Assert.Contains(part, Manual.Read("README.md")));
    }

    [Fact]
    public void Every_link_leads_to_a_page_and_a_heading() => Assert.All(Manual.Pages, page => Assert.All(Link().Matches(Manual.Read(page)), link =>
    {
        var target = Manual.Read(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value));

        // An anchor leaves out its heading's punctuation.
        Assert.Matches($"(?im)^#+ {link.Groups[2].Value.Replace('-', ' ')}", target.Replace(",", "").Replace("'", ""));
    }));

    [Fact]
    public void The_README_lists_every_page() =>
        Assert.All(Manual.ListedPages, page => Assert.Contains($"]({page}) |", Manual.Read("README.md")));

    [GeneratedRegex(@"\]\(([^)#]+\.md)#?([^)]*)\)")]
    private static partial Regex Link();
}
