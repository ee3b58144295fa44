namespace Units.Tests.Quantities;

/// <summary>An uncertainty in another unit than its value's means the same to the parser and to the constructor.</summary>
public class UncertaintyTests
{
    [Theory]
    [InlineData("400 ppm", "2 %", 8)]
    [InlineData("-5 mg/kg", "10 %", 0.5)]
    [InlineData("90 deg", "10 %", 9)]
    [InlineData("200 byte", "1 %", 2)]
    [InlineData("10 MHz", "20 ppm", 0.0002)]
    [InlineData("45 %", "2 %", 2)]
    [InlineData("2 %", "50 ppm", 0.005)]
    [InlineData("0.5 dimensionless", "2 %", 0.02)]
    [InlineData("10 dBm", "0.1 bel", 1)]
    public void A_percentage_is_a_share_unless_it_is_the_values_own_unit(string value, string uncertainty, double expected)
    {
        Assert.Equal(expected, Measurement.Parse($"{value} ± {uncertainty}").Uncertainty.Magnitude);
        Assert.Equal(expected, new Measurement(Quantity.Parse(value), Quantity.Parse(uncertainty)).Uncertainty.Magnitude);
    }

    [Theory]
    [InlineData("10 dB", "5 %")]
    [InlineData("10 dBm", "5 %")]
    [InlineData("50 %", "1 dB")]
    [InlineData("20 degC", "5 %")]
    public void An_uncertainty_with_two_meanings_is_refused(string value, string uncertainty)
    {
        Assert.Contains("Give it in", Assert.Throws<UnitSyntaxError>(() => Measurement.Parse($"{value} ± {uncertainty}")).Message);
        Assert.Throws<DimensionalityError>(() => new Measurement(Quantity.Parse(value), Quantity.Parse(uncertainty)));
    }
}
