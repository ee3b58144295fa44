using System.Globalization;

namespace Units.Tests.Parsing;

public class ExpectedUnitTests
{
    // The sizes are those of NIST SP 811, appendix B.
    [Theory]
    [InlineData("20 C", "K", 293.15)]
    [InlineData("68 F", "degC", 20)]
    [InlineData("6 C/min", "K/s", 0.1)]
    [InlineData("1013 mb", "hPa", 1013)]
    [InlineData("10 kt", "t", 10_000)]
    [InlineData("5500 gpm", "km", 5.5)]
    [InlineData("72 pt", "mm", 25.4)]
    [InlineData("5 NM", "km", 9.26)]
    [InlineData("5 NM", "J", 5)]
    [InlineData("2 g", "m/s^2", 19.6133)]
    [InlineData("1 lb", "N", 4.4482216152605)]
    [InlineData("30 lb/in2", "psi", 30)]
    [InlineData("0.04 W/mK", "W/(m*K)", 0.04)]
    [InlineData("1 AU", "m", 149597870700)]
    [InlineData("254 dpi", "1/mm", 10)]
    [InlineData("12 KPA", "Pa", 12_000)]
    [InlineData("36 KM/H", "m/s", 10)]
    [InlineData("25 MM", "cm", 2.5)]
    [InlineData("90 MG/DL", "g/L", 0.9)]
    [InlineData("3 H", "min", 180)]
    [InlineData("6 FT 9 IN", "in", 81)]
    [InlineData("5 lb 8 oz", "lbf", 5.5)]
    public void The_expected_unit_settles_a_symbol(string text, string unit, double magnitude)
    {
        AssertIs(magnitude, unit, Quantity.ParseAs(text, unit));
        Assert.True(Quantity.TryParseAs(text, Unit.Parse(unit), out var tried));
        AssertIs(magnitude, unit, tried);
    }

    [Theory]
    [InlineData("20 C", "mC", 20_000)]
    [InlineData("10 kt", "km/h", 18.52)]
    [InlineData("5 MW", "kW", 5000)]
    [InlineData("5 mW", "W", 0.005)]
    [InlineData("5", "", 5)]
    public void The_plain_reading_wins_if_it_fits(string text, string unit, double magnitude) =>
        AssertIs(magnitude, unit, Quantity.ParseAs(text, unit));

    [Theory]
    [InlineData("5 mw", "W")]
    [InlineData("5 mhz", "Hz")]
    [InlineData("5 mb", "byte")]
    [InlineData("5 ppt", "ppm")]
    [InlineData("5 NM", "nm")]
    public void Two_other_readings_that_fit_are_refused(string text, string unit)
    {
        var error = Assert.Throws<AmbiguousUnitError>(() => Quantity.ParseAs(text, unit));

        Assert.Equal(2, error.Candidates.Count);
        Assert.All(error.Candidates, reading => Assert.True(Unit.Parse(reading).IsCompatibleWith(Unit.Parse(unit))));
        Assert.False(Quantity.TryParseAs(text, unit, out _));
    }

    [Theory]
    [InlineData("5 kg", "m", typeof(DimensionalityError))]
    [InlineData("5 kg", "N", typeof(DimensionalityError))]
    [InlineData("5 m", "s", typeof(DimensionalityError))]
    [InlineData("5", "m", typeof(DimensionalityError))]
    [InlineData("5", "%", typeof(DimensionalityError))]
    [InlineData("90", "deg", typeof(DimensionalityError))]
    [InlineData("20 C", "delta_degC", typeof(DimensionalityError))]
    [InlineData("5 zork", "m", typeof(UndefinedUnitError))]
    [InlineData("5ft1", "m", typeof(UnitSyntaxError))]
    [InlineData("", "m", typeof(UnitSyntaxError))]
    public void Text_with_no_reading_that_fits_gets_the_error_of_its_plain_one(string text, string unit, Type error)
    {
        Assert.Throws(error, () => Quantity.ParseAs(text, unit));
        Assert.False(Quantity.TryParseAs(text, unit, out _));
    }

    [Fact]
    public void A_unit_with_too_many_readings_has_only_its_plain_one()
    {
        Assert.True(Quantity.TryParseAs("1 C*F/F", "K", out _));
        Assert.False(Quantity.TryParseAs("1 C*F/F*R/R*G/G*D/D*g/g*b/b*lb/lb*pt/pt*kt/kt", "K", out _));
    }

    [Fact]
    public void No_text_is_no_quantity() => Assert.False(Quantity.TryParseAs(null, "m", out _));

    [Fact]
    public void A_settled_symbol_is_not_remembered_for_another_reading()
    {
        Quantity.ParseAs("20 C", "K");

        AssertIs(20, "coulomb", Quantity.Parse("20 C"));
        AssertIs(20, "A*s", Quantity.ParseAs("20 C", "A*s"));
    }

    [Fact]
    public void The_text_may_be_in_a_culture()
    {
        var german = new CultureInfo("de-DE");

        AssertIs(293.65, "K", Quantity.ParseAs("20,5 C", "K", german));
        Assert.True(Quantity.TryParseAs("1,5 Stunden", "min", german, out var time));
        AssertIs(90, "min", time);
    }

    [Fact]
    public void The_registry_of_the_expected_unit_reads_the_text()
    {
        var registry = new UnitRegistry();
        registry.Define("smoot = 67 * inch = sm");

        Assert.Equal(134, Quantity.ParseAs("2 SM", registry.ParseUnit("in")).Magnitude);
    }

    [Fact]
    public void Reading_a_settled_symbol_again_allocates_nothing()
    {
        var kelvin = Unit.Parse("K");

        Assert.Equal(0, AllocatedBy(() => Quantity.ParseAs("20 C", kelvin)));
    }
}
