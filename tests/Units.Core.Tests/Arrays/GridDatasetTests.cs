using static Units.Tests.Sounding;

namespace Units.Tests.Arrays;

public class GridDatasetTests
{
    private readonly Dataset _data = new() { { "wind", Of("m/s", 1, 2, 3, 4, 5, 6) } };

    [Fact]
    public void Grids_share_the_coordinates_in_the_unit_that_came_first()
    {
        _data.Add("air", Of("K", 1, 2, 3, 4, 5, 6).To(Named("level=kPa")));
        _data.Add("rain", new DataArray(Series("mm", 0, 2), ("time", 2)));

        AssertLabelled(_data.GetArray("air"));
        AssertIs([0, 6], "h", _data.GetArray("rain").Coordinates["time"]);
        Assert.Equal(["wind", "air", "rain"], _data.Names);
        Assert.Equal([new("time", 2), new("level", 3)], _data.Dimensions);
    }

    [Fact]
    public void A_coordinate_is_reached_by_its_name()
    {
        var converted = _data.To(Named("level=kPa"));

        AssertIs([100, 85, 50], "kPa", converted["level"]);
        AssertIs([100, 85, 50], "kPa", converted.GetArray("wind").Coordinates["level"]);
        AssertIs([100, 85, 50], "kPa", converted.GetArray("level").Values);
        Assert.Equal("kPa", converted.Dequantify().GetAttributes("level")["units"]);
        AssertIs([1000, 850, 500], "hPa", _data.Coordinates["level"]);
    }

    [Fact]
    public void An_array_that_is_named_after_its_dimension_is_its_coordinate()
    {
        var file = new Dataset
        {
            { "rain", new DataArray(Series("mm", 0, 2), ("time", 2)) },
            { "time", new DataArray(Series("h", 0, 6), ("time", 2)) },
        };

        AssertIs(2, "mm", file.GetArray("rain").Select("time", Q(6, "h"))[[]]);
        Assert.Equal(["rain"], file.Names);
    }

    [Fact]
    public void A_grid_that_does_not_fit_leaves_the_dataset_as_it_was()
    {
        var before = _data.ToString();
        var shorter = new DataArray(Series("K", 1, 2), ("site", 1), ("level", 2));
        var shifted = new DataArray(Series("K", 1, 2), ("site", 1), ("time", 2)).WithCoordinate("time", Series("h", 0, 12));

        Assert.Matches("level: 2.*level: 3", Assert.Throws<ArgumentException>(() => _data.Add("air", shorter)).Message);
        Assert.Contains("6 h and 12 h", Assert.Throws<ArgumentException>(() => _data.Add("air", shifted)).Message);
        Assert.Throws<ArgumentException>(() => _data.Add("wind", shifted.SelectAt("time", 0)));
        Assert.Equal(before, _data.ToString());
    }

    [Fact]
    public void No_name_is_both_a_variable_and_a_dimension()
    {
        Assert.Throws<ArgumentException>(() => _data.Add("level", Series("m", 1, 2, 3)));
        Assert.Throws<ArgumentException>(() => _data.Add("gust", new DataArray(Series("m", 1), ("wind", 1))));
        Assert.Throws<ArgumentException>(() => _data.Add("x", new DataArray(Series("m", 1), ("x", 1), ("y", 1))));
    }

    [Fact]
    public void Plain_series_line_up_as_arrays()
    {
        var table = new Dataset { { "distance", new([10, 20], "m") }, { "time", new([2, 5], "s") } };

        AssertIs([5, 4], "m/s", (table.GetArray("distance") / table.GetArray("time")).Values);
    }

    [Fact]
    public void The_summary_shows_dimensions_coordinates_and_variables() => Assert.Equal(
        """
        Dimensions: (time: 2, level: 3)
        Coordinates:
          time   (time)  [h]   0.0 6.0
          level  (level) [hPa] 1000 850.0 500.0
        Variables:
          wind  (time, level) [m/s] 1.0 2.0 ... 6.0
        """.ReplaceLineEndings("\n"),
        _data.ToString(43));
}
