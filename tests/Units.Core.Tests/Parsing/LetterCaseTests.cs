namespace Units.Tests.Parsing;

public class LetterCaseTests
{
    [Theory]
    [InlineData("en-US")]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_reading_is_the_same_in_every_process_and_culture_whatever_was_read_before(string culture) => Assert.Equal(
        "kilomolar,kilometer,kilometer,kilometer,minute,inch,kilopascal,megawatt,milliwatt",
        Child.Run("read", culture, "kM", "km", "KM", "Km", "MIN", "INCHES", "KPA", "MW", "mW"));

    [Theory]
    [InlineData("wide = 2 m = wQ\nnarrow = 3 m = Wq")]
    [InlineData("narrow = 3 m = Wq\nwide = 2 m = wQ")]
    public void The_order_of_definition_does_not_matter(string definitions)
    {
        var registry = new UnitRegistry();
        registry.Define(definitions);

        Assert.Equal("wide", registry.ParseUnit("wQ", ignoreCase: true).ToString());
        Assert.Equal("kilometer", registry.ParseUnit("KM", ignoreCase: true).ToString());
        Assert.Equal(2, Assert.Throws<AmbiguousUnitError>(() => registry.ParseUnit("wq", ignoreCase: true)).Candidates.Count);
    }

    [Fact]
    public void A_symbol_with_several_readings_lists_them() =>
        Assert.Equal(["MW", "mW"], Assert.Throws<AmbiguousUnitError>(() => Unit.Parse("mw", ignoreCase: true)).Candidates);

    [Theory]
    [InlineData("KB", "kB")]
    [InlineData("KB/S", "kB/s")]
    [InlineData("KOHM", "kΩ")]
    [InlineData("MG/DL", "mg/dL")]
    [InlineData("KW/M2", "kW/m^2")]
    [InlineData("Mph", "mph")]
    [InlineData("cst", "cSt")]
    public void Capitals_are_read_as_their_writers_mean_them(string text, string unit) =>
        Assert.Equal(Unit.Parse(unit), Unit.Parse(text, ignoreCase: true));

    [Theory]
    [InlineData("MOHM")]
    [InlineData("MBPS")]
    [InlineData("MWH")]
    [InlineData("KN")]
    [InlineData("Mdeg")]
    [InlineData("PIN")]
    public void Ignoring_case_never_chooses_between_likely_meanings(string text) =>
        Assert.False(Unit.TryParse(text, ignoreCase: true, out _));

    [Fact]
    public void A_users_name_does_not_capture_a_built_in_symbol_in_another_case()
    {
        var registry = new UnitRegistry();
        registry.Define("mwh = 1000 * kWh");

        Assert.Equal(0.001, registry.ParseQuantity("1 mWh").In("Wh"));
        Assert.Equal(1000, registry.ParseQuantity("1 mwh").In("kWh"));
    }

    [Fact]
    public void A_reading_that_ignored_case_is_not_remembered_for_a_strict_one()
    {
        Unit.Parse("KG", ignoreCase: true);

        Assert.Equal("kilogram", Unit.Parse("Kg", ignoreCase: true).ToString());
        Assert.False(Unit.TryParse("KG", out _));
    }
}
