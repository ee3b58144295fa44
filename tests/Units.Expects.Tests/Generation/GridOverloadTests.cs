using static Units.Tests.Sounding;

namespace Units.Tests.Generation;

public partial class GridOverloadTests
{
    private readonly DataArray _wind = Of("km/h", 36, 72, -999, 0, 18, 36).WithAttributes(Named("_FillValue=-999"));
    private readonly DataArray _times = Of("min", 1, 1, 1, 2, 2, 2);

    [Fact]
    public void A_result_with_an_arguments_shape_gets_its_labels()
    {
        var run = Run(_wind, _times);

        AssertIs([600, 1200, double.NaN, 0, 600, 1200], "m", run.Values);
        AssertLabelled(run);
        Assert.Empty(run.Attributes);
    }

    [Fact]
    public void Any_other_result_has_rows_and_columns()
    {
        var corner = Corner(_wind)!;

        Assert.Equal(["row", "column"], corner.Dimensions);
        AssertIs([10], "m/s", corner.Values);
        Assert.Null(Corner((DataArray?)null));
    }

    [Fact]
    public async Task Labels_reach_a_result_in_a_task_a_tuple_or_an_out_parameter()
    {
        Copy(_wind, out var copy);

        AssertLabelled(copy);
        AssertLabelled((await Later(_wind)).Field);
    }

    [Fact]
    public void Only_a_method_that_just_reads_gets_the_callers_array()
    {
        double[,] meters = { { 1, 2 }, { 3, 4 } };
        var grid = new DataArray(meters, "m", "y", "x");

        Clear(grid);

        Assert.Equal(4, meters[1, 1]);
        Assert.InRange(AllocatedBy(() => Last(new DataArray(Large, "m", "y", "x"))) / 100, 0, Large.Length);
        AssertIs(4, "m", Last(grid));
    }

    [Fact]
    public void The_callers_array_is_not_passed_under_another_shape()
    {
        var reshaped = new DataArray(new DataArray(new double[,] { { 1, 2, 3 }, { 4, 5, 6 } }, "m", "y", "x").Values, ("y", 3), ("x", 2));

        Assert.Equal(3, Rows(reshaped));
    }

    [Fact]
    public void Arguments_that_do_not_line_up_are_refused()
    {
        Assert.Equal("time", Assert.Throws<ArgumentException>(() => Run(_wind, _times.Transpose("level", "time"))).ParamName);
        Assert.Equal("speed", Assert.Throws<ArgumentException>(() => Run(_wind.Mean("time"), _times)).ParamName);
        Assert.Throws<ArgumentException>(() => Run(_wind, _times.WithCoordinate("level", Series("hPa", 500, 850, 1000))));
        Assert.Equal(2, Assert.Throws<DimensionalityError>(() => Run(_times, _wind)).Errors.Count);
    }

    [Fact]
    public void A_constructor_and_a_list_take_grids()
    {
        AssertIs(10, "m/s", new Quantity(new Model(_wind).First, "m/s"));
        Assert.Equal(12, Cells([_wind, _wind]));
    }

    private static double[,] Large { get; } = new double[300, 300];

    [Expects("m/s", "s", Returns = "m")]
    private static double[,] Run(double[,] speed, double[,] time)
    {
        var run = new double[speed.GetLength(0), speed.GetLength(1)];
        for (var row = 0; row < run.GetLength(0); row++)
        {
            for (var column = 0; column < run.GetLength(1); column++)
            {
                run[row, column] = speed[row, column] * time[row, column];
            }
        }

        return run;
    }

    [Expects("m/s", Returns = "m/s")]
    private static double[,]? Corner(double[,]? speed = null) => speed is null ? null : new[,] { { speed[0, 0] } };

    [Expects("m/s", "m/s")]
    private static void Copy(double[,] speed, out double[,] copy) => copy = speed;

    [Expects("=A", Returns = "=A, _")]
    private static Task<(double[,] Field, int Count)> Later(double[,] field) => Task.FromResult((field, field.Length));

    [Expects("m")]
    private static void Clear(double[,] heights) => Array.Clear(heights);

    [Expects("m", Returns = "m")]
    private static double Last(double[,] heights) => heights[heights.GetLength(0) - 1, heights.GetUpperBound(1)];

    [Expects("m")]
    private static int Rows(double[,] heights) => heights.GetLength(0);

    [Expects("m/s")]
    private static int Cells(IReadOnlyList<double[,]> fields) => fields.Sum(field => field.Length);

    private sealed partial class Model([Expects("m/s")] double[,] wind)
    {
        public double First => wind[0, 0];
    }
}
