using System.Globalization;

namespace Units.Tests;

public class DecimalTests
{
    [Theory]
    [InlineData(300, "g", "kg", "0.3")]
    [InlineData(0.7, "cm", "mm", "7")]
    [InlineData(-98.6, "degC", "degF", "-145.48")]
    [InlineData(1, "in", "ft", "0.0833333333333333333333333333")]
    [InlineData(2, "ft", "yd", "0.6666666666666666666666666667")]
    [InlineData(1.0 / 3, "h", "min", "20")]
    [InlineData(30, "dBm", "W", "1")]
    [InlineData(7.9e25, "km", "m", "79000000000000000000000000000")]
    [InlineData(0, "km", "m", "0")]
    public void A_decimal_is_exact_and_has_no_trailing_zeros(double number, string from, string to, string expected) =>
        Assert.Equal(expected, Q(number, from).InDecimal(to).ToString(CultureInfo.InvariantCulture));

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(8e28)]
    [InlineData(1e-29)]
    public void A_number_that_does_not_fit_is_refused(double meters) => Assert.Throws<RangeError>(() => Q(meters, "m").InDecimal("m"));

    [Fact]
    public void Fifteen_digits_come_back_unchanged()
    {
        var random = new Random(28);
        for (var i = 0; i < 2000; i++)
        {
            var digits = random.NextInt64(1_000_000_000_000_000);
            var number = new decimal((int)digits, (int)(digits >> 32), 0, isNegative: i % 2 == 0, scale: (byte)random.Next(29));

            Assert.Equal(number, Quantity.FromDecimal(number, "kg").InDecimal("kg"));
        }
    }
}
