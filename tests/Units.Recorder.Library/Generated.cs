namespace Units.Recorder.Library;

public static partial class Generated
{
    [Expects("m", "s", Returns = "m/s")]
    public static double Speed(double distance, double time) => distance / time;

    [Expects("m", "m", "m")]
    public static void Add(double length, out double sum, double extra = 1) => sum = length + extra;

    [Expects("m", Returns = "m")]
    public static double Total(params double[] lengths) => lengths.Sum();

    [Expects("m", "m", Returns = "m")]
    public static double[] Join(double[] first, ReadOnlySpan<double> second) => [.. first, .. second];

    [Expects("m", Returns = "m")]
    public static Task<double> Later(double length) => Task.FromResult(length);

    [Expects("m", Returns = "m")]
    public static ValueTask<double> Soon(double length) => new(length);

    [Expects("m", Returns = "m")]
    public static IEnumerable<double> Each(double length) => [length];

    [Expects("m", Returns = "m")]
    public static IAsyncEnumerable<double> EachLater(double length) => Each(length).ToAsyncEnumerable();
}

/// <summary>It is not partial, so its overload is an extension member.</summary>
public class Ruler
{
    [Expects("mm", Returns = "mm")]
    public double Measure(double length) => length;
}
