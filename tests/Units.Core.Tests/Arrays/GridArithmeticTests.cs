using static Units.Tests.Sounding;

namespace Units.Tests.Arrays;

public class GridArithmeticTests
{
    private const double Gap = double.NaN;

    private readonly DataArray _wind = Of("m/s", 1, 2, 3, 4, 5, 6);

    [Fact]
    public void Dimensions_line_up_by_name_and_not_by_position()
    {
        var sum = _wind + _wind.To("cm/s", Named("level=Pa", "time=min")).Transpose("level", "time");

        AssertIs([2, 4, 6, 8, 10, 12], "m/s", sum.Values);
        AssertLabelled(sum);
    }

    [Fact]
    public void An_operand_repeats_along_the_dimensions_that_it_lacks()
    {
        var outer = _wind.Mean("level") * _wind.SelectAt("time", 0);

        AssertIs([-1.5, -1.5, -1.5, 1.5, 1.5, 1.5], "m/s", (_wind - _wind.Mean("time")).Values);
        AssertIs([2, 4, 6, 5, 10, 15], "m^2/s^2", outer.Values);
        AssertLabelled(outer);
    }

    [Fact]
    public void Quantities_and_numbers_work_from_either_side()
    {
        AssertIs(11, "m/s", (_wind + Q(36, "km/h"))[0, 0]);
        AssertIs(8, "m/s", (Q(10, "m/s") - _wind)[0, 1]);
        AssertIs(5, "s", (Q(10, "m") / _wind)[0, 1]);
        AssertIs(-3, "m/s", (-(2 * _wind) / 4)[1, 2]);
        AssertIs(1, "", (_wind / _wind)[1, 2]);
    }

    [Fact]
    public void Points_follow_the_rules_of_quantities()
    {
        var air = Of("degC", 10, 0, -20, 20, 10, -10);

        AssertIs([-5, -5, -5, 5, 5, 5], "delta_degC", (air - air.Mean("time")).Values);
        Assert.Throws<OffsetUnitError>(() => air + air);
        Assert.Throws<OffsetUnitError>(() => air.Sum("time"));
        Assert.Throws<OffsetUnitError>(() => Of("dBm", 1, 2, 3, 4, 5, 6).Mean("time"));
    }

    [Fact]
    public void Coordinates_that_disagree_are_named_on_both_sides() => Assert.Matches(
        "'level'.*850 hPa and 80 kPa",
        Assert.Throws<ArgumentException>(() => _wind + _wind.WithCoordinate("level", Series("kPa", 100, 80, 50))).Message);

    [Fact]
    public void Coordinates_that_do_not_convert_are_refused()
    {
        Assert.Throws<DimensionalityError>(() => _wind + _wind.WithCoordinate("level", Series("m", 1000, 850, 500)));
        Assert.Throws<DimensionalityError>(() => _wind + _wind.WithCoordinate("level", new double[] { 1000, 850, 500 }));
    }

    [Theory]
    [InlineData("units=days since 2010-01-01")]
    [InlineData("units=days since 2000-01-01", "calendar=360_day")]
    public void The_same_numbers_in_two_calendars_are_other_times(params string[] attributes)
    {
        var days = _wind.WithCoordinate("time", new double[] { 0, 1 }, Named("units=days since 2000-01-01"));

        Assert.Throws<DimensionalityError>(() => days - days.WithCoordinate("time", new double[] { 0, 1 }, Named(attributes)));
    }

    [Fact]
    public void Shapes_that_differ_are_named_on_both_sides() => Assert.Contains(
        "(time: 2, level: 3) and (level: 1)",
        Assert.Throws<ArgumentException>(() => _wind * new DataArray(Series("s", 1), ("level", 1))).Message);

    [Fact]
    public void Numbers_whose_unit_is_only_an_attribute_are_not_taken_for_bare_ones()
    {
        Assert.Contains("Quantify()", Assert.Throws<DimensionalityError>(() => _wind.Dequantify() * Q(2, "s")).Message);
        Assert.Equal(Unit.Parse("m/s"), _wind.Dequantify().Mean("time").Quantify().Unit);
    }

    [Fact]
    public void Summaries_leave_gaps_out_and_keep_the_other_labels()
    {
        var rain = Of("mm", 1, Gap, Gap, 5, 4, Gap);

        AssertIs([6, 4, Gap], "mm", rain.Sum("time").Values);
        AssertIs([3, 4, Gap], "mm", rain.Mean("time").Values);
        AssertIs([1, 4], "mm", rain.Min("level").Values);
        AssertIs([1, 5], "mm", rain.Max("level").Values);
        AssertIs([0, 6], "h", rain.Max("level").Coordinates["time"]);
        Assert.Equal([10, 10.0 / 3, 1, 5], new[] { rain.Sum(), rain.Mean(), rain.Min(), rain.Max() }.Select(each => each.In("mm")));
        Assert.Matches("'day'.*time.*level", Assert.Throws<ArgumentException>(() => rain.Mean("day")).Message);
    }
}
