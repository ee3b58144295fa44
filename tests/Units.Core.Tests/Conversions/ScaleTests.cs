namespace Units.Tests.Conversions;

/// <summary>Units whose conversion is more than a factor: offsets, kinds and logarithms.</summary>
public class ScaleTests
{
    [Theory]
    [InlineData(100, "degC", 212, "degF")]
    [InlineData(-40, "degF", -40, "degC")]
    [InlineData(98.6, "degF", 37, "degC")]
    [InlineData(293.15, "K", 20, "degC")]
    [InlineData(0, "K", -459.67, "degF")]
    [InlineData(10, "delta_degC", 18, "delta_degF")]
    [InlineData(9, "degF/min", 5, "K/min")]
    [InlineData(0, "psig", 1, "atm")]
    [InlineData(1, "barg", 201.325, "kPa")]
    public void Offsets_apply_to_points_alone(double value, string from, double expected, string to) => Assert.Equal(expected, Q(value, from).In(to));

    [Fact]
    public void Points_subtract_to_a_difference_and_take_one()
    {
        AssertIs(20, "delta_degC", Q(30, "degC") - Q(50, "degF"));
        AssertIs(25, "degC", Q(20, "degC") + Q(9, "delta_degF"));
        AssertIs(25, "degC", Q(5, "delta_degC") + Q(20, "degC"));
    }

    [Fact]
    public void Points_are_neither_added_nor_scaled() => Assert.All<Func<Quantity, Quantity>>(
        [point => point + point, point => 2 * point, point => point / 2, point => point * Q(1, "m"), point => point.Pow(2), point => -point],
        operation => Assert.Throws<OffsetUnitError>(() => operation(Q(20, "degC"))));

    [Fact]
    public void A_point_is_not_a_difference() => Assert.Throws<DimensionalityError>(() => Q(20, "degC").To("delta_degC"));

    [Theory]
    [InlineData("rad/s", "1/s")]
    [InlineData("1/s", "Hz")]
    [InlineData("Gy", "J/kg")]
    public void A_kind_can_be_dropped_or_added(string from, string to) => Assert.Equal(3, Q(3, from).In(to));

    [Theory]
    [InlineData("rpm", "Hz", "rotation")]
    [InlineData("Hz", "rad/s", "rotation")]
    [InlineData("Bq", "Hz", "decay")]
    [InlineData("Gy", "Sv", "equivalent dose")]
    [InlineData("bit", "rad", "information")]
    [InlineData("C", "K", "degC")]
    [InlineData("ms-1", "km/h", "m s-1")]
    [InlineData("lb", "N", "lbf")]
    [InlineData("mb", "hPa", "mbar")]
    [InlineData("AU", "km", "'au'")]
    [InlineData("dpi", "1/mm", "1/in")]
    [InlineData("kt", "kg", "kilotonne")]
    [InlineData("gpm", "m", "geopotential_meter")]
    [InlineData("pt", "mm", "'point'")]
    [InlineData("W/mK", "W/(m*K)", "(m*K)")]
    public void A_refusal_names_its_likely_cause(string from, string to, string hint)
    {
        var error = Assert.Throws<DimensionalityError>(() => Q(60, from).To(to));

        Assert.Contains(hint, error.Message);
        Assert.Equal(Unit.Parse(from), error.From);
        Assert.Equal(Unit.Parse(to), error.To);
        Assert.Equal(error, Assert.Single(error.Errors));
    }

    [Theory]
    [InlineData(30, "dBm", 1, "W")]
    [InlineData(100, "mW", 20, "dBm")]
    [InlineData(0, "dBW", 30, "dBm")]
    [InlineData(20, "dB", 100, "")]
    [InlineData(20, "dBV", 10, "V")]
    [InlineData(3, "octave", 8, "")]
    [InlineData(1000, "", 3, "decade")]
    [InlineData(1, "Np", 20 / 2.302585092994046, "dB")]
    public void Logarithmic_units_convert(double value, string from, double expected, string to) => Assert.Equal(expected, Q(value, from).In(to), 1e-14);

    [Fact]
    public void Levels_take_gains_and_are_not_added()
    {
        AssertIs(13, "dBm", Q(10, "dBm") + Q(3, "dB"));
        AssertIs(7, "dB", Q(10, "dBm") - Q(3, "dBm"));
        Assert.Throws<OffsetUnitError>(() => Q(10, "dBm") + Q(10, "dBm"));
    }
}
