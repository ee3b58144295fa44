using System.Runtime.CompilerServices;
using BenchmarkDotNet.Configs;

namespace Units.Benchmarks;

/// <summary>Calls with limits, beside hand-written conversion with the same guards. Each loop sums its results.</summary>
[Steady]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public partial class Limits
{
    private const int Count = 256;

    private readonly Quantity[] _distances = Samples.Of(Count, value => new Quantity(value, "km"));
    private readonly Quantity[] _longer = Samples.Of(Count, value => new Quantity(1000 + value, "mile"));
    private readonly Quantity[] _times = Samples.Of(Count, value => new Quantity(value, "h"));
    private readonly QuantityArray _winds = new(Samples.Of(100_000, value => value), "m/s");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double SpeedByHand(double kilometers, double hours)
    {
        var (distance, time) = (kilometers * 1000, hours * 3600);
        Require(double.IsFinite(distance) && distance >= 0);
        Require(double.IsFinite(time) && time > 0);
        return distance / time;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("m >= 0", "s > 0", Returns = "m/s")]
    public static Quantity Speed(Magnitude distance, Magnitude time) => distance / time;

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("m >= 0", "s > 0", Returns = "m/s")]
    public static double PlainSpeed(double distance, double time) => distance / time;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double ShareByHand(double kilometers, double miles)
    {
        var (inner, outer) = (kilometers * 1000, miles * 1609.344);
        Require(double.IsFinite(inner) && inner > 0);
        Require(double.IsFinite(outer) && outer > inner);
        return inner / outer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("m > 0", "m > inner")]
    public static double Share(Magnitude inner, Magnitude outer) => inner / outer;

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("m/s >= 0")]
    public static int Length(Magnitudes winds) => winds.Length;

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("numbers")]
    public double ByHand()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += SpeedByHand(_distances[i].Magnitude, _times[i].Magnitude);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("numbers")]
    public double Woven()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Speed(_distances[i], _times[i]).Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("numbers")]
    public double Generated()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += PlainSpeed(_distances[i], _times[i]).Magnitude;
        }

        return sum;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("parameter")]
    public double NamedByHand()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += ShareByHand(_distances[i].Magnitude, _longer[i].Magnitude);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("parameter")]
    public double NamedWoven()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Share(_distances[i], _longer[i]);
        }

        return sum;
    }

    [Benchmark(Baseline = true), BenchmarkCategory("series")]
    public void SeriesByHand()
    {
        foreach (var wind in _winds.Values)
        {
            Require(wind is not (< 0 or double.PositiveInfinity));
        }
    }

    [Benchmark, BenchmarkCategory("series")]
    public int SeriesWoven() => Length(_winds);

    private static void Require(bool holds)
    {
        if (!holds)
        {
            Refuse();
        }
    }

    private static void Refuse() => throw new ArgumentException("A value is out of range.");
}
