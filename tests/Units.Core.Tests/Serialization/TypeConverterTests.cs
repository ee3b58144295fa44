using System.ComponentModel;
using System.Globalization;
using CsCheck;

namespace Units.Tests.Serialization;

/// <summary>The text that settings, Newtonsoft.Json and the set-ups for other serializers store.</summary>
public class TypeConverterTests
{
    public static TheoryData<string> Cultures => ["", "de-DE", "fr-FR", "sv-SE"];

    [Theory]
    [MemberData(nameof(Cultures))]
    public void Every_double_and_unit_survives(string culture) =>
        Seeded.ForAll(Gen.Select(Seeded.AnyDouble, Seeded.AnyUnit), 1000, sample =>
        {
            var (number, unit) = sample;
            var quantity = RoundTrip(new Quantity(number, unit), culture);
            var measured = RoundTrip(new Measurement(number, 0.125, unit), culture);
            var series = RoundTrip(new QuantityArray([number, 1234.5], unit), culture);

            Assert.All([quantity.Magnitude, measured.Value.Magnitude, series.Values[0]], read => Assert.Equal(number, read));
            Assert.All([quantity.Unit, measured.Unit, series.Unit, RoundTrip(unit, culture)], read => Assert.Equal(unit, read));
            Assert.Equal(0.125, measured.Uncertainty.Magnitude);
            Assert.Equal(unit.Dimension, RoundTrip(unit.Dimension, culture));
        });

    [Fact]
    public void No_unit_stays_apart_from_a_plain_ratio()
    {
        Assert.Equal(Unit.None, RoundTrip(Unit.None));
        Assert.Equal(Unit.Dimensionless, RoundTrip(Unit.Dimensionless));
        Assert.True(RoundTrip(new QuantityArray([1], Unit.None)).IsBare);
        Assert.False(RoundTrip(new QuantityArray([1], Unit.Dimensionless)).IsBare);
    }

    [Fact]
    public void An_empty_series_keeps_its_unit() => AssertIs([], "kg", RoundTrip(Series("kg")));

    [Theory]
    [InlineData("1, 2 m", "square brackets")]
    [InlineData("[1,000, 2,000] m", "'1,000' is not a number")]
    [InlineData("[1, , 2] m", "'' is not a number")]
    [InlineData("[m] 1.0 2.0", "'m' is not a number")]
    [InlineData("[1] metr", "meter")]
    public void A_bad_series_is_refused_with_the_cause(string text, string cause)
    {
        var converter = TypeDescriptor.GetConverter(typeof(QuantityArray));

        Assert.Contains(cause, Assert.Throws<FormatException>(() => converter.ConvertFromInvariantString(text)).Message);
    }

    private static T RoundTrip<T>(T value, string cultureName = "")
    {
        var (converter, culture) = (TypeDescriptor.GetConverter(typeof(T)), CultureInfo.GetCultureInfo(cultureName));
        return (T)converter.ConvertFromString(null, culture, converter.ConvertToString(null, culture, value)!)!;
    }
}
