using System.Collections.Immutable;
using System.ComponentModel.DataAnnotations;

namespace Units.Tests;

public class ExpectationTests
{
    [Theory]
    [InlineData("K >= -40 degF", "-40 degC", "-40.001 degC")]
    [InlineData("K > 0", "-273.14 degC", "-273.15 degC")]
    [InlineData("degC > 0", "273.16 K", "273.15 K")]
    [InlineData("[temperature] > 0", "-5 degC", "-274 degC")]
    [InlineData("[length] <= 2 km", "200000 cm", "1.25 mi")]
    [InlineData("psig >= 0", "1 atm", "1 bar")]
    [InlineData("bar < 0 barg", "-0.1 psig", "0 psig")]
    [InlineData("dBm <= 1 W", "0 dBW", "1001 mW")]
    [InlineData("mW < 30 dBm", "999 mW", "1 W")]
    [InlineData("dB > 0", "0.1 Np", "0 Np")]
    [InlineData("[power] > 0", "-90 dBm", "0 W")]
    [InlineData("dBm > -1 W", "-90 dBm", "-2 W")]
    [InlineData("* ≥ 0", "0 kg", "-1e-300 s")]
    [InlineData("m>0 and<1e3", "1e-300 m", "1e-320 nm")]
    [InlineData("m >= -5 and <= -1", "-100 cm", "0 cm")]
    [InlineData("m >= -5 and <= 1", "-500 cm", "101 cm")]
    [InlineData("% >= 0 and <= 100", "1 m/m", "1001 mm/m")]
    [InlineData("> −.5 and < 50 %", "0.49", "0.5")]
    [InlineData("rad <= 180 deg", "0.5 turn", "3.1416 rad")]
    [InlineData("1/s < 60 1/min", "0.99 Hz", "1 Hz")]
    public void A_limit_parts_what_is_inside_from_what_is_outside(string text, string inside, string outside)
    {
        var expectation = Expectation.Parse(text);

        // The second round has the shortcuts that the first made.
        for (var round = 0; round < 2; round++)
        {
            Assert.True(expectation.TryApply(Quantity.Parse(inside), out var result, out _));
            Assert.True(expectation.TryApply(result, out _, out _));
            Assert.False(expectation.TryApply(Quantity.Parse(outside), out _, out var error));
            Assert.IsType<RangeError>(error);
        }
    }

    [Theory]
    [InlineData("cm", "mm", 10)]
    [InlineData("ft", "in", 12)]
    [InlineData("h", "s", 3600)]
    [InlineData("lb", "kg", 0.45359237)]
    public void Every_equal_decimal_meets_a_closed_limit_and_no_open_one(string given, string declared, decimal factor)
    {
        for (var number = 0.01m; number < 2; number += 0.01m)
        {
            var (value, limit) = (Quantity.FromDecimal(number, given), FormattableString.Invariant($"{number * factor}"));

            Assert.Equal((double)(number * factor), Expectation.Parse($"{declared} >= {limit} and <= {limit}").Apply(value).Magnitude, 1e-12);
            Assert.Throws<RangeError>(() => Expectation.Parse($"{declared} > {limit}").Apply(value));
            Assert.Throws<RangeError>(() => Expectation.Parse($"{declared} < {limit}").Apply(value));
        }
    }

    [Theory]
    [InlineData("m >", "cannot be read")]
    [InlineData("m > 0 or < -1", "cannot be read")]
    [InlineData("m > 0 and 5", "cannot be read")]
    [InlineData("m > 0,5", "no comma")]
    [InlineData("m => 0", "cannot be read")]
    [InlineData("m != 0", "cannot be read")]
    [InlineData("% < 1 500", "cannot be read")]
    [InlineData("% < 1/2", "cannot be read")]
    [InlineData("m < 1e999", "cannot be read")]
    [InlineData("m > 2 kg", "does not convert")]
    [InlineData("degC > 2 delta_degC", "does not convert")]
    [InlineData("[length] > 2", "has no unit for that number")]
    [InlineData("[length] > 2 s", "is no [length]")]
    [InlineData("m > 2 metr", "metr")]
    [InlineData("m >= 1 km and < 1000", "can have no value")]
    [InlineData("[temperature] > 0 and < -300 degC", "can have no value")]
    [InlineData("dBm <= 0 W", "can have no value")]
    [InlineData("m > depth", "more than one value")]
    [InlineData("=A > 0", "more than one value")]
    public void A_bad_text_says_why(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<DeclarationError>(() => Expectation.Parse(text)).Message);

    [Fact]
    public void A_value_that_no_limit_can_be_compared_with_is_refused()
    {
        Assert.Throws<DimensionalityError>(() => Expectation.Parse("* <= 2 km").Apply(Q(1, "s")));
        Assert.Throws<DimensionalityError>(() => Expectation.Parse("m > 0").Apply(Bare(1)));
    }

    [Fact]
    public void A_registry_of_ones_own_reads_the_limits()
    {
        var registry = new UnitRegistry();
        registry.Define("pace = 0.75 m");
        var expectation = Expectation.Parse("m <= 4 pace", registry);

        Assert.Equal(3, expectation.Apply(Q(300, "cm")).Magnitude);
        Assert.Throws<RangeError>(() => expectation.Apply(Q(301, "cm")));
    }

    [Fact]
    public void A_form_holds_a_bad_value_until_it_is_validated()
    {
        var form = new Form { Weight = Q(70, "lb"), Height = "6 kg", Laps = [Q(1, "min"), Q(0, "s")] };

        AssertIs(70, "lb", form.Weight);
        Assert.Equal(
            [
                "Body weight: 70 lb is too low. It must be at least 40 kg (about 88.185 lb).",
                "Check Height.",
                "Laps[1]: 0 s is too low. It must be more than 0 s.",
            ],
            Validate(form).Select(result => result.ErrorMessage));
        Assert.Empty(Validate(new() { Weight = Q(70, "kg"), Height = "6 ft 1 in" }));
    }

    [Fact]
    public void A_validator_judges_every_type_that_has_a_unit()
    {
        var positive = new ValidQuantityAttribute("s > 0");
        object[] zeros = [(Magnitude)Q(0, "s"), new Measurement(0, 1, "s"), TimeSpan.Zero, Series("h", 1, 0), default(Quantity), "soon"];

        Assert.All(zeros, value => Assert.False(positive.IsValid(value)));
        Assert.True(positive.IsValid(TimeSpan.FromHours(1)));
        Assert.True(positive.IsValid(default(ImmutableArray<Quantity>)));
        Assert.Throws<DeclarationError>(() => positive.IsValid(5.0));
    }

    private static List<ValidationResult> Validate(Form form)
    {
        List<ValidationResult> results = [];
        Validator.TryValidateObject(form, new(form), results, validateAllProperties: true);
        return results;
    }

    private sealed class Form
    {
        [ValidQuantity("kg >= 40"), Display(Name = "Body weight")]
        public Quantity Weight { get; set; }

        [ValidQuantity("m < 3", ErrorMessage = "Check {0}.")]
        public string? Height { get; set; }

        [ValidQuantity("s > 0")]
        public List<Quantity>? Laps { get; set; }
    }
}
