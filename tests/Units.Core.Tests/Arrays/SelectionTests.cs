using static Units.Tests.Sounding;

namespace Units.Tests.Arrays;

public class SelectionTests
{
    private readonly DataArray _wind = Of("m/s", 1, 2, 3, 4, 5, 6);

    [Fact]
    public void A_label_is_found_in_any_unit_and_its_dimension_goes()
    {
        var level = _wind.Select("level", Q(85, "kPa"));

        AssertIs([2, 5], "m/s", level.Values);
        Assert.Equal(["time"], level.Dimensions);
        Assert.Equal(["time"], level.Coordinates.Keys);
        AssertIs(5, "m/s", level.Select("time", Q(0.25, "day"))[[]]);
    }

    [Fact]
    public void A_label_is_found_after_its_coordinate_was_converted_twice() =>
        AssertIs([2, 5], "m/s", _wind.To(Named("level=psi")).To(Named("level=inHg")).Select("level", Q(850, "hPa")).Values);

    [Fact]
    public void Rounding_is_forgiven_but_never_a_step()
    {
        AssertIs(3, "m", Along(Series("m", 0.1, 0.2, 0.1 * 3)).Select("x", Q(30, "cm"))[[]]);
        AssertIs(2, "m", Along(Series("s", 1.7e9, 1.7e9 + 1e-3, 1.7e9 + 2e-3)).Select("x", Q(1.7e9 + 1e-3, "s"))[[]]);
        Assert.Throws<KeyNotFoundException>(() => _wind.Select("level", Q(850.001, "hPa")));
    }

    [Fact]
    public void A_miss_names_the_label_and_the_labels() =>
        Assert.Matches("700 hPa.*1000 850.0 500.0.*SelectNearest", Assert.Throws<KeyNotFoundException>(() => _wind.Select("level", Q(700, "hPa"))).Message);

    [Fact]
    public void What_cannot_be_looked_up_is_refused()
    {
        Assert.Matches("'height'.*time.*level", Assert.Throws<ArgumentException>(() => _wind.Select("height", Q(1, "m"))).Message);
        Assert.Contains("WithCoordinate", Assert.Throws<ArgumentException>(() => new DataArray(Series("m", 1), ("x", 1)).Select("x", 0)).Message);
        Assert.Contains("2 times", Assert.Throws<ArgumentException>(() => Along(Series("m", 1, 1, 2)).Select("x", Q(1, "m"))).Message);
        Assert.Throws<DimensionalityError>(() => _wind.Select("level", Q(850, "m")));
        Assert.Throws<ArgumentException>(() => _wind.SelectNearest("level", Q(double.NaN, "hPa")));
        Assert.Contains("Quantify()", Assert.Throws<DimensionalityError>(() => _wind.Dequantify().Select("level", Q(850, "hPa"))).Message);
    }

    [Fact]
    public void A_bare_number_is_no_latitude() =>
        Assert.Throws<DimensionalityError>(() => Along(Series("degree_north", 0, 45, 90)).SelectNearest("x", Bare(45)));

    [Fact]
    public void A_calendar_is_selected_by_its_numbers()
    {
        var days = _wind.WithCoordinate("time", new double[] { 10, 11 }, Named("units=days since 2000-01-01")).Quantify();

        AssertIs([4, 5, 6], "m/s", days.Select("time", 11).Values);
    }

    [Theory]
    [InlineData(70, 2)]
    [InlineData(60, 3)]
    [InlineData(67.5, 2)]
    [InlineData(500, 1)]
    public void The_nearest_label_is_found(double kilopascals, double expected) =>
        AssertIs(expected, "m/s", _wind.SelectNearest("level", Q(kilopascals, "kPa"))[0]);

    [Fact]
    public void A_tolerance_is_a_difference()
    {
        var array = Along(Series("degC", 0, 10, 20));

        AssertIs(2, "m", array.SelectNearest("x", Q(53.6, "degF"), Q(2, "K"))[[]]);
        Assert.Throws<KeyNotFoundException>(() => array.SelectNearest("x", Q(13, "degC"), Q(2, "K")));
        Assert.Throws<ArgumentOutOfRangeException>(() => array.SelectNearest("x", Q(10, "degC"), Q(-2, "K")));
    }

    [Theory]
    [InlineData(50, 85)]
    [InlineData(90, 10)]
    public void A_range_includes_its_ends_in_either_order(double from, double to)
    {
        var upper = _wind.SelectRange("level", Q(from, "kPa"), Q(to, "kPa"));

        AssertIs([2, 3, 5, 6], "m/s", upper.Values);
        AssertIs([850, 500], "hPa", upper.Coordinates["level"]);
        Assert.Equal([2, 2], upper.Shape);
    }

    [Fact]
    public void A_range_may_be_empty_or_scattered()
    {
        Assert.Equal([2, 0], _wind.SelectRange("level", Q(1, "Pa"), Q(2, "Pa")).Shape);
        AssertIs([1, 3], "m", Along(Series("s", 1, 9, 2)).SelectRange("x", 0, Q(5, "s")).Values);
    }

    [Fact]
    public void A_selection_keeps_the_attributes_that_still_hold() => Assert.Equal(
        Named("long_name=Wind"), _wind.WithAttributes(Named("long_name=Wind", "actual_range=1 6")).SelectAt("time", 0).Attributes);

    [Fact]
    public void Each_of_three_dimensions_can_be_selected_or_moved()
    {
        // The element at (z, y, x) is 100 z + 10 y + x.
        double[] values = [.. from z in Enumerable.Range(0, 2) from y in Enumerable.Range(0, 3) from x in Enumerable.Range(0, 4) select 100.0 * z + 10 * y + x];
        var cube = new DataArray(Series("m", values), ("z", 2), ("y", 3), ("x", 4));

        AssertIs([20, 21, 22, 23, 120, 121, 122, 123], "m", cube.SelectAt("y", 2).Values);
        AssertIs([10, 11, 12, 13, 110, 111, 112, 113], "m", cube.Mean("y").Values);
        AssertIs(123, "m", cube.Transpose("x", "z", "y")[3, 1, 2]);
        Assert.Throws<ArgumentException>(() => cube.Transpose("x", "y"));
    }

    private static DataArray Along(QuantityArray labels) => new DataArray(Series("m", 1, 2, 3), ("x", 3)).WithCoordinate("x", labels);
}
