using System.Text.RegularExpressions;

namespace Units.Tests;

[Collection(nameof(Feed))]
public partial class ManualTests(BuiltManual built) : IClassFixture<BuiltManual>
{
    public static TheoryData<string> PlainPages => [.. Manual.PagesWithCode.Except([Manual.WebPage, Manual.Tutorial])];

    [Theory]
    [MemberData(nameof(PlainPages))]
    public void The_code_of_a_page_prints_what_the_page_says(string page)
    {
        AssertNoWarnings(page);
        Assert.Equal(Manual.OutputOf(page), built.Run(page));
    }

    [Fact]
    public void The_tutorial_prints_what_it_says_and_draws_the_warning_that_it_quotes()
    {
        var quoted = Manual.Read(Manual.Tutorial).Split('\n').Single(line => line.StartsWith("warning ", StringComparison.Ordinal));

        Assert.Contains(quoted, Assert.Single(built.WarningsOf(Manual.Tutorial)));
        Assert.Equal(Manual.OutputOf(Manual.Tutorial), built.Run(Manual.Tutorial));
    }

    [Fact]
    public void The_application_on_the_page_about_the_web_answers_as_the_page_says()
    {
        var rows = RequestRow().Matches(Manual.Read(Manual.WebPage));
        AssertNoWarnings(Manual.WebPage);

        var answers = built.Run(Manual.WebPage, rows.Select(row => row.Groups[1].Value)).Split('\n');

        Assert.Equal(3, answers.Length);
        Assert.All(rows.Zip(answers), pair => Assert.Contains(pair.First.Groups[2].Value, pair.Second));
    }

    // Assert.Empty would cut the messages short.
    private void AssertNoWarnings(string page) => Assert.False(built.WarningsOf(page).Any(), string.Join('\n', built.WarningsOf(page)));

    [GeneratedRegex(@"^\| `GET (.+?)` \| \d+ \|.*?`(.+)` \|$", RegexOptions.Multiline)]
    private static partial Regex RequestRow();
}
