namespace Units.Tests.Behaviour;

public interface ILimited
{
    [Expects("m >= 0 and <= 12")]
    Quantity Level { get; set; }

    [Expects("m >= 0", "s > 0", Returns = "m/s")]
    Quantity Speed(Magnitude distance, Magnitude time);

    [Expects("degC >= 0 and <= 100")]
    double Water(Magnitude water);

    [Expects("mm >= 7")]
    Quantity AtLeast(Quantity length);

    [Expects("inner: mm > 0", "outer: mm > inner")]
    double Wall(Magnitude inner, Magnitude outer);

    [Expects("mm >= low and <= high", "mm <= high", "mm >= low")]
    bool AreInOrder(Magnitude value, Magnitude low, Magnitude high);

    [Expects("cm <= high", "m >= low and <= high", "km >= low")]
    double Between(Magnitude? low, in Quantity value, Measurement high);

    [Expects("=A > 0", "=A >= first", Returns = "=A <= first")]
    Quantity Excess(Magnitude first, Magnitude second);

    [Expects("Pa", "Pa", Returns = "Pa >= 0")]
    Quantity Drop(Magnitude before, Magnitude after);

    [Expects("m", "m", Returns = "1", Finite = true)]
    Quantity Ratio(Magnitude one, Magnitude other);

    [Expects("m > 0")]
    double Omitted(Magnitude length = default);

    [Expects("nm >= 380 and <= 750", Context = "spectroscopy")]
    double Visible(Magnitude light);

    [Expects("rad/s <= 1", Context = "rotation")]
    double Spin(Magnitude speed);

    [Expects("m", "m <= most", Returns = "m < most, s > 0")]
    Task<(Quantity, Quantity)> Later(Magnitude most, Magnitude length);

    [Expects("m", "m >= 0")]
    void Split(Magnitude length, out Quantity rest);

    [Expects("m >= 0", "kg > 0")]
    void Collections(IReadOnlyList<Quantity?> lengths, Dictionary<string, Quantity> masses);

    [Expects("mm >= 7 and < most", "m")]
    QuantityArray Series(QuantityArray lengths, Quantity? most = null);

    [Expects("dBm <= 30")]
    int Powers(Magnitudes powers);

    [Expects("m", Finite = true)]
    int Complete(Magnitudes lengths);

    [Expects("m/s >= 0")]
    DataArray Grid(DataArray wind);

    [Expects("{wind: m/s >= 0 and <= most, level: hPa <= 900}", "m/s")]
    Dataset Survey(Dataset data, Magnitude most);
}

public sealed class Limited : ILimited
{
    public Quantity Level { get; set; }

    public Quantity Speed(Magnitude distance, Magnitude time) => distance / time;

    public double Water(Magnitude water) => water;

    public Quantity AtLeast(Quantity length) => length;

    public double Wall(Magnitude inner, Magnitude outer) => (outer - inner) / 2;

    public bool AreInOrder(Magnitude value, Magnitude low, Magnitude high) => low <= value && value <= high;

    public double Between(Magnitude? low, in Quantity value, Measurement high) => value.Magnitude;

    public Quantity Excess(Magnitude first, Magnitude second) => second - first;

    public Quantity Drop(Magnitude before, Magnitude after) => before - after;

    public Quantity Ratio(Magnitude one, Magnitude other) => one / other;

    public double Omitted(Magnitude length = default) => length;

    public double Visible(Magnitude light) => light;

    public double Spin(Magnitude speed) => speed;

    public async Task<(Quantity, Quantity)> Later(Magnitude most, Magnitude length)
    {
        await Task.Yield();
        return (length, 1);
    }

    public void Split(Magnitude length, out Quantity rest) => rest = length - 1;

    public void Collections(IReadOnlyList<Quantity?> lengths, Dictionary<string, Quantity> masses)
    {
    }

    public QuantityArray Series(QuantityArray lengths, Quantity? most = null) => lengths;

    public int Powers(Magnitudes powers) => powers.Length;

    public int Complete(Magnitudes lengths) => lengths.Length;

    public DataArray Grid(DataArray wind) => wind;

    public Dataset Survey(Dataset data, Magnitude most) => data;
}
