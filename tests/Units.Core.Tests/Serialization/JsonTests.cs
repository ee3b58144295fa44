using System.Text.Json;
using System.Text.Json.Serialization;
using CsCheck;
using Units.Serialization;

namespace Units.Tests.Serialization;

public partial class JsonTests
{
    /// <summary>What users have stored. It must open in every later release, so it is never edited.</summary>
    private const string Format1 = """
        {"Speed":{"value":12.5,"unit":"km / h"},"Count":{"value":"NaN","unit":null},"Unit":"kg * m / s ** 2",
        "Length":{"value":20,"uncertainty":0.5,"unit":"m"},"Series":{"values":[1,"-Infinity"],"unit":"\u00B0C"},
        "Table":{"wind":{"values":[3],"unit":"m / s","attributes":{"long_name":"Wind"}},"id":{"values":[7],"unit":null}}}
        """;

    private static readonly JsonSerializerOptions NumbersInQuotes = new() { NumberHandling = JsonNumberHandling.WriteAsString };

    [Fact]
    public void Format_1_opens_whole_and_is_written_as_it_was()
    {
        var stored = JsonSerializer.Deserialize<Stored>(Format1)!;

        AssertIs(12.5, "km/h", stored.Speed);
        Assert.True(stored.Count.IsBare);
        Assert.True(double.IsNaN(stored.Count.Magnitude));
        Assert.Equal(Unit.Parse("N"), stored.Unit);
        Assert.Equal(new Measurement(20, 0.5, "m"), stored.Length);
        AssertIs([1, double.NegativeInfinity], "degC", stored.Series);
        AssertIs([3], "m/s", stored.Table["wind"]);
        Assert.Equal(Format1.ReplaceLineEndings(""), JsonSerializer.Serialize(stored));
    }

    [Fact]
    public void A_source_generated_context_needs_no_set_up() =>
        Assert.Equal(Format1.ReplaceLineEndings(""), JsonSerializer.Serialize(JsonSerializer.Deserialize(Format1, Generated.Default.Stored), Generated.Default.Stored));

    [Fact]
    public void A_quantity_is_also_read_from_text() => AssertIs(12.5, "km/h", JsonSerializer.Deserialize<Quantity>("\"12.5 km/h\""));

    [Fact]
    public void A_measurement_is_also_read_from_text() => Assert.Equal(new Measurement(20, 0.5, "m"), JsonSerializer.Deserialize<Measurement>("\"20.0(5) m\""));

    [Fact]
    public void Every_double_and_unit_survives_the_round_trip() => Seeded.ForAll(Gen.Select(Seeded.AnyDouble, Seeded.AnyUnit), 4000, sample =>
    {
        var read = JsonSerializer.Deserialize<Quantity>(JsonSerializer.Serialize(new Quantity(sample.Item1, sample.Item2)));
        Assert.Equal($"{sample.Item1:R}", $"{read.Magnitude:R}");
        Assert.Equal(sample.Item2, read.Unit);
    });

    [Theory]
    [InlineData("""{"value":1,"unit":"metr"}""", "meter")]
    [InlineData("""{"value":1}""", "\"unit\" is missing")]
    [InlineData("""{"value":1,"uncertainty":1,"unit":"m"}""", "\"uncertainty\" is unknown")]
    [InlineData("""{"value":1e999,"unit":"m"}""", "fits a double")]
    [InlineData("\"1,5 m\"", "1,5")]
    [InlineData("""{"value":"1.5","unit":"m"}""", "AllowReadingFromString")]
    [InlineData("""{"value":null,"unit":"m"}""", "Expected a number")]
    [InlineData("12.5", "Expected")]
    [InlineData("null", "Expected")]
    public void Bad_input_gives_the_path_and_the_cause(string json, string cause)
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Stored>($$"""{"Speed":{{json}}}"""));

        Assert.Equal("$.Speed", error.Path);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_converter_can_read_with_another_registry_whose_formatter_does_not_change_what_is_stored()
    {
        var registry = new UnitRegistry { Formatter = { DefaultFormat = ".1fL" } };
        registry.Define("smoot = 67 * inch");
        const string Json = """{"value":1.25,"unit":"smoot"}""";
        var options = new JsonSerializerOptions { Converters = { new QuantityJsonConverter(registry) } };

        Assert.Equal(Json, JsonSerializer.Serialize(JsonSerializer.Deserialize<Quantity>(Json, options), options));
    }

    [Fact]
    public void A_number_in_quotes_is_read_where_the_options_allow_it()
    {
        var web = JsonSerializerOptions.Web;

        AssertIs(1.5, "m", JsonSerializer.Deserialize<Quantity>("""{"value":"1.5","unit":"m"}""", web));
        AssertIs([1.5, 2], "m", JsonSerializer.Deserialize<QuantityArray>("""{"values":["1.5",2],"unit":"m"}""", web)!);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Quantity>("""{"value":"1,5","unit":"m"}""", web));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Quantity>("""{"value":"1e999","unit":"m"}""", web));
    }

    [Fact]
    public void Numbers_are_written_in_quotes_where_the_options_ask_for_it()
    {
        object[] values = [Q(1.5, "m"), new Measurement(2, 0.5, "m"), new Dataset { { "a", Series("m", 3) } }];

        Assert.Equal(
            """[{"value":"1.5","unit":"m"},{"value":"2","uncertainty":"0.5","unit":"m"},{"a":{"values":["3"],"unit":"m"}}]""",
            JsonSerializer.Serialize(values, NumbersInQuotes));
    }

    [Fact]
    public void A_null_in_a_series_is_a_gap()
    {
        const string Json = """{"values":[1,null],"unit":"m"}""";

        AssertIs([1, double.NaN], "m", JsonSerializer.Deserialize<QuantityArray>(Json)!);
        AssertIs([1, double.NaN], "m", JsonSerializer.Deserialize<Dataset>($$"""{"a":{{Json}}}""")!["a"]);
    }

    [Fact]
    public void No_unit_stays_apart_from_null_and_from_a_plain_ratio()
    {
        Unit?[] units = [Unit.None, null, Unit.Dimensionless];

        Assert.Equal("""["(no unit)",null,"dimensionless"]""", JsonSerializer.Serialize(units));
        Assert.Equal(units, JsonSerializer.Deserialize<Unit?[]>(JsonSerializer.Serialize(units)));
    }

    [Fact]
    public void Every_dimension_survives_the_round_trip() => Seeded.ForAll(Seeded.AnyUnit, 1000, unit =>
        Assert.Equal(unit.Dimension, JsonSerializer.Deserialize<Dimension>(JsonSerializer.Serialize(unit.Dimension))));

    [Theory]
    [InlineData("dB/km")]
    [InlineData("Np/m")]
    public void The_dimension_of_an_attenuation_survives_the_round_trip(string unit)
    {
        var dimension = Unit.Parse(unit).Dimension;

        Assert.Equal(dimension, JsonSerializer.Deserialize<Dimension>(JsonSerializer.Serialize(dimension)));
    }

    [Fact]
    public void A_dimension_that_release_1_0_wrote_opens_only_where_nothing_was_lost()
    {
        Assert.True(JsonSerializer.Deserialize<Dimension>("""{"IsDimensionless":true}""").IsDimensionless);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Dimension>("""{"IsDimensionless":false}"""));
    }

    internal sealed record Stored(Quantity Speed, Quantity Count, Unit Unit, Measurement Length, QuantityArray Series, Dataset Table);

    [JsonSerializable(typeof(Stored))]
    internal sealed partial class Generated : JsonSerializerContext;
}
