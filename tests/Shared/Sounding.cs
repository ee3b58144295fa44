namespace Units.Tests;

/// <summary>The grid that tests of labelled arrays start from.</summary>
internal static class Sounding
{
    /// <summary>Six values over two times, 0 h and 6 h, and three levels: 1000, 850 and 500 hPa.</summary>
    public static DataArray Of(string unit, params double[] values) =>
        new DataArray(Series(unit, values), ("time", 2), ("level", 3))
            .WithCoordinate("time", Series("h", 0, 6))
            .WithCoordinate("level", Series("hPa", 1000, 850, 500));

    /// <summary>Attributes or units by name, each written as "name=text".</summary>
    public static Dictionary<string, string> Named(params string[] pairs) =>
        pairs.Select(pair => pair.Split('=', 2)).ToDictionary(sides => sides[0], sides => sides[1]);

    public static void AssertLabelled(DataArray actual)
    {
        Assert.Equal(["time", "level"], actual.Dimensions);
        AssertIs([0, 6], "h", actual.Coordinates["time"]);
        AssertIs([1000, 850, 500], "hPa", actual.Coordinates["level"]);
    }
}
