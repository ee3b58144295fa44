using static Units.Tests.Sounding;

namespace Units.Tests.Behaviour;

/// <summary>Limits on values. The weaver's tests and the proxy's both run it.</summary>
public abstract class LimitSuite(ILimited service)
{
    [Theory]
    [InlineData(-1, 2)]
    [InlineData(1, 0)]
    [InlineData(double.NaN, 2)]
    [InlineData(double.PositiveInfinity, 2)]
    [InlineData(1e308, 2)]
    public void A_value_is_refused_also_in_a_unit_that_was_accepted_before(double kilometers, double hours)
    {
        AssertIs(0, "m/s", service.Speed(Q(0, "km"), Q(2, "h")));
        AssertIs(0.5, "m/s", service.Speed(Q(3.6, "km"), Q(2, "h")));

        Assert.Throws<RangeError>(() => service.Speed(Q(kilometers, "km"), Q(hours, "h")));
    }

    [Fact]
    public void A_closed_limit_takes_what_equals_it_in_any_unit()
    {
        Assert.Equal(100, service.Water(Q(212, "degF")));
        Assert.Equal(0, service.Water(Q(273.15, "K")), precision: 12);
        Assert.Throws<RangeError>(() => service.Water(Q(212.000001, "degF")));
        Assert.Throws<RangeError>(() => service.Water(Q(273.149999, "K")));
    }

    [Fact]
    public void What_was_accepted_at_a_limit_is_accepted_again() => AssertIs(7, "mm", service.AtLeast(service.AtLeast(Q(0.7, "cm"))));

    [Fact]
    public void The_error_has_the_value_as_it_was_passed_and_the_limit_in_both_units()
    {
        var error = Assert.Throws<RangeError>(() => service.Water(Q(250, "degF")));

        AssertIs(250, "degF", error.Value);
        AssertIs(100, "degC", error.Limit!.Value);
        Assert.EndsWith("1 argument is out of range.\n  water: 250 °F is too high. It must be at most 100 °C (212 °F).", error.Message);
    }

    [Fact]
    public void Faults_of_both_kinds_are_collected()
    {
        var error = Assert.Throws<DimensionalityError>(() => service.Speed(Q(3, "kg"), Q(-1, "s")));

        Assert.Equal([typeof(DimensionalityError), typeof(RangeError)], error.Errors.Select(fault => fault.GetType()));
        Assert.Contains("2 arguments have the wrong units or are out of range.", error.Message);
    }

    [Fact]
    public void Another_argument_is_a_limit()
    {
        Assert.Equal(10, service.Wall(Q(3, "cm"), Q(0.05, "m")));

        var error = Assert.Throws<RangeError>(() => service.Wall(Q(5, "cm"), Q(0.03, "m")));

        Assert.Equal("outer: 0.03 m is too low. It must be more than inner, which is 5 cm (0.05 m).", Assert.Single(error.Errors).Message);
    }

    [Fact]
    public void Arguments_that_are_equal_do_not_pass_an_open_limit_by_a_rounding()
    {
        Assert.Equal(0.5, service.Wall(Q(0.6, "cm"), Q(7, "mm")));

        Assert.Throws<RangeError>(() => service.Wall(Q(0.7, "cm"), Q(7, "mm")));
    }

    [Fact]
    public void Arguments_that_are_equal_reach_the_body_in_the_declared_order()
    {
        for (var inches = 0.01m; inches < 1; inches += 0.01m)
        {
            Quantity[] equal = [Q((double)inches, "in"), Q((double)(inches * 2.54m), "cm"), Q((double)(inches * 25.4m), "mm")];
            var triples = equal.SelectMany(value => equal.SelectMany(low => equal.Select(high => (value, low, high))));

            Assert.All(triples, each => Assert.True(service.AreInOrder(each.value, each.low, each.high)));
        }
    }

    [Fact]
    public void An_argument_that_is_refused_is_no_limit() =>
        Assert.Equal("inner", Assert.Single(Assert.Throws<DimensionalityError>(() => service.Wall(Q(5, "kg"), Q(1, "mm"))).Errors).ParameterName);

    [Fact]
    public void Parameters_of_any_shape_and_unit_limit_each_other()
    {
        var high = new Measurement(2, 0.1, "km");

        Assert.Equal(2000, service.Between(Q(1, "m"), Q(2, "km"), high));
        Assert.Equal(-5, service.Between(null, Q(-5, "m"), high));
        Assert.Equal(["value"], Refused(() => service.Between(Q(1, "m"), Q(99, "cm"), high)));
        Assert.Equal(["value"], Refused(() => service.Between(Q(1, "m"), Q(2001, "m"), high)));
        Assert.Equal(["value", "high"], Refused(() => service.Between(Q(3, "km"), Q(2.5, "km"), high)));
    }

    [Fact]
    public void A_relation_takes_limits()
    {
        AssertIs(1, "ft", service.Excess(Q(1, "ft"), Q(24, "in")));
        Assert.Equal(["second"], Refused(() => service.Excess(Q(1, "ft"), Q(11, "in"))));
        Assert.Equal(["result"], Refused(() => service.Excess(Q(1, "ft"), Q(25, "in"))));
    }

    [Fact]
    public void Results_and_out_parameters_are_judged()
    {
        AssertIs(0, "Pa", service.Drop(Q(1, "bar"), Q(100, "kPa")));
        Assert.Contains("result: -100000 Pa is too low", Assert.Throws<RangeError>(() => service.Drop(Q(1, "bar"), Q(2, "bar"))).Message);
        Assert.Equal(["rest"], Refused(() => service.Split(Q(99, "cm"), out _)));
    }

