namespace Units.Tests.Behaviour;

/// <summary>Declared properties behind an interface. The weaver's tests and the proxy's both run it.</summary>
public abstract class PropertySuite(IProperties pump)
{
    private static readonly Quantity Kilometer = Q(1, "km");

    [Fact]
    public void A_setter_stores_the_converted_value()
    {
        pump.Head = Kilometer;

        Assert.Equal(1000, pump.Stored.Head);
        AssertIs(1000, "m", pump.Head);
    }

    [Fact]
    public void The_error_names_the_property_and_the_old_value_stays()
    {
        pump.Head = Kilometer;

        var error = Assert.Throws<DimensionalityError>(() => pump.Head = Q(2, "kg"));

        Assert.Equal(
            """
            Properties.Head: the new value has the wrong units.
              Head: Cannot convert from 'kilogram' ([mass]) to 'meter' ([length])
            """,
            error.Message);
        Assert.Equal("Head", error.ParameterName);
        AssertIs(1000, "m", pump.Head);
    }

    [Fact]
    public void A_magnitude_reads_as_a_number_and_keeps_its_unit()
    {
        pump.Flow = Q(2, "L/s");

        Assert.Equal(0.002, pump.Flow.Value);
        AssertIs(0.002, "m^3/s", pump.Flow);
    }

    [Fact]
    public void A_computed_property_gets_its_unit_or_is_converted()
    {
        (pump.Flow, pump.Head) = (Q(0.5, "m^3/s"), Q(500, "m"));

        AssertIs(1800, "m^3", pump.PerHour);
        AssertIs(0.5, "km", pump.ByDefault);
    }

    [Fact]
    public void A_bare_number_is_refused_unless_the_declaration_is_lenient()
    {
        pump.Lenient = Bare(3);

        AssertIs(3, "m", pump.Lenient);
        Assert.Throws<DimensionalityError>(() => pump.Head = Bare(3));
        Assert.Throws<DimensionalityError>(() => pump.Head = Bare(0));
    }

    [Fact]
    public void A_property_that_was_never_set_is_zero_in_its_unit()
    {
        AssertIs(0, "m", pump.Head);
        AssertIs(0, "m^3/s", pump.Flow);
        AssertIs(0, "m", pump.Wear.Value);
    }

    [Fact]
    public void Null_passes_through()
    {
        (pump.Limit, pump.Inlet, pump.Curve, pump.Log) = (null, null, null, null);

        Assert.All(new object?[] { pump.Limit, pump.Inlet, pump.Curve, pump.Log }, Assert.Null);
    }

    [Fact]
    public void Nullables_measurements_and_series_are_converted()
    {
        pump.Limit = Q(2, "bar");
        pump.Inlet = Q(20, "degC");
        pump.Wear = new(2, 0.5, "mm");
        pump.Curve = Series("km", 1, 2);

        AssertIs(200_000, "Pa", pump.Limit.Value);
        Assert.Equal(293.15, pump.Inlet.Value.Value);
        AssertIs(0.0005, "m", pump.Wear.Uncertainty);
        AssertIs([1000, 2000], "m", pump.Curve);
        Assert.Same(pump.Curve, pump.Curve);
    }

    [Fact]
    public void A_dataset_is_converted_once_and_keeps_what_is_added_to_it()
    {
        var given = new Dataset { { "speed", Series("km/h", 36) } };

        pump.Log = given;
        pump.Log.Add("depth", Series("ft", 1));

        AssertIs([10], "m/s", pump.Log["speed"]);
        Assert.Equal(["speed", "depth"], pump.Log.Names);
        Assert.Equal(["speed"], given.Names);
        Assert.Equal("speed", Assert.Throws<DimensionalityError>(() => pump.Log = []).VariableName);
    }

    [Fact]
    public void A_read_only_list_is_a_converted_copy()
    {
        List<Quantity> marks = [Kilometer];

        pump.Marks = marks;
        marks.Add(Q(1, "s"));

        AssertIs(1000, "m", Assert.Single(pump.Marks));
        Assert.Contains("Marks[1]: Cannot convert", Assert.Throws<DimensionalityError>(() => pump.Marks = marks).Message);
    }

    [Fact]
    public void A_dimension_converts_nothing_and_lets_the_unset_value_go_round()
    {
        var unset = pump.Bore;

        pump.Bore = unset;
        pump.Bore = Q(2, "in");

        Assert.True(unset.IsBare);
        AssertIs(2, "in", pump.Bore);
        Assert.Throws<DimensionalityError>(() => pump.Bore = Q(2, "s"));
        Assert.Throws<DimensionalityError>(() => pump.Bore = Bare(2));
    }

    [Fact]
    public void A_context_applies()
    {
        pump.Light = Q(500, "nm");

        Assert.Equal(599.584916, pump.Light.Magnitude, 1e-10);
    }

    [Fact]
    public void A_setter_inherits_the_declaration_of_an_interface_that_has_only_the_getter()
    {
        ((IRerated)pump).Rating = Q(5, "kW");

        Assert.Equal(5000, pump.Stored.Rating);
    }

    [Fact]
    public void An_explicit_implementation_and_the_classs_own_declaration_are_checked()
    {
        (pump.Explicit, pump.Mass) = (Kilometer, Q(1, "t"));

        AssertIs(1000, "m", pump.Explicit);
        AssertIs(1000, "kg", pump.Mass);
        Assert.Equal("Explicit", Assert.Throws<DimensionalityError>(() => pump.Explicit = Q(1, "s")).ParameterName);
    }
}
