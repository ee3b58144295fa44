using System.Globalization;
using static Units.Tests.Recorded;

namespace Units.Tests;

public class StoredJsonTests
{
    [Fact]
    public void Every_unit_opens() => ForEveryUnit(Json<Dictionary<string, Unit>>("units.json"), AssertMeans);

    [Fact]
    public void A_quantity_in_every_unit_opens() => ForEveryUnit(Json<Dictionary<string, Quantity>>("quantities.json"), (name, quantity) =>
    {
        Assert.Equal(First, quantity.Magnitude);
        AssertMeans(name, quantity.Unit);
    });

    [Fact]
    public void A_measurement_in_every_unit_opens() => ForEveryUnit(Json<Dictionary<string, Measurement>>("measurements.json"), (name, measured) =>
    {
        Assert.Equal(First, measured.Value.Magnitude);
        Assert.Equal(Uncertainty, measured.Uncertainty.Magnitude);
        AssertMeans(name, measured.Unit);
    });

    [Fact]
    public void A_series_in_every_unit_opens() => ForEveryUnit(Json<Dictionary<string, QuantityArray>>("arrays.json"), (name, series) =>
    {
        Assert.Equal([First, Second], series.Values.ToArray());
        AssertMeans(name, series.Unit);
    });

    [Fact]
    public void Every_prefix_on_every_unit_opens()
    {
        // SI Brochure, table 7, from quetta to quecto; then IEC 80000-13, from kibi to yobi.
        int[] powersOfTen = [30, 27, 24, 21, 18, 15, 12, 9, 6, 3, 2, 1, -1, -2, -3, -6, -9, -12, -15, -18, -21, -24, -27, -30];
        var binary = Enumerable.Range(1, 8).Select(power => Math.ScaleB(1, 10 * power));
        double[] sizes = [.. powersOfTen.Select(power => Number($"1e{power}")), .. binary];
        var stored = Json<Dictionary<string, Unit[]>>("prefixed.json");

        Assert.NotEmpty(stored);
        Assert.All(stored, pair => Assert.All(sizes.Zip(pair.Value), prefixed =>
        {
            // The recorder joined the two names, and "centigrade" is the degree Celsius.
            var isCentigrade = (prefixed.First, pair.Key) is (0.01, "grade");
            var (size, unit) = isCentigrade ? (1, "degC") : (prefixed.First, pair.Key);
            Assert.Equal(size, new Quantity(1, prefixed.Second).In(unit));
        }));
    }

    [Theory]
    [InlineData("numbers.json", "meter")]
    [InlineData("bare-numbers.json", "")]
    public void Numbers_open_bit_for_bit(string file, string unit)
    {
        var stored = Json<Dictionary<string, Quantity>>(file);

        Assert.Equal(stored.Keys, stored.Values.Select(quantity => quantity.Magnitude.ToString("R", CultureInfo.InvariantCulture)));
        Assert.Equal([unit], stored.Values.Select(quantity => quantity.Unit.ToString()).Distinct());
    }

    [Fact]
    public void A_dataset_opens_with_its_order_units_and_gaps()
    {
        var dataset = Json<Dataset>("dataset.json");

        Assert.Equal(["wind", "température", "level", "time", "values", "unit"], dataset.Names);
        AssertIs([3, 4.5, double.NaN], "m/s", dataset["wind"]);
        AssertIs([-40, 20, 36.6], "degC", dataset["température"]);
        AssertIs([double.PositiveInfinity, double.NegativeInfinity], "dimensionless", dataset["values"]);
        AssertIs([], "kg", dataset["unit"]);
    }

    [Fact]
    public void A_dataset_opens_with_its_attributes()
    {
        var dataset = Json<Dataset>("dataset.json");

        Assert.True(dataset["level"].IsBare);
        Assert.Equal([new("units", "hPa"), new("positive", "down")], dataset.GetAttributes("level"));
        Assert.Equal("Wind \"10 m\"", dataset.GetAttributes("wind")["long_name"]);
        Assert.Equal("days since 2000-01-01", dataset.GetAttributes("time")["units"]);
        AssertIs([1000, 850], "hPa", dataset.Quantify()["level"]);
    }
}
