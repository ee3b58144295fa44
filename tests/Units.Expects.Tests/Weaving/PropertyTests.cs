using System.Reflection;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;

namespace Units.Tests.Weaving;

/// <summary>The ways into a property that only a weaver can reach.</summary>
public class PropertyTests
{
    private static readonly Quantity Kilometer = Q(1, "km");
    private static readonly Quantity Wrong = Q(1, "cd");

    [Fact]
    public void An_initializer_is_checked_by_a_declaration_on_the_setter_alone()
    {
        AssertIs(2000, "m", new Preset(Q(2, "km")).Depth);
        AssertIs(0, "m", new Preset(0).Depth);
        Assert.Throws<DimensionalityError>(() => new Preset(Q(3, "kg")));
    }

    [Fact]
    public void An_initializer_is_converted_or_refused_before_it_is_stored()
    {
        AssertIs(0.3048, "m", Stored<Quantity>(new Fan(), nameof(Fan.Head)));
        Assert.Equal("Full", Assert.Throws<DimensionalityError>(() => new Gauge(Wrong)).ParameterName);
    }

    [Fact]
    public void A_constructors_assignment_is_converted_or_refused_on_every_branch()
    {
        var speed = Q(1, "rad/s");

        AssertIs(5000, "W", Stored<Quantity>(new Fan(), nameof(Fan.Rating)));
        AssertIs(2000, "W", Stored<Quantity>(new Fan(Q(2, "kW"), speed), nameof(Fan.Rating)));
        AssertIs(2, "kW", Stored<Quantity>(new Fan(Q(2, "kW"), speed), nameof(Fan.Backup)));
        Assert.Equal(Unit.Parse("W"), Stored<Quantity>(new Fan(null, speed), nameof(Fan.Rating)).Unit);
        Assert.Equal("Rating", Assert.Throws<DimensionalityError>(() => new Fan(Wrong, speed)).ParameterName);
    }

    [Fact]
    public void Init_is_checked()
    {
        Assert.Equal(2 * Math.PI, new Fan { Speed = Q(60, "rpm") }.Speed.Value, 1e-15);
        Assert.Throws<DimensionalityError>(() => new Fan { Speed = Wrong });
    }

    [Fact]
    public void Temperatures_convert_alike_the_first_time_and_once_their_unit_is_known() => Assert.All(
        [Q(100, "degC"), Q(100, "degC"), Q(212, "degF"), Q(373.15, "K"), Q(212, "degF"), Q(100, "degC")],
        boiling => AssertIs(373.15, "K", new Fan { Inlet = boiling }.Inlet));

    [Fact]
    public void Static_properties_are_checked()
    {
        AssertIs(340, "m/s", Fan.Sound);
        Assert.Equal(2000, Fan.Mass.Value);
        Assert.Throws<DimensionalityError>(() => Fan.Sound = Wrong);
    }

    [Fact]
    public void What_an_accessor_puts_in_the_field_keyword_comes_out_with_the_unit()
    {
        AssertIs(0.005, "m", new Fan().Gap);
        AssertIs(0, "m", new Fan { Gap = Q(-1, "mm") }.Gap);
        AssertIs(2000, "m", new Fan().Lazy!.Value);
        AssertIs(1000, "m", new Fan { Split = Kilometer }.Split);
    }

    [Fact]
    public void A_computed_value_in_a_wrong_unit_is_refused()
    {
        var error = Assert.Throws<DimensionalityError>(() => new Fan().Broken);

        Assert.StartsWith("Fan.Broken: its value has the wrong units.", error.Message);
        Assert.Equal("Broken", error.ParameterName);
    }

    [Fact]
    public void A_computed_sequence_stays_lazy() => AssertIs(3000, "m", new Fan().Marks.ElementAt(2));

    [Fact]
    public void Extension_properties_are_checked_each_by_its_own_declaration()
    {
        var fan = new Fan();

        fan.Size = Q(2, "m");

        AssertIs(2, "m", fan.Head);
        AssertIs(200, "cm", fan.Size);
        AssertIs(3, "km", Fan.Reach);
        AssertIs(1, "mm", new List<int> { 7 }.Size);
        Assert.True("abc".Size.IsBare);
    }

    [Fact]
    public void A_struct_is_changed_in_place_and_its_default_has_the_unit()
    {
        var gauge = new Gauge(Q(2, "bar")) { Reading = Q(1, "kPa") };

        AssertIs(200_000, "Pa", gauge.Full);
        Assert.Equal(1000, gauge.Reading.Value);
        AssertIs(0, "Pa", default(Gauge).Full);
    }

    [Fact]
    public void Generic_types_are_checked()
    {
        var road = new Labelled<string>("road", Kilometer);

        AssertIs(1000, "m", Stored<Quantity>(road, nameof(road.Length)));
        AssertIs(1000, "m", road.Lengths["road"]);
        AssertIs(1609.344, "m", Labelled<int>.Longest);
    }

