namespace Units.Tests.Quantities;

public class QuantityTests
{
    [Fact]
    public void Arithmetic_follows_the_units()
    {
        AssertIs(1.5, "km", Q(1, "km") + Q(500, "m"));
        AssertIs(-500, "m", Q(500, "m") - Q(1, "km"));
        AssertIs(6, "N m", Q(2, "N") * Q(3, "m"));
        AssertIs(1.5, "km/h", Q(3, "km") / Q(2, "h"));
        AssertIs(0.5, "1/s", 1 / Q(2, "s"));
        AssertIs(3, "m", Q(9, "m^2").Sqrt());
        AssertIs(2, "m", Q(8, "m^3").Pow(1.0 / 3));
        AssertIs(2, "m", (-2 * Unit.Parse("m")).Abs());
    }

    [Fact]
    public void Different_dimensions_are_unequal_and_cannot_be_added_or_ordered()
    {
        Assert.False(Q(1, "m") == Q(1, "s"));
        Assert.Throws<DimensionalityError>(() => Q(1, "m") + Q(1, "s"));
        Assert.Throws<DimensionalityError>(() => Q(1, "m") + 1);
        Assert.Throws<DimensionalityError>(() => Q(1, "m") < Q(1, "s"));
    }

    [Fact]
    public void Comparison_looks_through_the_units()
    {
        Assert.True(Q(1, "km") == Q(1000, "m"));
        Assert.True(Q(0, "degC") == Q(32, "degF"));
        Assert.True(Q(1, "mile") > Q(1.6, "km"));
        Assert.Single(new HashSet<Quantity> { Q(1, "ft"), Q(12, "in"), Q(304.8, "mm") });
        Assert.True(Q(0.1 + 0.2, "m").IsClose(Q(30, "cm")));
        Assert.True(Q(20, "degC").IsClose(Q(293.2, "K"), Q(0.1, "K")));
        Assert.False(Q(1, "m").IsClose(Q(1002, "mm"), Q(1, "mm")));
    }

    [Fact]
    public void A_bare_number_differs_from_a_dimensionless_quantity()
    {
        Assert.True(default(Quantity).IsBare);
        Assert.True((Bare(2) * Bare(3)).IsBare);
        Assert.False((Q(1, "m") / Q(1, "m")).IsBare);
    }

    [Fact]
    public void Units_are_equal_when_they_are_interchangeable()
    {
        Assert.Single(new HashSet<Unit> { Unit.Parse("N"), Unit.Parse("kg m/s^2"), Unit.Parse("J") / Unit.Parse("m") });
        Assert.NotEqual(Unit.Parse("Hz"), Unit.Parse("Bq"));
        Assert.Equal(Dimension.Parse("[force]/[area]"), Unit.Parse("psi").Dimension);
    }

    [Fact]
    public void A_quantity_can_be_put_in_other_terms()
    {
        Assert.Equal("2000 kg·m/s²", $"{Q(2, "kN").ToBaseUnits():~P}");
        Assert.Equal("2 km²", $"{Q(2000, "km*m").ToReducedUnits().To("km^2"):~P}");
        Assert.Equal("2000 dimensionless", $"{Q(2, "km/m").ToReducedUnits()}");
        Assert.Equal("12.5 km", $"{Q(12_500, "m").ToCompact():~P}");
        Assert.Equal("20 mg", $"{Q(2e-5, "kg").ToCompact():~P}");
        Assert.Equal("12500 ft", $"{Q(12_500, "ft").ToCompact():~P}");
        Assert.Equal("2 kW·h", $"{Q(7.2e6, "kg m^2/s^2").ToPreferred("kW", "h"):~P}");
    }

    [Fact]
    public void A_TimeSpan_converts_both_ways()
    {
        AssertIs(5400, "s", TimeSpan.FromMinutes(90));
        Assert.Equal(TimeSpan.FromMinutes(90), (TimeSpan)Q(1.5, "h"));
        Assert.Throws<DimensionalityError>(() => Q(1, "m").ToTimeSpan());
        Assert.Throws<OverflowException>(() => Q(1e6, "year").ToTimeSpan());
    }

    [Fact]
    public void Arithmetic_on_units_seen_before_allocates_nothing()
    {
        var (kilometers, meters, hours) = (Q(1, "km"), Q(2, "m"), Q(3, "h"));

        Assert.Equal(0, AllocatedBy(() => _ = (kilometers + meters) * meters / hours));
    }
}
