using System.Text.Json;
using Units.Serialization;

namespace Units.Tests.Definitions;

public class RedefinitionTests
{
    private readonly UnitRegistry _registry = new();

    [Theory]
    [InlineData("meter = [length] = m = metre", "m")]
    [InlineData("gram = [mass] = g", "kg")]
    [InlineData("kilo- = 1e3 = k-", "km")]
    [InlineData("hertz = 1 / second = Hz", "Hz")]
    [InlineData("radian = [] = rad", "rad")]
    [InlineData("degree = 3.141592653589793 / 180 * radian = deg", "deg")]
    [InlineData("degree_Celsius = kelvin; offset: 273.15 = degC", "degC")]
    [InlineData("[velocity] = [length] / [time]", "m/s")]
    public void A_repeat_of_a_built_in_definition_changes_nothing(string line, string unit)
    {
        _registry.Define(line);

        Assert.Equal(Unit.Parse(unit), _registry.ParseUnit(unit));
    }

    [Fact]
    public void A_repeat_may_add_a_spelling()
    {
        _registry.Define("hour = 60 * minute = h = heure");

        Assert.Equal(120, _registry.ParseQuantity("2 heures").In("min"));
    }

    [Fact]
    public void Another_meaning_is_refused_unless_it_is_allowed()
    {
        var error = Assert.Throws<DeclarationError>(() => _registry.Define("kt = 1000 * tonne"));
        Assert.Contains("Redefinition.Allow", error.Message);
        Assert.Equal(Unit.Parse("knot"), _registry.ParseUnit("kt"));

        _registry.Define("kt = 1000 * tonne", Redefinition.Allow);

        Assert.Equal(2e6, _registry.ParseQuantity("2 kt").In("kg"));
        Assert.Equal(Unit.Parse("knot"), Unit.Parse("kt"));
    }

    [Fact]
    public void Built_in_units_keep_their_sizes()
    {
        _registry.Define("inch = 3 * cm = in", Redefinition.Allow);

        Assert.Equal(3, _registry.ParseQuantity("1 in").In("cm"));
        Assert.Equal(30.48, _registry.ParseQuantity("1 ft").In("cm"));
    }

    [Theory]
    [InlineData("barrel = 31.5 * gallon", "bbl")]
    [InlineData("barrel = 31.5 * gallon = bbl", "oil_barrel")]
    [InlineData("barrel = 31.5 * gallon", "kbbl")]
    [InlineData("planck = 2 * J * s = h", "hour")]
    [InlineData("thousand_cubic_feet = 1 * GJ", "Mcf")]
    public void A_unit_whose_spelling_was_taken_is_stored_under_one_that_reads_back(string line, string text)
    {
        _registry.Define(line, Redefinition.Allow);
        var quantity = _registry.ParseQuantity($"2 {text}");

        AssertIs(2, text, JsonSerializer.Deserialize<Quantity>(JsonSerializer.Serialize(quantity), JsonOf(_registry)));
        Assert.All(["D", "~P", "cf"], format => AssertIs(2, text, _registry.ParseQuantity(quantity.ToString(format))));
    }

    [Fact]
    public void A_user_may_take_every_name_that_release_1_0_left_free()
    {
        var names = DefinitionFiles.Supplement.SelectMany(DefinitionFiles.LinesOf)
            .SelectMany(line => line.Spellings)
            .Where(name => name[0] != '[' && !UnitRegistry.Version1.TryParseUnit(name, false, out _))
            .ToList();

        Assert.NotEmpty(names);
        Assert.All(names, name =>
        {
            var registry = new UnitRegistry();
            registry.Define($"{name} = 7 * candela");
            Assert.Equal(7, registry.ParseQuantity($"1 {name}").In("cd"));
        });
    }

    [Fact]
    public void A_users_unit_takes_every_prefix_and_plural_whatever_the_supplement_has()
    {
        _registry.Define("cubic_furlong = furlong^3 = cf\ncopie = 3 * m");

        Assert.Equal(1e6, _registry.ParseQuantity("1 Mcf").In("furlong^3"));
        Assert.Equal(3, _registry.ParseQuantity("1 copies").In("m"));
    }

    [Fact]
    public void Names_may_differ_only_in_case()
    {
        _registry.Define("NOX = [oxides]\nNOx = 2 * NOX");

        Assert.Equal(2, _registry.ParseQuantity("1 NOx").In("NOX"));
        Assert.Equal(["NOX", "NOx"], Assert.Throws<AmbiguousUnitError>(() => _registry.ParseUnit("nox")).Candidates);
    }

    [Theory]
    [InlineData("c", "speed_of_light")]
    [InlineData("hbar", "dirac_constant")]
    [InlineData("k_B", "boltzmann_constant")]
    public void A_definition_may_use_the_symbol_of_a_constant(string symbol, string name)
    {
        _registry.Define($"twice = 2 * {symbol}");

        Assert.Equal(2, _registry.ParseQuantity("1 twice").In(name));
    }

    private static JsonSerializerOptions JsonOf(UnitRegistry registry) =>
        new() { Converters = { new QuantityJsonConverter(registry) } };
}