    [Fact]
    public void A_declaration_is_inherited_across_assemblies_and_by_overrides()
    {
        AssertIs(1000, "m", Stored<Quantity>(new Shaft { Depth = Kilometer }, nameof(Shaft.Depth)));
        AssertIs(2000, "m", Stored<Quantity>(new Mine(), nameof(Mine.Depth)));
        Assert.Throws<DimensionalityError>(() => new Mine { Depth = Wrong });
    }

    [Fact]
    public void With_is_checked_as_the_parameter_is()
    {
        var beam = new Beam(Q(3, "ft"), 1);

        AssertIs(1000, "m", Stored<Quantity>(beam with { Span = Kilometer }, nameof(Beam.Span)));
        AssertIs(7, "kg", (beam with { Mass = 7 }).Mass);
        Assert.Equal("Span", Assert.Throws<DimensionalityError>(() => beam with { Span = Wrong }).ParameterName);
    }

    [Fact]
    public void With_is_checked_in_derived_records_and_record_structs()
    {
        var girder = new Girder(Kilometer, null);

        AssertIs(60, "s", (girder with { Period = Q(1, "min") }).Period!.Value);
        Assert.Throws<DimensionalityError>(() => girder with { Span = Wrong });
        Assert.Throws<DimensionalityError>(() => new Pulse(Q(1, "s")) with { Width = Wrong });
        Assert.Throws<DimensionalityError>(() => new Rod(Kilometer) with { Length = Wrong });
    }

    [Fact]
    public void A_records_list_is_converted_by_with_and_stays_one_list()
    {
        var route = new Route<int>([], (Kilometer, Q(1, "h")), 0) with { Legs = [Kilometer] };

        AssertIs(1000, "m", route.Legs[0]);
        Assert.Same(route.Legs, route.Legs);
        Assert.Throws<DimensionalityError>(() => route with { Last = (Kilometer, Kilometer) });
    }

    [Fact]
    public void A_records_property_can_be_declared_or_written_on_its_own()
    {
        var slab = new Slab(Kilometer, Kilometer) with { Width = Q(2, "km") };

        Assert.Equal(1000, new Duct(Kilometer, Kilometer).Width.Value);
        AssertIs(2000, "m", slab.Width);
        AssertIs(1e6, "mm", slab.Depth);
    }

    [Fact]
    public void An_ordinary_constructor_declares_no_property() =>
        AssertIs(1, "km", (new Plate(Kilometer) with { Width = Kilometer }).Width);

    [Fact]
    public void A_record_with_an_unset_property_is_copied_and_equals_what_json_makes_of_it()
    {
        var beam = new Beam(Kilometer, 1);

        var read = JsonSerializer.Deserialize<Beam>(JsonSerializer.Serialize(beam with { }))!;

        Assert.Equal(beam, read);
        Assert.Equal(beam.GetHashCode(), read.GetHashCode());
    }

    [Fact]
    public void Json_is_converted_or_refused()
    {
        Assert.Equal(2, JsonSerializer.Deserialize<Fan>("""{"Gap":"200 cm"}""")!.Gap.Value);
        Assert.Equal("Head", Assert.Throws<DimensionalityError>(() => JsonSerializer.Deserialize<Fan>("""{"Head":"2 s"}""")).ParameterName);
        Assert.Equal("Span", Assert.Throws<DimensionalityError>(() => JsonSerializer.Deserialize<Beam>("{}")).ParameterName);
    }

    [Fact]
    public void What_is_written_straight_to_the_field_is_converted_or_refused_when_it_is_read()
    {
        var fan = new Fan();

        FieldOf(fan, nameof(Fan.Speed)).SetValue(fan, (Magnitude)Q(1, "krad/s"));
        FieldOf(fan, nameof(Fan.Head)).SetValue(fan, Wrong);

        Assert.Equal(1000, fan.Speed.Value);
        Assert.Throws<DimensionalityError>(() => fan.Head);
    }

    [Fact]
    public void Setting_and_getting_allocate_nothing()
    {
        var (fan, gauge) = (new Behaviour.Properties(), new Gauge(Q(1, "bar")));
        var (pressure, warm, curve) = (Q(1, "psi"), Q(20, "degC"), Series("m", 1));

        Assert.Equal(0, AllocatedBy(() => fan.Head = fan.Head + Kilometer));
        Assert.Equal(0, AllocatedBy(() => (gauge.Reading, fan.Limit, fan.Inlet) = (pressure, gauge.Reading, warm)));
        Assert.Equal(0, AllocatedBy(() => (fan.Wear, fan.Bore, fan.Curve) = (Kilometer, Kilometer, curve)));
    }

    [Fact]
    public void A_container_finds_the_properties_of_a_sealed_class_woven()
    {
        var road = new Labelled<string>("road", Kilometer);

        using var provider = new ServiceCollection().AddSingleton(road).AddSingleton<Mine>().AddUnitChecking().BuildServiceProvider();

        Assert.Same(road, provider.GetRequiredService<Labelled<string>>());
    }

    /// <summary>The backing field's value, which shows a way in that only the getter would have mended.</summary>
    private static T Stored<T>(object owner, string property) => (T)FieldOf(owner, property).GetValue(owner)!;

    private static FieldInfo FieldOf(object owner, string property) =>
        owner.GetType().GetField($"<{property}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic)!;
}
