using System.Text;
using static Units.Tests.DefinitionFiles;

namespace Units.Tests.Definitions;

public class CatalogueTests
{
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

    // The relations of the standards that each file of the supplement names.
    [Theory]
    [InlineData("kVAh", 3.6, "MJ")]
    [InlineData("MVArh", 1000, "kvar*h")]
    [InlineData("kWp", 1, "kW")]
    [InlineData("MBps", 8, "Mbps")]
    [InlineData("MΩcm", 10, "kΩ*m")]
    [InlineData("MBH", 1000, "Btu/h")]
    [InlineData("Dth", 10, "therm")]
    [InlineData("MLD", 1000, "m^3/day")]
    [InlineData("AF", 43560, "ft^3")]
    [InlineData("Nmm", 0.001, "N*m")]
    [InlineData("ksf", 1000, "psf")]
    [InlineData("Mcf", 1000, "ft^3")]
    [InlineData("MMscfd", 1000, "Mscf/day")]
    [InlineData("MMbbl", 42e6, "gal")]
    [InlineData("Nm3/h", 1000, "NL/h")]
    [InlineData("boe", 5.8, "MMBtu")]
    [InlineData("tce", 29.3076, "GJ")]
    [InlineData("mEq/L", 1, "mmol/L")]
    [InlineData("mIU/mL", 1, "IU/L")]
    [InlineData("mg%", 10, "mg/L")]
    [InlineData("gtt", 50, "µL")]
    [InlineData("okta", 12.5, "%")]
    [InlineData("PVU", 1e-6, "K*m^2/(kg*s)")]
    [InlineData("celsius_degree_day", 1.8, "fahrenheit_degree_day")]
    [InlineData("shackle", 90, "ft")]
    public void The_trades_units_have_their_exact_sizes(string unit, double size, string other) =>
        Assert.Equal(size, Q(1, unit).In(other));

    [Theory]
    [InlineData("Nm3", "Sm3")]
    [InlineData("scf", "Nm3")]
    [InlineData("mEq", "mOsm")]
    [InlineData("IU", "U")]
    [InlineData("IU", "mg")]
    [InlineData("NTU", "FNU")]
    public void Units_that_only_a_substance_or_a_state_relates_do_not_convert(string from, string to) =>
        Assert.Throws<DimensionalityError>(() => Q(1, from).To(to));

    [Fact]
    public void No_two_definitions_claim_one_spelling() => Assert.Empty(
        Lines.SelectMany(line => line.Spellings.Distinct()).CountBy(spelling => spelling).Where(claims => claims.Value > 1).ToList());

    [Fact]
    public void No_two_names_differ_only_in_case() => Assert.Empty(Lines
        .Where(line => line is { IsAlias: false, Name.Length: >= 3 })
        .CountBy(line => line.Name, StringComparer.OrdinalIgnoreCase)
        .Where(claims => claims.Value > 1)
        .ToList());

    [Fact]
    public void Every_spelling_reads_as_its_own_unit() => Assert.All(DefinitionFiles.Units, line =>
    {
        var name = line.IsAlias ? Unit.Parse(line.Name).ToString("D") : line.Name;
        Assert.All(line.Spellings, spelling => Assert.Equal(name, Unit.Parse(spelling).ToString("D")));
    });

    [Fact]
    public void Every_unit_reads_back_from_every_plain_format() =>
        Assert.All(Catalogue.Named, AssertReadsBack);

    [Theory]
    [InlineData("milli")]
    [InlineData("centi")]
    [InlineData("mega")]
    public void Every_unit_with_a_prefix_reads_back(string prefix)
    {
        var prefixed = Catalogue.Named
            .Select(unit => Unit.TryParse(prefix + unit, out var found) ? found : null)
            .OfType<Unit>()
            .ToList();

        Assert.NotEmpty(prefixed);
        Assert.All(prefixed, AssertReadsBack);
    }

