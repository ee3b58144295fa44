using System.Text.Json;
using Units.Serialization;
using static Units.Tests.Recorded;

namespace Units.Tests;

/// <summary>What 1.0 stored in spellings that have since been corrected.</summary>
public class Version1Tests
{
    private static readonly UnitRegistry Version1 = UnitRegistry.Version1;

    private static readonly JsonSerializerOptions AsVersion1 = new()
    {
        Converters =
        {
            new QuantityJsonConverter(Version1),
            new UnitJsonConverter(Version1),
            new MeasurementJsonConverter(Version1),
            new QuantityArrayJsonConverter(Version1),
        },
    };

    [Fact]
    public void Every_prefix_on_every_unit_opens() =>
        AssertHasEveryPrefix(Json<Dictionary<string, Unit[]>>("prefixed.json", AsVersion1));

    [Fact]
    public void Every_prefix_on_every_unit_opens_in_the_default_registry_once_rewritten() =>
        AssertHasEveryPrefix(Rewritten<Unit[]>("prefixed.json"));

    [Fact]
    public void Every_kind_of_value_opens_in_the_default_registry_once_rewritten()
    {
        ForEveryUnit(Rewritten<Unit>("units.json"), AssertMeans);
        ForEveryUnit(Rewritten<Quantity>("quantities.json"), (name, quantity) => AssertMeans(name, quantity.Unit));
        ForEveryUnit(Rewritten<Measurement>("measurements.json"), (name, measured) => AssertMeans(name, measured.Unit));
        ForEveryUnit(Rewritten<QuantityArray>("arrays.json"), (name, series) => AssertMeans(name, series.Unit));
    }

    [Fact]
    public void Every_text_reads_back_once_rewritten() => ForEveryUnit(Table("units.tsv"), (name, texts) =>
        Assert.All(texts, text => AssertMeans(name, Unit.Parse(Version1.ParseUnit(text).ToString("~D")))));

    /// <summary>These change with no error, so the upgrade guide names each.</summary>
    [Fact]
    public void Few_stored_symbols_have_another_meaning_now()
    {
        var changed = StoredSymbols().Where(text => Unit.TryParse(text, out var unit) && unit != Version1.ParseUnit(text));

        Assert.Equal(
            ["Eb", "Eib", "MiU", "MmHg", "Pib", "TR", "Tib", "asb", "doz", "foz", "hph", "nt"],
            changed.Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_error_for_every_withdrawn_symbol_names_the_registry_that_reads_it()
    {
        // Each error looks for suggestions, which is slow, so one in forty stands for the rest.
        var withdrawn = StoredSymbols().Where(text => !Unit.TryParse(text, out _)).Where((_, index) => index % 40 == 0).ToList();

        Assert.NotEmpty(withdrawn);
        Assert.All(withdrawn, text =>
            Assert.Contains("UnitRegistry.Version1", Assert.ThrowsAny<UnitError>(() => Unit.Parse(text)).Message));
    }

    [Theory]
    [InlineData("5 mt", 5, "kg")]
    [InlineData("250 kCal", 250_000, "kcal")]
    [InlineData("100 mbps", 0.1, "bps")]
    [InlineData("10*9/L", 90, "1/L")]
    [InlineData("2 bar(g)", 2, "bar*g")]
    [InlineData("3 damp", 0.3, "A")]
    [InlineData("5ft1", 5, "ft")]
    [InlineData("2 Nm3", 2, "J^3")]
    [InlineData("1 cycle/s", 60, "rpm")]
    public void A_corrected_spelling_is_read_as_it_was(string text, double magnitude, string unit) =>
        Assert.Equal(magnitude, Version1.ParseQuantity(text).In(Unit.Parse(unit)));

    [Fact]
    public void Case_is_ignored_as_it_was() => Assert.Equal(Unit.Parse("kbit"), Version1.ParseUnit("KB", ignoreCase: true));

    [Fact]
    public void A_definition_by_a_withdrawn_symbol_loads_there()
    {
        const string Definition = "sack_of_1_0 = 50 mt";

        Assert.Contains("Version1", Assert.Throws<AmbiguousUnitError>(() => new UnitRegistry().Define(Definition)).Message);
        Version1.Define(Definition);
        Assert.Equal(50, Version1.ParseQuantity("1 sack_of_1_0").In("kg"));
    }

    private static IEnumerable<string> StoredSymbols() =>
        Json<Dictionary<string, string[]>>("prefixed.json").Values.SelectMany(symbols => symbols);

    private static Dictionary<string, T> Rewritten<T>(string file)
    {
        var rewritten = JsonSerializer.Serialize(Json<Dictionary<string, T>>(file, AsVersion1));
        return JsonSerializer.Deserialize<Dictionary<string, T>>(rewritten)!;
    }

    private static void AssertHasEveryPrefix(Dictionary<string, Unit[]> stored)
    {
        // SI Brochure, table 7, from quetta to quecto; then IEC 80000-13, from kibi to yobi.
        int[] powersOfTen = [30, 27, 24, 21, 18, 15, 12, 9, 6, 3, 2, 1, -1, -2, -3, -6, -9, -12, -15, -18, -21, -24, -27, -30];
        var binary = Enumerable.Range(1, 8).Select(power => Math.ScaleB(1, 10 * power));
        double[] sizes = [.. powersOfTen.Select(power => Number($"1e{power}")), .. binary];

        Assert.NotEmpty(stored);
        Assert.All(stored, pair => Assert.All(sizes.Zip(pair.Value), prefixed =>
        {
            // The recorder joined the two names, and "centigrade" is the degree Celsius.
            var isCentigrade = (prefixed.First, pair.Key) is (0.01, "grade");
            var (size, unit) = isCentigrade ? (1, "degC") : (prefixed.First, pair.Key);
            Assert.Equal(size, new Quantity(1, prefixed.Second).In(unit));
        }));
    }
}
