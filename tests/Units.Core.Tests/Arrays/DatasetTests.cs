namespace Units.Tests.Arrays;

public class DatasetTests
{
    private readonly Dataset _raw = new()
    {
        { "wind", new double[] { 36, 72 }, new Dictionary<string, string> { ["units"] = "km h-1", ["long_name"] = "Wind" } },
        { "temperature", new double[] { 0, 100 }, new Dictionary<string, string> { ["units"] = "degree_C" } },
        { "station", new double[] { 7, 8 } },
    };

    [Fact]
    public void Attributes_become_units_and_go_back_after_a_conversion()
    {
        var converted = _raw.Quantify().To(new Dictionary<string, string> { ["wind"] = "m/s" });
        var written = converted.Dequantify();

        AssertIs([10, 20], "m/s", converted["wind"]);
        Assert.Equal(["wind", "temperature", "station"], written.Names);
        Assert.Equal(new Dictionary<string, string> { ["long_name"] = "Wind", ["units"] = "m s-1" }, written.GetAttributes("wind"));
        Assert.True(converted["station"].IsBare);
        Assert.True(written["wind"].IsBare);
        Assert.Equal("°C", converted.Dequantify("~P").GetAttributes("temperature")["units"]);
    }

    [Fact]
    public void A_mapping_takes_the_place_of_an_attribute() => AssertIs([36, 72], "knot", _raw.Quantify(new Dictionary<string, string> { ["wind"] = "knot" })["wind"]);

    [Fact]
    public void Every_bad_or_missing_variable_is_reported_and_the_input_is_kept()
    {
        var dataset = _raw.Quantify();

        var error = Assert.Throws<DimensionalityError>(() =>
            dataset.To(new Dictionary<string, string> { ["rain"] = "mm", ["wind"] = "kg", ["temperature"] = "kelvn", ["station"] = "m" }));

        Assert.Equal(["wind", "temperature", "station", "rain"], error.Errors.Select(fault => fault.VariableName));
        Assert.IsType<UndefinedUnitError>(error.Errors[1]);
        AssertIs([36, 72], "km/h", dataset["wind"]);
    }

    [Fact]
    public void A_variable_is_never_relabelled()
    {
        Assert.Throws<DimensionalityError>(() => _raw.Quantify().Quantify(new Dictionary<string, string> { ["wind"] = "m/s" }));
        Assert.Contains("Quantify()", Assert.Throws<DimensionalityError>(() => _raw.To(new Dictionary<string, string> { ["wind"] = "m/s" })).Message);
    }

    [Fact]
    public void It_prints_one_aligned_line_for_each_variable()
    {
        var dataset = new Dataset { { "a", Series("m", [.. Enumerable.Range(0, 100).Select(i => i / 99.0)]) } };

        Assert.Equal("a  (100) [m] 0.0 0.0101 0.0202 ... 0.9899 1.0", dataset.ToString(45));
        Assert.Equal("wind         (2) [km/h] 36.0 72.0\ntemperature  (2) [°C]   0.0 100.0\nstation      (2)        7.0 8.0", _raw.Quantify().ToString());
    }
}
