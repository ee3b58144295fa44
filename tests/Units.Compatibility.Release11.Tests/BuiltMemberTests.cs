using System.Collections.Immutable;
using Units.Recorder.Library;

namespace Units.Tests;

/// <summary>Calls the properties, records, collections and grids that release 1.1 wove and generated code for.</summary>
public class BuiltMemberTests
{
    private static readonly Quantity Kilometer = Q(1, "km");
    private static readonly Quantity Kilogram = Q(1, "kg");

    [Fact]
    public void A_property_converts_its_initializer_and_what_is_set()
    {
        var survey = new Survey { Bore = Q(1, "in"), Count = 3 };

        AssertIs(3.048, "m", survey.Length);
        Assert.Equal(25.4, survey.Bore.Value);
        Assert.True(survey.Count.IsBare);
    }

    [Fact]
    public void A_property_keeps_its_value_after_a_refusal()
    {
        var survey = new Survey { Length = Kilometer };

        Assert.Equal("Length", Assert.Throws<DimensionalityError>(() => survey.Length = Kilogram).ParameterName);
        Assert.Throws<DimensionalityError>(() => survey.Length = 5);
        AssertIs(1000, "m", survey.Length);
    }

    [Fact]
    public void A_property_that_was_never_set_reads_as_zero()
    {
        AssertIs(0, "mm", new Survey().Bore);
        Assert.True(new Survey().Wall.Value.IsBare);
    }

    [Fact]
    public void A_record_checks_new_and_with()
    {
        var beam = new Beam(Kilometer) with { Mass = Q(2, "t"), Sag = Q(5, "mm"), Supports = [Q(50, "cm")] };

        AssertIs(1000, "m", beam.Span);
        Assert.Equal(2000, beam.Mass!.Value.Value);
        AssertIs(0.005, "m", beam.Sag!.Value);
        AssertIs(0.5, "m", beam.Supports[0]);
        Assert.Throws<DimensionalityError>(() => beam with { Span = Kilogram });
    }

    [Fact]
    public void A_record_struct_converts_points_and_compares_what_its_getters_give()
    {
        var reading = new Reading(Q(20, "degC"), Q(1, "bar"));

        Assert.Equal(293.15, reading.Temperature.Value);
        AssertIs(100_000, "Pa", reading.Pressure);
        Assert.Equal(default, default(Reading) with { Pressure = Q(0, "Pa") });
    }

    [Fact]
    public void Woven_methods_convert_collections()
    {
        var measured = new Measurement(2, 0.5, "km");

        AssertIs(6000, "m", WovenCollections.Firsts([Kilometer], [Kilometer], new() { [0] = measured }, measured));
        AssertIs(1000, "m", WovenCollections.Find(new Dictionary<string, Quantity> { ["road"] = Kilometer }, "road"));
        AssertIs(1000, "m", WovenTuples.One(new(Kilometer)));
    }

    [Fact]
    public void A_bad_element_is_named()
    {
        var error = Assert.Throws<DimensionalityError>(() => new Beam(Kilometer) { Supports = [Kilometer, Kilogram] });

        Assert.Contains("Supports[1]", error.Message);
    }

    [Fact]
    public void Grids_are_converted_and_keep_their_labels()
    {
        var heights = new DataArray(new double[,] { { 1, 2 } }, "km", "y", "x");

        AssertIs([100_000, 200_000], "cm", WovenCollections.Grid(heights).Values);
        AssertIs([100_000, 200_000], "cm", WovenCollections.FirstGrid([heights]).Values);
        AssertIs([2000, 4000], "m", Shaft.Sum(heights, heights).Values);
        Assert.Equal(["y", "x"], Shaft.Sum(heights, heights).Dimensions);
    }

    [Fact]
    public void A_generated_constructor_converts_collections()
    {
        var shaft = new Shaft(new List<Quantity> { Kilometer }, ImmutableArray.Create(Q(50, "cm")), new() { [0] = Q(2, "m") });

        Assert.Equal(1002.5, shaft.Meters);
    }

    /// <summary>The second call takes the shortcut that the first one left.</summary>
    [Fact]
    public void A_generated_overload_converts_a_point_each_time()
    {
        AssertIs(294.15, "K", Shaft.Warmed(Q(20, "degC")));
        AssertIs(274.15, "K", Shaft.Warmed(Q(0, "degC")));
    }

    [Fact]
    public void An_inherited_method_is_checked_through_its_interface() => AssertIs(1000, "m", ((IGauge)new Gauge()).Read(Kilometer));
}
