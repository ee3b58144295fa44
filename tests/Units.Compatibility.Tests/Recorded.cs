using System.Globalization;
using System.Text.Json;

namespace Units.Tests;

/// <summary>The files that release 1.0 wrote through Units.Recorder. They are never edited.</summary>
internal static class Recorded
{
    // The numbers that the recorder stored in every unit.
    public const double First = 2.5;
    public const double Second = -40;
    public const double Uncertainty = 0.125;

    /// <summary>The recorder's name for each unit, with its dimension and what the two numbers were in base units.</summary>
    private static readonly Dictionary<string, string[]> Meanings = Table("meanings.tsv");

    /// <summary>The recorded units whose symbols are withdrawn. <see cref="Version1Tests"/> opens those.</summary>
    public static string[] Corrected { get; } = ["millibyte", "microbyte"];

    public static string PathOf(string file) => Checkout.PathOf($"tests/Units.Compatibility.Tests/Release1.0/{file}");

    public static T Json<T>(string file, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(File.ReadAllText(PathOf(file)), options)!;

    public static IEnumerable<string[]> Rows(string file) => File.ReadLines(PathOf(file)).Select(line => line.Split('\t'));

    /// <summary>The rest of each row, by its first cell.</summary>
    public static Dictionary<string, string[]> Table(string file) => Rows(file).ToDictionary(row => row[0], row => row[1..]);

    /// <summary>The spellings of each line of 1.0's definitions that is of one sort, with the name first.</summary>
    public static List<string[]> Names(string sort) => [.. Rows("names.tsv").Where(row => row[0] == sort).Select(row => row[1..])];

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Checks what was stored for each unit, and that no unit is missing.</summary>
    public static void ForEveryUnit<T>(Dictionary<string, T> stored, Action<string, T> check)
    {
        Assert.Equal(Meanings.Keys.Except(Corrected), stored.Keys.Except(Corrected));
        Assert.All(stored, pair => check(pair.Key, pair.Value));
    }

    /// <summary>Asserts that a unit is the one that 1.0 knew by a name, and amounts to what it did then.</summary>
    public static void AssertMeans(string name, Unit unit)
    {
        var meaning = Meanings[name];

        Assert.Equal(Unit.Parse(name), unit);
        Assert.Equal(meaning[0], unit.Dimension.ToString());
        Assert.Equal(Number(meaning[1]), new Quantity(First, unit).ToBaseUnits().Magnitude);
        Assert.Equal(Number(meaning[2]), new Quantity(Second, unit).ToBaseUnits().Magnitude);
    }
}
