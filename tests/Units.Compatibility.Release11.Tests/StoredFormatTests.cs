using System.ComponentModel;
using System.Globalization;
using static Units.Tests.Recorded;

namespace Units.Tests;

/// <summary>The formats that came with release 1.1, each in every unit.</summary>
public class StoredFormatTests
{
    private static readonly CultureInfo[] SettingCultures = [CultureInfo.InvariantCulture, new("de-DE")];
    private static readonly CultureInfo[] Languages = [new("de-DE"), new("es-ES"), new("fr-FR"), new("ro-RO")];

    [Fact]
    public void Quantities_open_from_xml() => ForEveryUnit(ByUnit(FromXml<Quantity>("quantities.xml")), AssertQuantity);

    [Fact]
    public void Measurements_open_from_xml() => ForEveryUnit(ByUnit(FromXml<Measurement>("measurements.xml")), AssertMeasurement);

    [Fact]
    public void Series_open_from_xml() => ForEveryUnit(ByUnit(FromXml<QuantityArray>("arrays.xml")), AssertSeries);

    [Fact]
    public void Quantities_open_from_settings() => ForEverySetting<Quantity>("quantity-settings.tsv", AssertQuantity);

    [Fact]
    public void Measurements_open_from_settings() => ForEverySetting<Measurement>("measurement-settings.tsv", AssertMeasurement);

    [Fact]
    public void Series_open_from_their_text() => ForEverySetting<QuantityArray>("array-settings.tsv", AssertSeries);

    [Fact]
    public void Numbers_open_bit_for_bit()
    {
        var expected = Rows("numbers.tsv").Select(row => row[0]).ToList();
        var texts = Settings<QuantityArray>(Table("number-settings.tsv")["all"]);

        Assert.Equal(expected, FromXml<Quantity>("numbers.xml").Select(quantity => Exactly(quantity.Magnitude)));
        Assert.All(texts, series => Assert.Equal(expected, series.Values.ToArray().Select(Exactly)));
    }

    [Fact]
    public void Magnitudes_open_unchecked_in_their_units() => ForEveryUnit(
        Json<Dictionary<string, Magnitude>>("magnitudes.json"),
        (name, magnitude) => Assert.Equal<Magnitude>(Q(First, name), magnitude));

    [Fact]
    public void Dimensions_open() => ForEveryUnit(
        Json<Dictionary<string, Dimension>>("dimensions.json"),
        (name, dimension) => Assert.Equal(Unit.Parse(name).Dimension, dimension));

    [Fact]
    public void Translated_names_read_back() => ForEveryUnit(Table("translations.tsv"), (name, texts) =>
        Assert.All(texts.Zip(Languages, Quantity.Parse), quantity => AssertQuantity(name, quantity)));

    [Fact]
    public void A_file_with_an_import_a_group_and_a_context_loads()
    {
        var registry = new UnitRegistry();
        registry.Load(PathOf("own-contexts.txt"));

        Assert.Equal(110, registry.ParseQuantity("2 drum").In("gallon"));
        Assert.Equal(1250, registry.ParseQuantity("1 tote").In("L"));
        Assert.Equal(0.299792458, registry.ParseQuantity("1 light_nanosecond").In("m"));
        Assert.Equal(30, registry.ParseQuantity("40 L").To("kg", "depot(density = 750 kg/m^3)").Magnitude, precision: 12);
        Assert.Equal(10, registry.ParseQuantity("8000 EUR").To("kUSD", "yard_prices").Magnitude, precision: 12);
    }

    private static List<T> FromXml<T>(string file) => Xml.Read<List<T>>(File.ReadAllText(PathOf(file)));

    private static IEnumerable<T> Settings<T>(string[] texts) => texts.Zip(
        SettingCultures, (text, culture) => (T)TypeDescriptor.GetConverter(typeof(T)).ConvertFromString(null, culture, text)!);

    private static void ForEverySetting<T>(string file, Action<string, T> check) =>
        ForEveryUnit(Table(file), (name, texts) => Assert.All(Settings<T>(texts), value => check(name, value)));

    private static string Exactly(double number) => number.ToString("R", CultureInfo.InvariantCulture);
}
