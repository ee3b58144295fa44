using System.Text.Json;

namespace Units.Tests.Quantities;

/// <summary>Points, differences, decibels and the bare zero.</summary>
public class PointTests
{
    [Theory]
    [InlineData(300, "K", 20, "degC", 6.85, "delta_K")]
    [InlineData(500, "degR", 32, "degF", 8.33, "delta_degR")]
    [InlineData(301.325, "kPa", 1, "barg", 100, "delta_kPa")]
    [InlineData(301_325, "N/m^2", 1, "barg", 1, "delta_barg")]
    public void Taking_a_point_away_leaves_a_difference(double a, string left, double b, string right, double expected, string unit)
    {
        var difference = Q(a, left) - Q(b, right);

        Assert.Equal(expected, difference.Magnitude, 1e-9);
        Assert.Equal(unit, difference.Unit.ToString("cf").Replace("°", "deg"));
        Assert.Throws<DimensionalityError>(() => difference.To(right));
        Assert.Equal(difference.Unit, JsonSerializer.Deserialize<Quantity>(JsonSerializer.Serialize(difference)).Unit);
    }

    [Fact]
    public void A_difference_less_kelvins_is_a_difference() => AssertIs(5, "delta_degC", Q(10, "delta_degC") - Q(5, "K"));

    [Fact]
    public void A_gauge_pressure_less_a_plain_one_shows_both_remedies()
    {
        var error = Assert.Throws<OffsetUnitError>(() => Q(30, "psig") - Q(5, "psi"));

        Assert.Matches("drop.*'delta_psi_gauge'.*absolute.*'psi_gauge'", error.Message);
        AssertIs(25, "psig", Q(30, "psig") - Q(5, "delta_psi"));
    }

    [Theory]
    [InlineData("degF", 18, "delta_degF")]
    [InlineData("mK", 10_000, "delta_mK")]
    [InlineData("m", 10, "delta_K")]
    public void A_difference_stays_one_in_preferred_units(string preferred, double expected, string unit) =>
        AssertIs(expected, unit, Q(10, "delta_degC").ToPreferred(preferred));

    [Fact]
    public void A_user_may_define_the_name_of_a_plain_units_difference()
    {
        var registry = new UnitRegistry();
        registry.Define("delta_K = kelvin");

        Assert.Equal(Unit.Parse("K"), registry.ParseUnit("delta_K"));
        Assert.Throws<DeclarationError>(() => registry.Define("delta_degC = kelvin"));
    }

    [Theory]
    [InlineData("m")]
    [InlineData("K")]
    [InlineData("delta_degF")]
    [InlineData("dB")]
    [InlineData("dBm")]
    public void A_bare_zero_goes_with_any_unit_that_has_no_offset(string unit)
    {
        Assert.True(Q(-3, unit) < Bare(0));
        Assert.True(Bare(0) < Q(3, unit));
        Assert.True(Q(0, unit) == Bare(0));
        Assert.True(Q(0, unit).IsClose(Bare(0)));
        AssertIs(3, unit, Bare(0) + Q(3, unit));
        AssertIs([3], unit, Series(unit, 3) - Bare(0));
        Assert.Equal(new Measurement(3, 1, unit), Bare(0) + new Measurement(3, 1, unit));
    }

    [Fact]
    public void A_zero_with_a_unit_is_not_the_default_value() => Assert.NotEqual(default, Q(0, "m"));

    [Fact]
    public void A_bare_zero_is_refused_where_it_has_two_meanings()
    {
        Assert.Throws<DimensionalityError>(() => Q(-5, "degC") > Bare(0));
        Assert.Throws<DimensionalityError>(() => Q(5, "psig") + Bare(0));
        Assert.Throws<DimensionalityError>(() => Bare(0) - Q(5, "dBm"));
        Assert.Throws<DimensionalityError>(() => new Measurement(0, 1, Unit.None) + new Measurement(3, 1, "m"));
    }

    [Fact]
    public void A_loss_per_length_times_any_length_is_a_gain()
    {
        var loss = Q(0.25, "dB/km") * Q(500, "m");

        AssertIs(2.875, "dBm", Q(3, "dBm") - loss);
        AssertIs(3.125, "dBm", loss + Q(3, "dBm"));
        Assert.Single(new HashSet<Quantity> { loss, Q(0.125, "dB") });
        Assert.Equal(Math.Pow(10, 0.0125), loss.In(""), 1e-14);
    }
}
