namespace Units.Tests.Definitions;

public class PintContextTests
{
    private readonly UnitRegistry _registry = new();

    public PintContextTests() => _registry.Define("""
        @context(n = 1) optics = op
            [length] <-> [frequency]: speed_of_light / n / value
            [frequency] -> [energy]: planck_constant * value
        @end

        @context(density = 0, T = 300 K) tank
            [volume] -> [mass]: value * density
            [mass] / [time] -> [volume] / [time]: value / density
            [substance] -> [energy]: value * T * 2e-3 * kJ / (mol * K)
            [area] -> [length]: value ** 0.5
            [temperature] -> [length]: value * m * K ** -1
        @end

        dollar = [currency] = USD
        EUR = nan USD
        GBP = nan USD
        @context today
            EUR = 1.25 USD
            GBP = 1.2 EUR
        @end

        warming = [warming]
        of_methane = NaN
        @context(gas = NaN) century
            [mass] -> [warming]: value * gas * warming / kg
            of_methane = 28
        @end
        """);

    [Theory]
    [InlineData("1 m", "Hz", "optics", 299_792_458)]
    [InlineData("299792458 Hz", "cm", "op", 100)]
    [InlineData("1 m", "Hz", "optics(n = 2)", 149_896_229)]
    [InlineData("40 L", "kg", "tank(density = 0.75 kg/L)", 30)]
    [InlineData("30 kg/h", "L/h", "tank(density = 750 kg/m^3)", 40)]
    [InlineData("1 mol", "J", "tank", 600)]
    [InlineData("1 mol", "J", "tank(T = 26.85 degC)", 600)]
    [InlineData("1 ha", "m", "tank", 100)]
    [InlineData("26.85 degC", "m", "tank", 300)]
    [InlineData("2 t", "warming", "century(gas = 1 of_methane)", 56_000)]
    public void A_rule_is_a_product_of_powers(string text, string unit, string context, double magnitude) =>
        Assert.Equal(magnitude, _registry.ParseQuantity(text).To(unit, context).Magnitude, magnitude * 1e-15);

    [Fact]
    public void Rules_chain() =>
        Assert.Equal(6.62607015e-34 * 299_792_458, _registry.ParseQuantity("1 m").To("J", "optics").Magnitude, 1e-40);

    [Theory]
    [InlineData("1 J", "Hz", "optics")]
    [InlineData("1 rad/s", "J", "optics")]
    [InlineData("1 EUR", "USD", "optics")]
    [InlineData("1 delta_degC", "degC", "tank")]
    public void What_no_rule_relates_is_refused(string text, string unit, string context) =>
        Assert.Throws<DimensionalityError>(() => _registry.ParseQuantity(text).To(unit, context));

    [Theory]
    [InlineData("tank", "needs a value for 'density'")]
    [InlineData("tank(density = 0.75)", "gives [length] ** 3, not [mass]")]
    public void A_parameter_with_no_value_or_the_wrong_unit_is_an_error(string context, string cause) =>
        Assert.Contains(cause, Assert.Throws<UnitError>(() => _registry.ParseQuantity("40 L").To("kg", context)).Message);

    [Theory]
    [InlineData("8 EUR", "USD", "today", 10)]
    [InlineData("3 USD", "GBP", "today", 2)]
    [InlineData("2 kGBP/t", "USD/kg", "today", 3)]
    [InlineData("8 EUR", "USD", "optics, today", 10)]
    public void A_context_gives_sizes_to_units_that_have_none(string text, string unit, string context, double magnitude) =>
        Assert.Equal(magnitude, _registry.ParseQuantity(text).To(unit, context).Magnitude);

    [Fact]
    public void A_unit_with_no_size_converts_to_nothing_outside_its_context() =>
        Assert.Throws<DimensionalityError>(() => _registry.ParseQuantity("1 EUR").To("USD"));

    [Fact]
    public void A_context_serves_a_series()
    {
        var (euro, dollar) = (_registry.ParseUnit("EUR"), _registry.ParseUnit("USD"));
        var today = _registry.GetContext("today");

        Assert.Equal([5.0, 10], new QuantityArray([4, 8], euro).To(dollar, today).Values.ToArray());
    }

    [Fact]
    public void A_file_may_replace_a_built_in_context_in_its_registry()
    {
        _registry.Define("@context(mw = 0) chemistry\n[substance] -> [mass]: value * mw\n@end", Redefinition.Allow);

        Assert.Equal(36, _registry.ParseQuantity("2 mol").To("g", "chemistry(mw = 18 g/mol)").Magnitude, 1e-13);
        Assert.Equal(36, Q(2, "mol").To("g", "chemistry(molar_mass = 18 g/mol)").Magnitude);
    }
}
