namespace Units.Tests.Quantities;

public class PowerTests
{
    [Theory]
    [InlineData(105, "%", 360, 1.05)]
    [InlineData(1_000_100, "ppm", 100, 1.0001)]
    [InlineData(95, "%", -400, 0.95)]
    [InlineData(1000, "mm/m", 200, 1)]
    public void A_ratio_does_not_overflow_before_its_value_does(double number, string unit, double exponent, double ratio)
    {
        var expected = Math.Pow(ratio, exponent);
        var measured = new Measurement(number, number / 1e6, unit).Pow(exponent).To("");

        Assert.Equal(expected, Q(number, unit).Pow(exponent).In(""), expected * 1e-12);
        Assert.Equal(expected * Math.Abs(exponent) / 1e6, measured.Uncertainty.Magnitude, expected * 1e-12);
    }

    [Fact]
    public void Interest_compounds_without_overflow()
    {
        var (rate, expected) = (Q(105, "%"), Math.Pow(1.05, 360));
        var (single, series, measured) = (Q(1, ""), Series("", 1), new Measurement(1, 0.01, ""));
        for (var month = 0; month < 360; month++)
        {
            (single, series, measured) = (single * rate, series * rate, measured * rate);
        }

        Assert.Equal(expected, single.In(""), expected * 1e-12);
        Assert.Equal(expected, series[0].In(""), expected * 1e-12);
        Assert.Equal(expected / 100, measured.Uncertainty.In(""), expected * 1e-12);
    }

    [Fact]
    public void An_amount_with_a_dimension_compounds_without_overflow()
    {
        var grown = Enumerable.Repeat(Q(105, "%"), 360).Aggregate(Q(2, "kg"), (amount, rate) => amount * rate);

        Assert.Equal(2, grown.In("kg") / Math.Pow(1.05, 360), 1e-11);
    }

    [Fact]
    public void A_power_allocates_nothing()
    {
        var speed = Q(3, "km/h");

        Assert.Equal(0, AllocatedBy(() => speed.Pow(2)));
    }

    [Fact]
    public void A_low_power_keeps_its_unit() => AssertIs(9, "%^2", Q(3, "%").Pow(2));

    [Fact]
    public void A_power_that_would_overflow_is_taken_in_base_units() => AssertIs(1, "m^200", Q(1000, "mm").Pow(200));
}
