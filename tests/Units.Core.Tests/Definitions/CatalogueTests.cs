using System.Text;

namespace Units.Tests.Definitions;

public class CatalogueTests
{
    private static readonly List<string[]> Files = [.. Directory.GetFiles(Checkout.PathOf("src/Units.Core/Definitions/BuiltIn"), "*.txt").Select(File.ReadAllLines).OrderBy(lines => lines[0], StringComparer.Ordinal)];

    private static readonly List<Line> Lines = [.. Files.SelectMany(LinesOf)];

    private static IEnumerable<Line> UnitLines => Lines.Where(line => !line.Name.EndsWith('-') && !line.Name.StartsWith('['));

    // Exact relations from the SI Brochure and NIST SP 811, appendix B.
    [Theory]
    [InlineData("mile", 1609.344, "m")]
    [InlineData("lb", 0.45359237, "kg")]
    [InlineData("lbf", 4.4482216152605, "N")]
    [InlineData("gal", 3.785411784, "L")]
    [InlineData("acre", 4046.8564224, "m^2")]
    [InlineData("atm", 101325, "Pa")]
    [InlineData("cal", 4.184, "J")]
    [InlineData("eV", 1.602176634e-19, "J")]
    [InlineData("au", 149597870700, "m")]
    [InlineData("gauss", 1e-4, "T")]
    [InlineData("maxwell", 1e-8, "Wb")]
    [InlineData("curie", 3.7e10, "Bq")]
    [InlineData("mAh", 3.6, "C")]
    [InlineData("Mb", 125, "kB")]
    [InlineData("KiB", 8192, "bit")]
    [InlineData("turn", 360, "deg")]
    public void Units_have_their_exact_sizes(string unit, double size, string other) => Assert.Equal(size, Q(1, unit).In(other));

    [Fact]
    public void No_two_definitions_claim_one_spelling() =>
        Assert.Empty(Lines.SelectMany(line => line.Spellings.Distinct()).CountBy(spelling => spelling).Where(claims => claims.Value > 1).ToList());

    [Fact]
    public void No_two_names_differ_only_in_case() =>
        Assert.Empty(Lines.Where(line => line.Name.Length >= 3).CountBy(line => line.Name, StringComparer.OrdinalIgnoreCase).Where(claims => claims.Value > 1).ToList());

    [Fact]
    public void Every_spelling_reads_as_its_own_unit() =>
        Assert.All(UnitLines, line => Assert.All(line.Spellings, spelling => Assert.Equal(line.Name, Unit.Parse(spelling).ToString("D"))));

    [Fact]
    public void Every_unit_reads_back_from_every_plain_format() => Assert.All(UnitLines.Select(line => Unit.Parse(line.Name)), unit =>
        Assert.All(["D", "P", "C", "~D", "~P", "~C", "cf"], format => Assert.Equal(unit, Unit.Parse(unit.ToString(format)))));

    [Fact]
    public void Every_file_names_its_standard() => Assert.All(Files, lines => Assert.StartsWith("# Standard", lines[1]));

    [Fact]
    public void The_list_in_the_docs_is_that_of_the_definitions()
    {
        var page = new StringBuilder("# Built-in units\n\n")
            .Append("Generated from `src/Units.Core/Definitions/BuiltIn`. After a change there, run `dotnet test tests/Units.Core.Tests -e UPDATE_DOCS=1`.\n")
            .Append("An underscore in a name can be typed as a space. [Own units](own-units.md) explains the relations.\n");
        foreach (var lines in Files)
        {
            page.Append($"\n## {lines[0][2..]}\n\n{string.Join('\n', lines.Skip(1).TakeWhile(line => line.StartsWith('#')).Select(line => line[2..]))}\n\n| Name | Relation | Also written |\n|---|---|---|\n");
            page.AppendJoin("", LinesOf(lines).Select(line => $"| `{line.Name}` | `{line.Relation}` | {string.Join(" ", line.Spellings.Skip(1).Select(spelling => $"`{spelling}`"))} |\n"));
        }

        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(Checkout.PathOf("docs/units.md"), page.ToString());
        }

        Assert.Equal(page.ToString(), File.ReadAllText(Checkout.PathOf("docs/units.md")).ReplaceLineEndings("\n"));
    }

    private static IEnumerable<Line> LinesOf(string[] file) =>
        from line in file
        let parts = line.Split('#')[0].Split('=', StringSplitOptions.TrimEntries)
        where parts.Length > 1
        select parts[0].Split(' ') is ["@alias", var unit]
            ? new Line(unit, unit, [unit, .. parts.Skip(1)])
            : new Line(parts[0], parts[1], [parts[0], .. parts.Skip(2).Where(part => part != "_")]);

    private sealed record Line(string Name, string Relation, string[] Spellings);
}
