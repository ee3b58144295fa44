namespace Units.Tests;

public class UnitSystemTests
{
    private static readonly Dictionary<string, UnitSystem> Systems = new()
    {
        ["SI"] = UnitSystem.SI,
        ["cgs"] = UnitSystem.Cgs,
        ["US"] = UnitSystem.US,
        ["imperial"] = UnitSystem.Imperial,
    };

    [Theory]
    [InlineData("1 N", "cgs", 100_000, "dyn")]
    [InlineData("1 Pa*s", "cgs", 10, "P")]
    [InlineData("1 L", "cgs", 1000, "cm^3")]
    [InlineData("100 degC", "US", 212, "degF")]
    [InlineData("0.3048 m/s^2", "US", 1, "ft/s^2")]
    [InlineData("3.785411784 L", "US", 1, "gallon")]
    [InlineData("4.54609 L", "imperial", 1, "imperial_gallon")]
    [InlineData("1 acre", "US", 43_560, "ft^2")]
    [InlineData("1 L", "SI", 0.001, "m^3")]
    [InlineData("1 M", "SI", 1000, "mol/m^3")]
    [InlineData("36 km/h", "SI", 10, "m/s")]
    [InlineData("1 kWh", "SI", 3_600_000, "J")]
    [InlineData("1 kJ/(kg*K)", "SI", 1000, "J/(kg*K)")]
    public void A_value_takes_the_units_of_the_system(string text, string system, double magnitude, string unit) =>
        AssertIs(magnitude, unit, Quantity.Parse(text).To(Systems[system]));

    [Theory]
    [InlineData("10 delta_degC", "US", 18, "delta_degF")]
    [InlineData("9 delta_degF", "SI", 5, "delta_K")]
    [InlineData("1 barg", "SI", 100_000, "Pag")]
    [InlineData("1 bar", "SI", 100_000, "Pa")]
    [InlineData("1 kN*m", "SI", 1000, "N*m")]
    [InlineData("1 Nm", "cgs", 10_000_000, "dyn*cm")]
    [InlineData("1 kHz", "SI", 1000, "Hz")]
    [InlineData("1 kBq", "SI", 1000, "Bq")]
    [InlineData("60 1/min", "SI", 60, "1/min")]
    [InlineData("1 kVA", "US", 1, "kVA")]
    [InlineData("3 dBm", "SI", 3, "dBm")]
    [InlineData("5 %", "SI", 5, "%")]
    public void A_value_keeps_its_meaning(string text, string system, double magnitude, string unit) =>
        AssertIs(magnitude, unit, Quantity.Parse(text).To(Systems[system]));

    [Fact]
    public void A_system_of_ones_own_makes_what_it_does_not_list()
    {
        var workshop = new UnitSystem("mm", "N", "s", "degC");

        AssertIs(2, "N/mm^2", Q(2, "MPa").To(workshop));
        AssertIs(1_000_000, "mm^3", Q(1, "L").To(workshop));
        AssertIs(100, "degC", Q(212, "degF").To(workshop));
        AssertIs(2, "A", Q(2000, "mA").To(workshop));
    }

    [Fact]
    public void A_system_needs_units_that_can_be_read()
    {
        Assert.Throws<ArgumentException>(() => new UnitSystem(Array.Empty<Unit>()));
        Assert.Throws<UndefinedUnitError>(() => new UnitSystem("m", "blargs"));
    }

    [Fact]
    public void Every_unit_has_an_equal_in_every_system() => Assert.All(Catalogue.Named, unit => Assert.All(
        Systems.Values, system => Assert.Equal(2.5, new Quantity(2.5, unit).To(system).In(unit), 1e-9)));
}
