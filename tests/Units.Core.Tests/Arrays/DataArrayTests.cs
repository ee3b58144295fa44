using System.Numerics.Tensors;
using static Units.Tests.Sounding;

namespace Units.Tests.Arrays;

public class DataArrayTests
{
    private readonly DataArray _wind = Of("m/s", 1, 2, 3, 4, 5, 6);

    [Fact]
    public void Elements_are_in_row_major_order()
    {
        AssertIs(4, "m/s", _wind[1, 0]);
        Assert.Equal([2, 3], _wind.Shape);
        Assert.Equal("(time: 2, level: 3) [m/s] 1.0 2.0 3.0 4.0 5.0 6.0", _wind.ToString());
    }

    [Fact]
    public void A_rectangular_array_is_wrapped_and_never_written_to()
    {
        double[,] kilometers = { { 1, 2, 3 }, { 4, 5, 6 } };
        var grid = new DataArray(kilometers, "km", "y", "x");

        kilometers[1, 2] = 7;

        AssertIs(7000, "m", grid.To("m")[1, 2]);
        Assert.Equal(new double[,] { { 1, 2, 3 }, { 4, 5, 7 } }, kilometers);
    }

#if !NET_STANDARD_BUILD
    [Fact]
    public void The_tensor_span_has_the_shape_and_the_memory()
    {
        double[,] values = { { 1, 2, 3 }, { 4, 5, 6 } };
        var tensor = new DataArray(values, "m", "y", "x").AsTensorSpan();

        values[1, 0] = 40;

        Assert.Equal([2, 3], tensor.Lengths.ToArray());
        Assert.Equal(40, tensor[1, 0]);
        Assert.Equal(57, Tensor.Sum(tensor));
        Assert.Equal(0, new DataArray(new double[0, 3], "m", "y", "x").AsTensorSpan().FlattenedLength);
        Assert.Equal(2, new DataArray(Series("m", 2)).AsTensorSpan()[0]);
    }
#endif

    [Fact]
    public void An_array_may_be_empty_or_have_no_dimensions()
    {
        var empty = new DataArray(new double[0, 3], "km", "y", "x");
        var single = new DataArray(Series("km", 2));

        AssertIs([0, 0, 0], "km", empty.Sum("y").Values);
        Assert.Equal([0], empty.SelectAt("x", 1).Shape);
        Assert.Equal([3, 0], empty.Transpose("x", "y").Shape);
        AssertIs([2, 4, 6, 8, 10, 12], "km*m/s", (single * _wind).Values);
    }

    [Theory]
    [InlineData("y", 2, "x", 2, "(y: 2, x: 2) holds 4 values, but there are 6")]
    [InlineData("x", 2, "x", 3, "repeated")]
    [InlineData(" ", 2, "x", 3, "blank")]
    [InlineData("y", -2, "x", -3, "from zero up")]
    [InlineData("y", 2, "x", int.MaxValue, "fits an int")]
    public void A_shape_that_does_not_fit_is_refused(string first, int rows, string second, int columns, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => new DataArray(_wind.Values, (first, rows), (second, columns))).Message);

    [Fact]
    public void An_index_never_runs_into_the_next_row()
    {
        Assert.Contains("'level'", Assert.Throws<ArgumentOutOfRangeException>(() => _wind[0, 3]).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => _wind[1, -1]);
        Assert.Throws<ArgumentException>(() => _wind[1]);
    }

    [Fact]
    public void A_coordinate_must_fit_its_dimension()
    {
        Assert.Matches("'height'.*time.*level", Assert.Throws<ArgumentException>(() => _wind.WithCoordinate("height", Series("m", 1))).Message);
        Assert.Matches("2 labels.*level: 3", Assert.Throws<ArgumentException>(() => _wind.WithCoordinate("level", Series("m", 1, 2))).Message);
    }

    [Fact]
    public void What_the_caller_passed_cannot_change_the_labels()
    {
        (string, int)[] dimensions = [("x", 6)];
        var attributes = Named("long_name=Wind");
        var array = new DataArray(_wind.Values, dimensions).WithAttributes(attributes);

        dimensions[0] = ("y", 1);
        attributes.Clear();

        Assert.Equal(["x"], array.Dimensions);
        Assert.Equal("Wind", array.Attributes["long_name"]);
    }

    [Fact]
    public void Values_and_coordinates_are_converted_by_name()
    {
        var converted = _wind.WithAttributes(Named("long_name=Wind")).To("cm/s", Named("level=kPa"));

        AssertIs([100, 200, 300, 400, 500, 600], "cm/s", converted.Values);
        AssertIs([100, 85, 50], "kPa", converted.Coordinates["level"]);
        AssertIs([0, 6], "h", converted.Coordinates["time"]);
        Assert.Equal(Named("long_name=Wind"), converted.Attributes);
        Assert.Same(_wind.Values, _wind.To(Named("time=min")).Values);
    }

    [Fact]
    public void Attributes_become_units_and_go_back()
    {
        var written = _wind.Dequantify();
        var read = written.Quantify();

        Assert.True(written.Values.IsBare && written.Coordinates["level"].IsBare);
        Assert.Equal("m s-1", written.Attributes["units"]);
        Assert.Equal("hPa", written.GetCoordinateAttributes("level")["units"]);
        AssertLabelled(read);
        Assert.True(read.Values.Values == _wind.Values.Values);
        Assert.Equal(Unit.Parse("knot"), written.Quantify("knot").Unit);
    }

    [Fact]
    public void Every_bad_unit_is_reported_with_where_it_came_from()
    {
        var raw = _wind.Dequantify().WithAttributes(Named("units=metr"));

        var errors = Assert.Throws<UndefinedUnitError>(() => raw.Quantify(Named("level=hPaa/", "height=m"))).Errors;

        Assert.Equal([null, "level", "height"], errors.Select(error => error.VariableName));
        Assert.EndsWith("The unit 'metr' came from the 'units' attribute.", errors[0].Message);
        Assert.EndsWith("The unit 'hPaa/' came from the argument.", errors[1].Message);
    }

    [Fact]
    public void Every_unit_that_cannot_be_reached_is_reported()
    {
        var errors = Assert.Throws<DimensionalityError>(() => _wind.To("kg", Named("level=m", "time=s"))).Errors;

        Assert.Equal([null, "level"], errors.Select(error => error.VariableName));
        Assert.All(errors, error => Assert.EndsWith("came from the argument.", error.Message));
    }

    [Fact]
    public void A_context_converts_the_values() => AssertIs(299_792_458, "Hz", Of("m", 1, 2, 3, 4, 5, 6).To("Hz", "spectroscopy")[0, 0]);

    [Theory]
    [InlineData("long_name=Air")]
    [InlineData("_FillValue=-999", "valid_range=-90 60.1")]
    public void A_conversion_allocates_its_result_and_little_else(params string[] attributes)
    {
        const int Count = 100_000;
        var air = new DataArray(new double[Count / 100, 100], "degC", "y", "x").WithAttributes(Named(attributes));

        air.To("K");
        var before = GC.GetAllocatedBytesForCurrentThread();
        air.To("K");

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, Count * sizeof(double), Count * sizeof(double) * 1.1);
    }
}
