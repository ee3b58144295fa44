using System.Globalization;
using System.Text.Json;
using static Units.Tests.Recorded;

namespace Units.Tests;

public class StoredJsonTests
{
    [Fact]
    public void Every_unit_opens() => ForEveryUnit(Uncorrected<Unit>("units.json"), AssertMeans);

    [Fact]
    public void A_quantity_in_every_unit_opens() => ForEveryUnit(Uncorrected<Quantity>("quantities.json"), AssertQuantity);

    [Fact]
    public void A_measurement_in_every_unit_opens() => ForEveryUnit(Uncorrected<Measurement>("measurements.json"), AssertMeasurement);

    [Fact]
    public void A_series_in_every_unit_opens() => ForEveryUnit(Uncorrected<QuantityArray>("arrays.json"), AssertSeries);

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

    private static Dictionary<string, T> Uncorrected<T>(string file) => Json<Dictionary<string, JsonElement>>(file)
        .Where(pair => !Corrected.Contains(pair.Key))
        .ToDictionary(pair => pair.Key, pair => pair.Value.Deserialize<T>()!);
}
