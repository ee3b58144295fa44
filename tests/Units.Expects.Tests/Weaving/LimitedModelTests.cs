using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Units.Tests.Behaviour;

namespace Units.Tests.Weaving;

public class LimitedModelTests
{
    private interface IPipe
    {
        [Expects("mm > 0", "mm > inner")]
        double Wall(Magnitude inner, Magnitude outer);
    }

    [Fact]
    public void A_property_that_was_never_set_is_zero_only_if_its_limits_allow_that()
    {
        var well = new Well();

        AssertIs(0, "m", well.Water);
        Assert.Throws<UncheckedArgumentError>(() => well.Depth.Value);
        Assert.Throws<DimensionalityError>(() => well.Air.In("K"));
        Assert.Throws<RangeError>(() => well.Dry);
    }

    [Fact]
    public void Such_a_property_takes_back_its_missing_value_and_no_other_NaN()
    {
        var well = new Well { Depth = new Well().Depth, Air = new Well().Air };
        well.Depth = Q(1, "m");

        Assert.ThrowsAny<UnitError>(() => well.Depth = Bare(double.NaN));
        Assert.Equal(1, well.Depth.Value);
    }

    [Fact]
    public void Such_a_property_fails_validation()
    {
        var well = new Well { Depth = Q(1, "m") };
        List<ValidationResult> results = [];

        Validator.TryValidateObject(well, new(well), results, validateAllProperties: true);

        Assert.Equal(["Air"], results.SelectMany(result => result.MemberNames));
    }

    [Fact]
    public void A_record_keeps_its_fixed_limits_in_with_and_in_JSON()
    {
        var ring = new Ring(Q(1, "cm"), Q(2, "cm"));

        Assert.Throws<RangeError>(() => ring with { Outer = Q(2, "m") });
        Assert.Throws<RangeError>(() => JsonSerializer.Deserialize<Ring>("""{"Inner": "2 cm", "Outer": "1 cm"}"""));
    }

    [Fact]
    public void An_implementation_may_swap_the_names_that_a_limit_uses()
    {
        Assert.Equal(5, new Pipe().Wall(Q(1, "cm"), Q(2, "cm")));
        Assert.Equal("inner", Assert.Throws<RangeError>(() => new Pipe().Wall(Q(2, "cm"), Q(1, "cm"))).ParameterName);
    }

    [Fact]
    public void A_getter_judges_a_variable_that_was_put_into_its_dataset()
    {
        var well = new Well { Log = new() { { "depth", Series("m", new double[300]) } } };

        Assert.Same(well.Log, well.Log);
        well.Log.Add("flow", Series("L/s", double.NaN));

        Assert.Equal("flow", Assert.Throws<RangeError>(() => well.Log).VariableName);
    }

    [Fact]
    public void A_call_with_limits_allocates_nothing()
    {
        var (service, small, large, time) = (new Limited(), Q(1, "ft"), Q(20, "in"), Q(2, "h"));
        var (warm, series) = (Q(70, "degF"), Series("mm", 8, 9));

        Assert.Equal(0, AllocatedBy(() =>
        {
            service.Speed(small, time);
            service.Water(warm);
            service.Wall(small, large);
            service.Excess(small, large);
            service.Series(series, small);
        }));
    }

#pragma warning disable UNIT018 // Only its constructor compares the two.
    private sealed record Ring([Expects("mm > 0")] Quantity Inner, [Expects("mm > Inner and <= 1 m")] Quantity Outer);
#pragma warning restore UNIT018

    private sealed class Pipe : IPipe
    {
#pragma warning disable CA1725 // The names are the point.
        public double Wall(Magnitude outer, Magnitude inner) => (inner - outer) / 2;
#pragma warning restore CA1725
    }

    private sealed class Well
    {
        [Expects("m >= 0")]
        public Quantity Water { get; set; }

        [Expects("m > 0")]
        public Magnitude Depth { get; set; }

        [Expects("K >= -40 degF")]
        public Quantity Air { get; set; }

        [Expects("m > 0")]
        public Quantity Dry => Water;

        [Expects("*", Finite = true)]
        public Dataset? Log { get; set; }
    }
}
