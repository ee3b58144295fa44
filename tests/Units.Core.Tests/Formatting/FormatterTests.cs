using System.Globalization;

namespace Units.Tests.Formatting;

public class FormatterTests
{
    private readonly UnitRegistry _registry = new();

    private Quantity Torque => _registry.ParseQuantity("1.5 N m");

    [Fact]
    public void Its_defaults_apply_to_its_own_registry_and_can_change_after_use()
    {
        Assert.Equal("1.5 newton * meter", Torque.ToString());
        (_registry.Formatter.DefaultFormat, _registry.Formatter.Culture, _registry.Formatter.FactorOrder) = (".2f~P", new CultureInfo("de-DE"), FactorOrder.ByName);

        Assert.Equal("1,50 m·N", Torque.ToString());
        Assert.Equal("1,500 m·N", Torque.ToString(".3f"));
        Assert.Equal("1.5 newton * meter", Q(1.5, "N m").ToString());
    }

    [Fact]
    public void One_overridden_part_shows_wherever_it_is_used()
    {
        _registry.Formatter = new Starred();

        Assert.Equal("*1.5* N·m", $"{Torque:~P}");
        Assert.Equal("(*1.5* ± *0.5*) N·m", $"{new Measurement(Torque, 0.5):~P}");
    }

    [Fact]
    public void A_named_format_gets_the_factors_and_the_symbol_flag()
    {
        _registry.Formatter.Register("list", (factors, options) => $"<{string.Join(" ", factors.Select(factor => $"{(options.UseSymbols ? factor.Symbol : factor.Name)}:{factor.Exponent}"))}>");

        Assert.Equal("<kilometer:1 hour:-2>", $"{_registry.ParseUnit("km/h^2"):list}");
        Assert.Equal("1.50 <N:1 m:1>", $"{Torque:.2f~list}");
        Assert.Equal("<>", $"{_registry.ParseUnit("m/m"):list}");
    }

    [Fact]
    public void A_named_format_can_adapt_a_built_in_one()
    {
        _registry.Formatter.Register("axis", (factors, options) => $"[{options.Format("P", factors)}]");

        Assert.Equal("[N·m]", $"{Torque.Unit:~axis}");
    }

    [Theory]
    [InlineData("cf")]
    [InlineData("F")]
    [InlineData("x2")]
    public void A_name_that_would_be_misread_is_refused(string name) => Assert.Throws<ArgumentException>(() => _registry.Formatter.Register(name, (_, _) => ""));

    private sealed class Starred : UnitFormatter
    {
        public override string FormatNumber(double value, FormatOptions options) => $"*{base.FormatNumber(value, options)}*";
    }
}