    [Theory]
    [InlineData("newton_meter^3")]
    [InlineData("kg*N")]
    [InlineData("bar*g")]
    [InlineData("mol*%")]
    [InlineData("lb*mol")]
    [InlineData("10 * 3 * m")]
    [InlineData("10 / 30")]
    [InlineData("π^3")]
    [InlineData("ft^9")]
    [InlineData("h^30")]
    [InlineData("centigon")]
    public void A_product_that_looks_like_a_trades_spelling_is_written_so_that_it_reads_back(string text) =>
        AssertReadsBack(Unit.Parse(text));

    [Fact]
    public void Every_reading_of_a_homonym_is_a_unit() => Assert.All(
        Homonyms.SelectMany(HomonymsOf).SelectMany(line => line.Readings),
        reading => Assert.True(Unit.TryParse(reading, out _)));

    [Fact]
    public void Every_file_names_its_standard() =>
        Assert.All(Core.Concat(Supplement), lines => Assert.StartsWith("# Standard", lines[1]));

    [Fact]
    public void The_list_in_the_docs_is_that_of_the_definitions()
    {
        var page = new StringBuilder("# Built-in units\n\n")
            .Append("Look here to find how a unit is spelled, or exactly how large it is. For example, the row for `degree` says that it is a 360th of a\n")
            .Append("turn, and that you can also write `deg` or `°`.\n\n")
            .Append("An underscore in a name can be typed as a space. [Own units](own-units.md) explains the relations.\n")
            .Append("Your own definitions may take any name of the supplement.\n\n")
            .Append("This page is generated from `src/Units.Core/Definitions/BuiltIn`. After a change there, run\n")
            .Append("`dotnet test tests/Units.Core.Tests -e UPDATE_DOCS=1`.\n");
        foreach (var file in Core.Concat(Supplement))
        {
            page.Append(Heading(file)).Append("| Name | Relation | Also written |\n|---|---|---|\n");
            page.AppendJoin("", LinesOf(file).Select(line =>
                $"| `{line.Name}` | `{line.Relation}` | {Quoted(line.Spellings.Where(spelling => spelling != line.Name))} |\n"));
        }

        foreach (var file in Homonyms)
        {
            page.Append(Heading(file)).Append("| Spelling | May mean |\n|---|---|\n");
            page.AppendJoin("", HomonymsOf(file)
                .Where(line => line.Readings.Length > 0)
                .Select(line => $"| {Quoted(line.Spellings)} | {Quoted(line.Readings)} |\n"));
        }

        Generated.AssertHolds("docs/units.md", page.ToString());
    }

    /// <summary>A new name or prefix list shows here with the spellings that it brings. Read them for accidents.</summary>
    [Fact]
    public void The_short_spellings_that_only_a_prefix_or_a_plural_makes_are_the_listed_ones()
    {
        var defined = DefinitionFiles.Units.SelectMany(line => line.Spellings).ToHashSet();
        var prefixes = Lines.Where(line => line.IsPrefix).SelectMany(line => line.Spellings).Select(prefix => prefix.TrimEnd('-'));
        var made = prefixes.Append("")
            .SelectMany(prefix => defined.SelectMany(spelling => new[] { prefix + spelling, prefix + spelling + "s" }))
            .Where(text => text.Length <= 4 && !defined.Contains(text) && Unit.TryParse(text, out _))
            .Distinct()
            .Order(StringComparer.Ordinal);

        Generated.AssertHolds(
            "tests/Units.Core.Tests/Definitions/short-spellings.txt",
            string.Concat(made.Chunk(20).Select(row => string.Join(' ', row) + "\n")));
    }

    private static void AssertReadsBack(Unit unit) => Assert.All(["D", "P", "C", "~D", "~P", "~C", "cf"], format =>
    {
        Assert.Equal(unit, Unit.Parse(unit.ToString(format)));
        Assert.Equal(new Quantity(10, unit), Quantity.Parse(new Quantity(10, unit).ToString(format)));
    });

    private static string Heading(string[] file)
    {
        var remarks = file.Skip(1).TakeWhile(line => line.StartsWith('#')).Select(line => line[2..]);
        return $"\n## {file[0][2..]}\n\n{string.Join('\n', remarks)}\n\n";
    }

    private static string Quoted(IEnumerable<string> spellings) =>
        string.Join(" ", spellings.Select(spelling => $"`{spelling}`"));
}
