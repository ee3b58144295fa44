using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace Units.Tests;

/// <summary>The files that one release wrote through Units.Recorder. They are never edited.</summary>
internal static class Recorded
{
    // The numbers that the recorder stored in every unit.
    public const double First = 2.5;
    public const double Second = -40;
    public const double Uncertainty = 0.125;

    /// <summary>The release that this project tests against, such as "1.0".</summary>
    public static readonly string Release = typeof(Recorded).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "Release").Value!;

    /// <summary>The recorder's name for each unit, with its dimension and what the two numbers were in base units.</summary>
    private static readonly Dictionary<string, string[]> Meanings = Table("meanings.tsv");

    /// <summary>The recorded units whose symbols are withdrawn. The tests of <see cref="UnitRegistry.Version1"/> open those.</summary>
    public static string[] Corrected { get; } = Release == "1.0" ? ["millibyte", "microbyte"] : [];

    public static string PathOf(string file) => Checkout.PathOf($"tests/Units.Compatibility.Tests/Release{Release}/{file}");

    public static T Json<T>(string file, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(File.ReadAllText(PathOf(file)), options)!;

    public static IEnumerable<string[]> Rows(string file) => File.ReadLines(PathOf(file)).Select(line => line.Split('\t'));

    /// <summary>The rest of each row, by its first cell.</summary>
    public static Dictionary<string, string[]> Table(string file) => Rows(file).ToDictionary(row => row[0], row => row[1..]);

    /// <summary>The spellings of each line of the release's definitions that is of one sort, with the name first.</summary>
    public static List<string[]> Names(string sort) => [.. Rows("names.tsv").Where(row => row[0] == sort).Select(row => row[1..])];

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Gives each value of a list the name of its unit. The recorder kept them in one order.</summary>
    public static Dictionary<string, T> ByUnit<T>(List<T> stored)
    {
        Assert.Equal(Meanings.Count, stored.Count);
        return Meanings.Keys.Zip(stored).ToDictionary();
    }

    /// <summary>Checks what was stored for each unit, and that no unit is missing.</summary>
    public static void ForEveryUnit<T>(Dictionary<string, T> stored, Action<string, T> check)
    {
        Assert.Equal(Meanings.Keys.Except(Corrected), stored.Keys.Except(Corrected));
        Assert.All(stored, pair => check(pair.Key, pair.Value));
    }

    /// <summary>Asserts that a unit is the one that the release knew by a name, and amounts to what it did then.</summary>
    public static void AssertMeans(string name, Unit unit)
    {
        var meaning = Meanings[name];

        Assert.Equal(Unit.Parse(name), unit);
        Assert.Equal(meaning[0], unit.Dimension.ToString());
        Assert.Equal(Number(meaning[1]), new Quantity(First, unit).ToBaseUnits().Magnitude);
        Assert.Equal(Number(meaning[2]), new Quantity(Second, unit).ToBaseUnits().Magnitude);
    }

    public static void AssertQuantity(string name, Quantity quantity)
    {
        Assert.Equal(First, quantity.Magnitude);
        AssertMeans(name, quantity.Unit);
    }

    public static void AssertMeasurement(string name, Measurement measured)
    {
        AssertQuantity(name, measured.Value);
        Assert.Equal(Uncertainty, measured.Uncertainty.Magnitude);
        AssertMeans(name, measured.Unit);
    }

    public static void AssertSeries(string name, QuantityArray series)
    {
        Assert.Equal([First, Second], series.Values.ToArray());
        AssertMeans(name, series.Unit);
    }
}
