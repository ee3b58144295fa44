using Units;

[assembly: DefineUnit("rack_unit = 1.75 * inch = RU")]

namespace Units.Recorder.Library;

public static class Woven
{
    [Expects("RU", Returns = "RU")]
    public static Quantity Rack(Magnitude height) => height;

    [Expects("m", "s", Returns = "m/s")]
    public static Quantity Speed(Magnitude distance, Magnitude time) => distance / time;

    [Expects("m", "m", "m", Returns = "m^3")]
    public static Quantity Volume(Magnitude length, Quantity width, Magnitude height) => length * width.Magnitude * height;

    [Expects("m", "m", "m", "m", Returns = "m")]
    public static Quantity Perimeter(Magnitude a, Magnitude b, Magnitude c, Magnitude d) => a + b + c + d;

    [Expects("=A", "=A", Returns = "=A^2")]
    public static Quantity Area(Magnitude width, Magnitude height) => width * height;

    [Expects("[length]", "*")]
    public static Quantity Product(Quantity length, Quantity other) => length * other;

    [Expects("Hz", Returns = "Hz", Context = "spectroscopy")]
    public static Quantity Frequency(Magnitude light) => light;

    [Expects("K", Returns = "K", Strict = false)]
    public static Quantity Temperature(Magnitude reading) => reading;

    [Expects("m", "m", Returns = "m")]
    public static Quantity Stretch(Magnitude? length, Magnitude extra = default) => (length ?? 0) + extra;

    [Expects("m", "m")]
    public static void Halve(in Magnitude length, out Quantity half) => half = length / 2;

    [Expects("m", "m", Returns = "m")]
    public static Quantity Ends(Magnitude[] first, ReadOnlySpan<Quantity> last) => first[0] + last[^1].Magnitude;

    [Expects("m", "s", Returns = "m/s")]
    public static QuantityArray Speeds(Magnitudes distances, QuantityArray times) =>
        new[] { distances[0] / times.Values[0], distances[1] / times.Values[1] };

    [Expects("{wind: m/s}", Returns = "{wind: km/h}")]
    public static Dataset Weather(Dataset data) => data;

    [Expects("m, m, {wind: m/s}", Returns = "m")]
    public static Quantity Firsts((Magnitudes Near, QuantityArray Far, Dataset Data) all) =>
        all.Near[0] + all.Far.Values[0] + all.Data["wind"].Values[0];

    [Expects("m", Returns = "m")]
    public static async Task<Quantity> Later(Magnitude length)
    {
        await Task.Yield();
        return length;
    }

    [Expects("m", Returns = "m")]
    public static ValueTask<Quantity> Soon(Magnitude length) => new((Quantity)length.Value);

    [Expects("m", Returns = "m")]
    public static IEnumerable<Quantity> Each(Magnitude length)
    {
        yield return length;
    }

    [Expects("m", Returns = "m")]
    public static async IAsyncEnumerable<Quantity> EachLater(Magnitude length)
    {
        await Task.Yield();
        yield return length;
    }
}
