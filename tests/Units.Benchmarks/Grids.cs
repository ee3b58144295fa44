namespace Units.Benchmarks;

/// <summary>Converting ten million elements into new memory, with labels and without.</summary>
[Steady]
public class Grids
{
    private const int Rows = 1000;
    private const int Columns = 10_000;

    private readonly Unit _kilometer = Unit.Parse("km");
    private QuantityArray? _series;
    private DataArray? _grid;
    private DataArray? _withFills;
    private DataArray? _quantified;

    [GlobalSetup]
    public void Setup()
    {
        _series = new(Samples.Of(Rows * Columns, value => value), "mile");
        _grid = new DataArray(_series, ("y", Rows), ("x", Columns)).WithCoordinate("y", _series[..Rows]);

        var withGaps = _series.Values.ToArray().Select((value, index) => index % 100 == 0 ? -999 : value).ToArray();
        _withFills = _grid.WithValues(new(withGaps, "mile")).WithAttributes(new Dictionary<string, string> { ["_FillValue"] = "-999" });
        _quantified = _withFills.Quantify();
    }

    [Benchmark(Baseline = true)]
    public QuantityArray Series() => _series!.To(_kilometer);

    [Benchmark]
    public DataArray Grid() => _grid!.To(_kilometer);

    [Benchmark]
    public DataArray QuantifiedWithGaps() => _quantified!.To(_kilometer);

    [Benchmark]
    public DataArray WithFillValuesStillInIt() => _withFills!.To(_kilometer);
}
