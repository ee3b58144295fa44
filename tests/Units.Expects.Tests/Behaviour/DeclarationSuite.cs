namespace Units.Tests.Behaviour;

/// <summary>Each row of the table of declarations. The weaver's tests and the proxy's both run it.</summary>
public abstract class DeclarationSuite(IDeclarations service)
{
    [Fact]
    public void Arguments_are_converted_and_the_result_gets_its_unit() => AssertIs(0.5, "m/s", service.Speed(Q(3.6, "km"), Q(2, "h")));

    [Fact]
    public void Every_bad_argument_is_reported_and_the_body_does_not_run()
    {
        var error = Assert.Throws<DimensionalityError>(() => service.Speed(Q(3, "kg"), Q(2, "K")));

        Assert.Equal(
            """
            Declared.Speed: 2 arguments have the wrong units.
              distance: Cannot convert from 'kilogram' ([mass]) to 'meter' ([length])
              time: Cannot convert from 'kelvin' ([temperature]) to 'second' ([time])
            """,
            error.Message);
        Assert.Equal(["distance", "time"], error.Errors.Select(each => Assert.IsType<DimensionalityError>(each).ParameterName));
        Assert.Equal("distance", error.ParameterName);
        Assert.Equal(Unit.Parse("kg"), error.From);
        Assert.Equal(Unit.Parse("m"), error.To);
        Assert.Equal(0, service.Runs);
    }

    [Fact]
    public void One_fault_gives_one_entry() =>
        Assert.Equal("time", Assert.Single(Assert.Throws<DimensionalityError>(() => service.Speed(Q(3, "m"), Q(2, "K"))).Errors).ParameterName);

    [Fact]
    public void More_source_units_than_are_remembered_stay_right_on_many_threads()
    {
        (string Unit, double Meters)[] units = [("km", 1000), ("m", 1), ("ft", 0.3048), ("in", 0.0254), ("mi", 1609.344), ("mm", 0.001), ("nmi", 1852)];

        Parallel.For(0, 7000, i => AssertIs(units[i % 7].Meters, "m/s", service.Speed(Q(1, units[i % 7].Unit), Q(1, "s"))));
    }

    [Fact]
    public void Units_go_to_parameters_by_name() => Assert.Equal((3000, 120), service.Named(time: Q(2, "min"), distance: Q(3, "km")));

    [Fact]
    public void Units_can_stand_on_the_parameter_and_the_result() => AssertIs(3000, "m", service.OnParameter(Q(3, "km")));

    [Fact]
    public void Null_skips_an_ordinary_parameter() => Assert.Equal((3000, "x", 120, 7), service.Skipping(Q(3, "km"), "x", Q(2, "min"), 7));

    [Fact]
    public void A_quantity_parameter_arrives_converted_with_its_unit() => AssertIs(3000, "m", service.AsQuantity(Q(3, "km")));

    [Fact]
    public void Offset_units_are_converted_as_points() => Assert.Equal(373.15, service.Kelvins(Q(212, "degF")));

    [Fact]
    public void A_dimension_checks_and_converts_nothing()
    {
        AssertIs(3, "knot", service.AnySpeed(Q(3, "knot")));
        Assert.Contains("[length] / [time]", Assert.Throws<DimensionalityError>(() => service.AnySpeed(Q(3, "kg"))).Message);
    }

    [Fact]
    public void A_star_takes_any_unit_but_no_bare_number()
    {
        AssertIs(3, "psi", service.Anything(Q(3, "psi")));
        Assert.Throws<DimensionalityError>(() => service.Anything(Bare(3)));
    }

    [Fact]
    public void The_first_argument_gives_a_variable_its_unit()
    {
        AssertIs(1, "km^2", service.Area(Q(2, "km"), Q(500, "m")));
        AssertIs(1e6, "m^2", service.Area(Q(500, "m"), Q(2, "km")));
        Assert.Equal("height", Assert.Throws<DimensionalityError>(() => service.Area(Q(2, "km"), Q(1, "s"))).ParameterName);
    }

    [Fact]
    public void A_relation_may_come_before_its_variables() => Assert.Equal(5e6, service.Related(Q(5, "kg km^2"), Q(1, "m"), Q(1, "kg")));

    [Fact]
    public void Each_element_of_a_tuple_gets_its_unit()
    {
        var (time, speed, label) = service.Fall(Q(2000, "cm"));

        AssertIs(2, "s", time);
        AssertIs(20, "m/s", speed);
        Assert.Equal("down", label);
    }

    [Fact]
    public void A_bare_number_is_refused_in_strict_mode() =>
        Assert.Contains("bare number", Assert.Throws<DimensionalityError>(() => service.Speed(Bare(3), Q(2, "s"))).Message);

    [Fact]
    public void A_bare_number_is_in_the_declared_unit_when_not_strict()
    {
        Assert.Equal(3, service.Lenient(3));
        Assert.Equal(3000, service.Lenient(Q(3, "km")));
        Assert.Throws<DimensionalityError>(() => service.Lenient(Q(3, "s")));
    }

    [Fact]
    public void Only_plain_dimensionless_takes_a_bare_number()
    {
        Assert.Equal((0.5, 25, 2), service.Ratios(0.5, Q(0.25, "m/m"), Q(2, "rad")));
        Assert.Equal(0.5, service.Ratios(Q(50, "%"), Q(1, "%"), Q(2, "rad")).Plain);
        Assert.Equal(["percent", "angle"], Assert.Throws<DimensionalityError>(() => service.Ratios(1, Bare(1), Bare(1))).Errors.Select(error => error.ParameterName));
    }

    [Fact]
    public void A_result_with_a_unit_is_converted_or_refused()
    {
        AssertIs(3000, "m", service.InMeters(Q(3, "km")));
        Assert.StartsWith("Declared.InMeters: 1 result has the wrong units.", Assert.Throws<DimensionalityError>(() => service.InMeters(Q(3, "s"))).Message);
    }

    [Theory]
    [InlineData(1500, "1/min")]
    [InlineData(25, "1/s")]
    [InlineData(9000, "deg/s")]
    public void The_rotation_context_counts_turns_on_every_call(double number, string unit)
    {
        Assert.Equal(1500, service.Revolutions(Q(number, unit)));
        Assert.Equal(1500, service.Revolutions(Q(number, unit)));
    }

    [Fact]
    public void A_context_acts_only_where_it_is_declared()
    {
        Assert.Equal(299_792.458 / 532, service.Terahertz(Q(532, "nm")), 1e-10);
        Assert.Throws<DimensionalityError>(() => Q(532, "nm").To("THz"));
    }

    [Fact]
    public void A_checked_magnitude_keeps_its_unit_when_passed_on() => Assert.Equal(3000, service.PassOn(Q(300_000, "cm"), service));

    [Fact]
    public void A_time_span_is_a_time() => AssertIs(0.5, "m/s", service.Speed(Q(3.6, "km"), TimeSpan.FromHours(2)));

    [Fact]
    public void A_unit_from_a_referenced_assembly_is_known() => Assert.Equal(1, service.Smoots(Q(67, "in")));

    [Fact]
    public void The_bodys_own_exception_keeps_its_type_and_line()
    {
        var error = Assert.Throws<InvalidOperationException>(() => service.Fail(Q(1, "m")));

        Assert.Contains($"Declared.cs:line {error.Message}", error.StackTrace);
    }
}
