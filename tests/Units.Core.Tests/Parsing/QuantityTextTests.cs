using System.Globalization;
using CsCheck;

namespace Units.Tests.Parsing;

public class QuantityTextTests
{
    [Theory]
    [InlineData("12.5km/h", "", 12.5, "km/h")]
    [InlineData("1,234,567.5 m", "", 1234567.5, "m")]
    [InlineData("1.234,5 m", "de-DE", 1234.5, "m")]
    [InlineData("1 234,5 m", "fr-FR", 1234.5, "m")]
    [InlineData("−4.5e-3 A", "", -0.0045, "A")]
    [InlineData("2.5 × 10³ Pa", "", 2500, "Pa")]
    [InlineData("3/4 in", "", 0.75, "in")]
    [InlineData("2 3/8 in", "", 2.375, "in")]
    [InlineData("1½ cup", "", 1.5, "cup")]
    [InlineData("6 ft 9 in", "", 81, "in")]
    [InlineData("5'11\"", "", 71, "in")]
    [InlineData("-1 h 30 min", "", -90, "min")]
    [InlineData("12°30'", "", 750, "arcminute")]
    [InlineData("45%", "", 45, "percent")]
    public void Numbers_are_read_as_people_write_them(string text, string culture, double magnitude, string unit) =>
        AssertIs(magnitude, unit, Quantity.Parse(text, new CultureInfo(culture)));

    [Theory]
    [InlineData("1,5 m", "")]
    [InlineData("12,34,5 m", "")]
    [InlineData("1.5 m", "de-DE")]
    [InlineData("12 34 m", "")]
    [InlineData("9 in 6 ft", "")]
    [InlineData("6 ft 9 kg", "")]
    [InlineData("20.0(5) m", "")]
    [InlineData("1/0 m", "")]
    [InlineData("1e999 m", "")]
    [InlineData("m", "")]
    [InlineData("", "")]
    public void Text_that_could_give_a_wrong_number_is_refused(string text, string culture) =>
        Assert.Throws<UnitSyntaxError>(() => Quantity.Parse(text, new CultureInfo(culture)));

    [Fact]
    public void The_threads_culture_is_not_used()
    {
        CultureInfo.CurrentCulture = new("de-DE");

        Assert.Equal("1.234 meter", Quantity.Parse("1.234 m").ToString());
    }

    [Fact]
    public void A_number_alone_is_bare() => Assert.True(Quantity.Parse("12.5").IsBare);

    [Fact]
    public void A_number_is_read_as_the_framework_reads_it() => Seeded.ForAll(
        Gen.Select(Gen.Long[0, long.MaxValue], Gen.Int[1, 19], Gen.Int[0, 19], Gen.Int[-40, 40]),
        20_000,
        number =>
        {
            var digits = $"{number.Item1:D19}"[^number.Item2..];
            var mantissa = number.Item3 < digits.Length ? digits.Insert(number.Item3, ".") : digits;
            var text = number.Item4 % 2 == 0 ? mantissa : $"{mantissa}e{number.Item4}";
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Quantity.Parse(text + " m").Magnitude);
        });

    [Fact]
    public void A_unit_seen_before_is_read_with_no_allocation() => Assert.Equal(0, AllocatedBy(() => Quantity.Parse("12.5 km/h")));
}