    [Fact]
    public async Task A_result_that_comes_later_is_held_to_an_argument()
    {
        AssertIs(999, "m", (await service.Later(Q(1, "km"), Q(999, "m"))).Item1);

        var error = await Assert.ThrowsAsync<RangeError>(() => service.Later(Q(1, "km"), Q(1000, "m")));

        Assert.Contains("result.Item1: 1000 m is too high", error.Message);
    }

    [Fact]
    public void Finite_needs_no_limit()
    {
        AssertIs(-2, "1", service.Ratio(Q(-2, "m"), Q(1, "m")));
        Assert.Equal(["other"], Refused(() => service.Ratio(Q(1, "m"), Q(double.NegativeInfinity, "m"))));
        Assert.Null(Assert.Throws<RangeError>(() => service.Ratio(Q(1, "m"), Q(0, "m"))).Limit);
        Assert.Contains("lengths[1]", Assert.Throws<RangeError>(() => service.Complete(Series("m", 1, double.NaN))).Message);
    }

    [Fact]
    public void An_argument_that_is_left_out_is_a_zero() =>
#pragma warning disable UNIT037 // The build warns of it too.
        Assert.EndsWith("If it was left out, a value is required.", Assert.Throws<RangeError>(() => service.Omitted()).Message);
#pragma warning restore UNIT037

    [Fact]
    public void A_limit_holds_after_a_context()
    {
        Assert.Equal(299_792.458 / 500, service.Visible(Q(500, "THz")), precision: 9);
        Assert.Contains("1000 THz, which is about 299.792 nm, is too low", Assert.Throws<RangeError>(() => service.Visible(Q(1000, "THz"))).Message);
    }

    [Fact]
    public void A_value_that_equals_a_limit_only_without_the_context_is_refused() =>
        Assert.Equal(["speed"], Refused(() => service.Spin(Q(1, "1/s"))));

    [Fact]
    public void A_property_keeps_its_old_value()
    {
        service.Level = Q(1200, "cm");

        Assert.Throws<RangeError>(() => service.Level = Q(13, "m"));
        AssertIs(12, "m", service.Level);
    }

    [Fact]
    public void An_element_is_named_by_its_index_or_key()
    {
        var errors = Assert.Throws<RangeError>(() => service.Collections([null, Q(-1, "m")], new() { ["lid"] = Q(0, "g") })).Errors;

        Assert.Equal(["lengths[1]", "masses[\"lid\"]"], errors.Select(error => error.Message.Split(':')[0]));
    }

    [Fact]
    public void A_series_may_have_gaps_and_is_never_written_to()
    {
        double[] given = [0.7, double.NaN, 5];

        AssertIs([7, double.NaN, 50], "mm", service.Series(Series("cm", given)));
        Assert.Equal([0.7, double.NaN, 5], given);
        Assert.Contains("lengths[2]", Assert.Throws<RangeError>(() => service.Series(Series("cm", given), Q(50, "mm"))).Message);
    }

    [Theory]
    [InlineData(6.999)]
    [InlineData(double.PositiveInfinity)]
    public void A_bad_element_is_found_wherever_it_lies_in_a_vector(double bad)
    {
        for (var index = 0; index < 19; index++)
        {
            var lengths = Series("mm", [.. Enumerable.Range(0, 19).Select(i => i == index ? bad : 7)]);

            Assert.StartsWith($"lengths[{index}]:", Assert.Single(Assert.Throws<RangeError>(() => service.Series(lengths)).Errors).Message);
        }
    }

    [Fact]
    public void A_series_lists_ten_elements_and_counts_the_rest()
    {
        var error = Assert.Throws<RangeError>(() => service.Series(Series("mm", [.. Enumerable.Range(0, 1000).Select(i => i % 2 * 10.0)])));

        Assert.Equal(10, error.Errors.Count);
        Assert.EndsWith("490 more of the 1000 elements would be refused too.", error.Message);
    }

    [Fact]
    public void A_number_that_has_no_level_is_no_gap()
    {
        Assert.Equal(2, service.Powers(Series("W", 1, double.NaN)));
        Assert.Equal(["powers", "powers"], Refused(() => service.Powers(Series("W", -1, 1.001))));
    }

    [Fact]
    public void A_fill_value_of_a_grid_is_a_gap()
    {
        var wind = Of("km/h", 36, 72, -999, 0, 18, 36);

        AssertIs(double.NaN, "m/s", service.Grid(wind.WithAttributes(Named("_FillValue=-999")))[0, 2]);
        Assert.Contains("wind[0, 2]: -999 km/h is too low", Assert.Throws<RangeError>(() => service.Grid(wind)).Message);
    }

    [Fact]
    public void Each_variable_of_a_dataset_has_its_own_limits()
    {
        var data = new Dataset { { "wind", Of("km/h", 36, 72, 0, 0, 18, 36) } };

        var errors = Assert.Throws<RangeError>(() => service.Survey(data, Q(15, "m/s"))).Errors;

        Assert.Equal(["wind", "level"], errors.Select(error => error.VariableName));
        Assert.StartsWith("data: wind[0, 1]: 72 km/h is too high", errors[0].Message);
    }

    private static string[] Refused(Action call) =>
        [.. Assert.Throws<RangeError>(call).Errors.Select(error => error.ParameterName ?? "result")];
}
