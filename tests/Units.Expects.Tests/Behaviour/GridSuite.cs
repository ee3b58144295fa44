using static Units.Tests.Sounding;

namespace Units.Tests.Behaviour;

public interface IGrids
{
    [Expects("K")]
    DataArray? Field { get; set; }

    [Expects("m/s", "s", Returns = "m")]
    DataArray Run(DataArray wind, Magnitude time);

    [Expects("=A", "=A", Returns = "=delta A")]
    Task<DataArray> Change(DataArray before, DataArray after);

    [Expects("[length]", Returns = "km")]
    IReadOnlyList<DataArray> All(IReadOnlyList<DataArray> heights);

    [Expects("Hz", Context = "spectroscopy")]
    DataArray Frequencies(DataArray spectrum);

    [Expects("{wind: m/s, level: Pa}", Returns = "{time: min}")]
    Dataset Survey(Dataset data);
}

public sealed class GridService : IGrids
{
    public DataArray? Field { get; set; }

    public DataArray Run(DataArray wind, Magnitude time) => wind.WithValues(wind.Values.Select(speed => speed.Magnitude * time).ToArray());

    public async Task<DataArray> Change(DataArray before, DataArray after)
    {
        await Task.Yield();
        return after - before;
    }

    public IReadOnlyList<DataArray> All(IReadOnlyList<DataArray> heights) => heights;

    public DataArray Frequencies(DataArray spectrum) => spectrum;

    public Dataset Survey(Dataset data) => data;
}

/// <summary>Labelled arrays as arguments, results and properties. The weaver's tests and the proxy's both run it.</summary>
public abstract class GridSuite(IGrids service)
{
    private readonly DataArray _wind = Of("km/h", 36, 72, -999, 0, 18, 36).WithAttributes(Named("_FillValue=-999"));

    [Fact]
    public void An_argument_and_a_result_keep_their_labels_and_gaps()
    {
        var run = service.Run(_wind, Q(1, "min"));

        AssertIs([600, 1200, double.NaN, 0, 300, 600], "m", run.Values);
        AssertLabelled(run);
        Assert.Equal(-999, _wind.Values.Values[2]);
    }

    [Fact]
    public void A_fill_value_is_a_gap_even_in_the_declared_unit() =>
        AssertIs(double.NaN, "m", service.Run(Of("m/s", -1, 0, 0, 0, 0, 0).WithAttributes(Named("_FillValue=-1")), Q(1, "s"))[0, 0]);

    [Fact]
    public void Every_bad_argument_is_reported()
    {
        var errors = Assert.Throws<DimensionalityError>(() => service.Run(_wind.Dequantify(), Q(1, "m"))).Errors;

        Assert.Equal(["wind", "time"], errors.Select(error => error.ParameterName));
        Assert.Contains("Quantify()", errors[0].Message);
    }

    [Fact]
    public async Task A_relation_holds_through_a_task() =>
        AssertIs(10, "delta_degC", (await service.Change(Of("degC", 0, 0, 0, 0, 0, 0), Of("degF", 50, 0, 0, 0, 0, 0)))[0, 0]);

    [Fact]
    public void A_list_of_arrays_is_checked_one_by_one()
    {
        var heights = Of("m", 500, 0, 0, 0, 0, 0);

        AssertIs(0.5, "km", service.All([heights])[0][0, 0]);
        Assert.Contains("heights[1]", Assert.Throws<DimensionalityError>(() => service.All([heights, _wind])).Message);
    }

    [Fact]
    public void A_context_applies() => AssertIs(299_792_458, "Hz", service.Frequencies(Of("m", 1, 1, 1, 1, 1, 1))[0, 0]);

    [Fact]
    public void A_property_converts_or_keeps_its_old_value()
    {
        Assert.Null(service.Field);
        service.Field = Of("degC", 0, 0, 0, 0, 0, 0).WithAttributes(Named("valid_max=100"));

        Assert.Throws<DimensionalityError>(() => service.Field = _wind);
        AssertIs(273.15, "K", service.Field[1, 2]);
        AssertLabelled(service.Field);
        Assert.Equal("373.15", service.Field.Attributes["valid_max"]);
    }

    [Fact]
    public void A_datasets_declaration_reaches_its_coordinates()
    {
        var wind = service.Survey(new() { { "wind", _wind } }).GetArray("wind");

        AssertIs([10, 20, double.NaN, 0, 5, 10], "m/s", wind.Values);
        AssertIs([100_000, 85_000, 50_000], "Pa", wind.Coordinates["level"]);
        AssertIs([0, 360], "min", wind.Coordinates["time"]);
    }

    [Fact]
    public void A_bad_coordinate_is_named()
    {
        var heights = new Dataset { { "wind", _wind.WithCoordinate("level", Series("m", 1, 2, 3)) } };

        Assert.Equal("level", Assert.Throws<DimensionalityError>(() => service.Survey(heights)).VariableName);
    }
}
