using Units.Tests.Library;

namespace Units.Tests.Generation;

public class OverloadTests
{
    private static readonly Quantity Kilometer = Q(1, "km");

    [Fact]
    public void A_method_with_doubles_takes_quantities() => AssertIs(0.5, "m/s", Kinematics.Speed(time: Q(2, "h"), distance: Q(3.6, "km")));

    [Fact]
    public void Plain_numbers_still_reach_the_original()
    {
        Assert.Equal(1.5, Assert.IsType<double>(Kinematics.Speed(3.0, 2)));
        Assert.Equal(5, Assert.IsType<double>(Statistics.Default()));
        Assert.Equal(0, Assert.IsType<double>(Statistics.Total()));
        Assert.Equal(3, Assert.IsType<double>(new BoosterPump().Head(2)));
    }

    [Fact]
    public void Errors_are_those_of_the_weaver()
    {
        var woven = Assert.Throws<DimensionalityError>(() => Weaving.Statics.Speed(Q(3, "kg"), Q(2, "K")));
        var generated = Assert.Throws<DimensionalityError>(() => Kinematics.Speed(Q(3, "kg"), Q(2, "K")));

        Assert.Equal(woven.Message.Replace("Statics", "Kinematics"), generated.Message);
        Assert.Equal(["distance", "time"], generated.Errors.Select(error => error.ParameterName));
    }

    [Fact]
    public void A_call_allocates_nothing()
    {
        var hour = Q(1, "h");

        Assert.Equal(0, AllocatedBy(() => Kinematics.Speed(Kilometer, hour)));
        Assert.Equal(0, AllocatedBy(() => Kinematics.Maybe(Kilometer)));
    }

    [Fact]
    public void Floats_and_nullables_are_covered()
    {
        AssertIs(1000, "m", Kinematics.Single(Kilometer));
        AssertIs(1000, "m", Kinematics.Maybe(Kilometer)!.Value);
        Assert.Null(Kinematics.Maybe((Quantity?)null));
    }

    [Fact]
    public void Optional_values_and_tuple_names_are_kept()
    {
        var fall = Kinematics.Fall(Q(2000, "cm"));

        AssertIs(2, "s", fall.Time);
        AssertIs(20, "m/s", fall.Speed);
        Assert.Equal("do\"wn Friday True", fall.Label);
        AssertIs(1, "s", Kinematics.Fall(Q(20, "m"), gravity: Q(4000, "cm/s^2")).Time);
        Assert.Throws<DimensionalityError>(() => Kinematics.Fall(Q(20, "m"), Bare(0)));
    }

    [Fact]
    public async Task Tasks_and_sequences_get_their_units()
    {
        AssertIs(1000, "m", await Kinematics.Later(Kilometer));
        Assert.Equal((Kilometer, "a"), await Kinematics.Soon(Kilometer, "a"));
        AssertIs(2000, "m", Kinematics.Steps(Kilometer).Last());
        AssertIs(2000, "m", await Kinematics.Stream(Kilometer).LastAsync());
        Assert.Throws<DimensionalityError>(() => { _ = Kinematics.Later(Q(1, "s")); });
    }

    [Fact]
    public void References_and_caller_information_pass_through()
    {
        var calls = 0;

        Assert.True(Kinematics.TryHalve(Kilometer, out var half, ref calls, out var caller));
        AssertIs(500, "m", half);
        Assert.Equal(1, calls);
        Assert.Equal(nameof(References_and_caller_information_pass_through), caller);
    }

    [Fact]
    public void Tuple_arguments_and_extension_methods_are_covered()
    {
        AssertIs(0.5, "m/s", Kinematics.Leg((Q(3.6, "km"), Q(2, "h"))));
        Assert.Equal(1e6, Kilometer.Squared());
    }

    [Fact]
    public void Arrays_and_spans_take_a_series()
    {
        AssertIs(1500, "m", Statistics.Mean(Series("km", 1, 2)));
        AssertIs([2000, 1000], "m", Statistics.Reversed(Series("km", 1, 2)));
        AssertIs(2.5, "m", Statistics.Mean(Series("m", 1, 2, 3)[1..]));
        AssertIs(1000.5, "m", Statistics.Total(Kilometer, Q(50, "cm")));
    }

    [Fact]
    public void A_method_that_writes_to_its_array_gets_a_copy()
    {
        double[] meters = [3, 1, 2];

        AssertIs(2, "m", Statistics.Median(Series("m", meters)));
        Assert.Equal([3, 1, 2], meters);
    }

    [Fact]
    public void A_method_that_only_reads_gets_the_callers_memory()
    {
        var meters = new double[10_000];
        var series = Series("m", meters);

        Assert.True(Statistics.IsOver(series, meters));
        Assert.Equal(0, AllocatedBy(() => Statistics.Mean(series)));
    }

    [Fact]
    public void A_private_method_of_a_partial_type_has_its_overload() => AssertIs(1000, "m", Statistics.ThroughPrivate(Kilometer));

    [Fact]
    public void Interface_methods_and_overrides_are_reached()
    {
        AssertIs(200, "W", new Pump().Power(Q(2, "L/s"), Q(1, "bar")));
        AssertIs(2000, "m", ((Pump)new BoosterPump()).Head(Kilometer));
    }

    [Fact]
    public void The_proxy_leaves_plain_methods_alone()
    {
        var pump = new Pump();

        Assert.Same(pump, UnitProxy.Wrap<IPump>(pump));
    }

    [Fact]
    public void A_struct_is_changed_in_place()
    {
        var odometer = default(Odometer);

        odometer.Add(Kilometer);

        Assert.Equal(1000, odometer.Meters);
    }

    [Fact]
    public void Generic_and_nested_types_are_covered()
    {
        AssertIs(1000, "m", Outer<int>.Tagged(Kilometer).Item2);
        AssertIs(1000, "m", new Outer<int>.Inner().Echo(Kilometer, "tag"));
    }

    [Fact]
    public void Overloads_and_units_come_from_a_referenced_assembly() => AssertIs(2, "smoot", Bridges.Twice(new Quantity(67, "in")));
}
