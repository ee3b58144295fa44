using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace Units.Tests.Weaving;

public class RequiredPropertyTests
{
    [Fact]
    public void A_property_that_was_never_set_fails_validation() => Assert.Equal(
        ["The CutOut field is required.", "Give Pressure.", "The Wall field is required.", "The Curve field is required."],
        Failures(new Boiler()));

    [Fact]
    public void A_zero_that_was_set_passes()
    {
        var boiler = new Boiler { CutOut = Q(32, "degF"), Pressure = Q(0, "bar"), Wall = new(0, 0, "mm"), Curve = Series("K") };

        Assert.Empty(Failures(boiler));
        AssertIs(0, "degC", boiler.CutOut);
        AssertIs(0, "kPa", boiler.Pressure);
    }

    [Fact]
    public void A_bare_zero_passes_where_bare_numbers_do()
    {
        var mix = new Mix();
        Assert.Single(Failures(mix));

        mix.Share = 0;
        Assert.Empty(Failures(mix));
        Assert.Equal(0, mix.Share.Value);
    }

    [Fact]
    public void A_missing_value_cannot_be_used_as_a_zero()
    {
        var boiler = new Boiler();

        Assert.Contains("[Required]", Assert.Throws<UncheckedArgumentError>(() => boiler.CutOut > 100).Message);
        Assert.Throws<UncheckedArgumentError>(() => (Quantity)boiler.CutOut);
        Assert.Throws<DimensionalityError>(() => boiler.Pressure > Q(1, "bar"));
        Assert.Throws<DimensionalityError>(() => boiler.Pressure.In("bar"));
        Assert.Contains("[Required]", Assert.Throws<DimensionalityError>(() => boiler.Optional = boiler.CutOut).Message);
    }

    [Fact]
    public void A_missing_value_stays_missing_in_a_copy()
    {
        var boiler = new Boiler();
        var copy = new Boiler { CutOut = boiler.CutOut, Pressure = boiler.Pressure, Wall = boiler.Wall, Curve = boiler.Curve };
        var stored = JsonSerializer.Deserialize<Boiler>(JsonSerializer.Serialize(boiler))!;

        Assert.Equal(Failures(boiler), Failures(copy));
        Assert.Equal(Failures(boiler), Failures(stored));
    }

    [Fact]
    public void Any_other_value_is_checked_as_before()
    {
        Assert.Throws<DimensionalityError>(() => new Boiler { CutOut = Q(1, "kg") });
        Assert.Throws<DimensionalityError>(() => new Boiler { Pressure = Bare(0) });
        AssertIs(0, "degC", new Boiler().Optional);
    }

    [Fact]
    public void An_override_with_a_field_of_its_own_inherits_it()
    {
        Assert.Equal(["The Limit field is required."], Failures(new Valve()));
        Assert.Empty(Failures(new Valve { Limit = Q(0, "bar") }));
    }

    [Theory]
    [InlineData(32, true)]
    [InlineData(212, true)]
    [InlineData(31, false)]
    [InlineData(213, false)]
    [InlineData(double.NaN, false)]
    public void A_range_of_magnitudes_compares_quantities_or_numbers_in_the_declared_unit(double fahrenheit, bool isValid)
    {
        var water = new Boiler { Optional = Q(fahrenheit, "degF") }.Optional;

        Assert.Equal(isValid, new RangeAttribute(typeof(Magnitude), "32 degF", "100 degC").IsValid(water));
        Assert.Equal(isValid, new RangeAttribute(typeof(Magnitude), "0", "100").IsValid(water));
    }

    [Fact]
    public void A_missing_value_is_out_of_any_range() =>
        Assert.False(new RangeAttribute(typeof(Magnitude), "0 degC", "100 degC").IsValid(new Boiler().CutOut));

    private static List<string?> Failures(object model)
    {
        List<ValidationResult> results = [];
        Validator.TryValidateObject(model, new(model), results, validateAllProperties: true);
        return results.ConvertAll(result => result.ErrorMessage);
    }

    internal sealed class Boiler
    {
        [Required, Expects("degC")]
        public Magnitude CutOut { get; set; }

        [Required(ErrorMessage = "Give {0}."), Expects("kPa")]
        public Quantity Pressure { get; set; }

        [Required, Expects("m")]
        public Measurement Wall { get; set; }

        [Required, Expects("K")]
        public Magnitudes Curve { get; set; }

        [Expects("degC")]
        public Magnitude Optional { get; set; }
    }

    internal sealed class Mix
    {
        [Required, Expects("1")]
        public Magnitude Share { get; set; }
    }

    internal abstract class Guard
    {
        [Required, Expects("kPa")]
        public abstract Quantity Limit { get; set; }
    }

    internal sealed class Valve : Guard
    {
        private Quantity _limit;

        public override Quantity Limit { get => _limit; set => _limit = value; }
    }
}
