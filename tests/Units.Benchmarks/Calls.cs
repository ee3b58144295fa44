using BenchmarkDotNet.Configs;
using UnitsNet;

namespace Units.Benchmarks;

/// <summary>A two-argument call that converts km and h to m and s.</summary>
/// <remarks>
/// Each is timed in a loop, since one call is quicker than the overhead that the harness would subtract from it. A loop that
/// sums its results waits for each addition. One that stores them waits for nothing, so it shows every extra instruction.
/// </remarks>
[Steady]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class Calls
{
    private const int Count = 256;

    private readonly Quantity[] _distances = Samples.Of(Count, value => new Quantity(value, "km"));
    private readonly Quantity[] _times = Samples.Of(Count, value => new Quantity(value, "h"));
    private readonly Length[] _lengths = Samples.Of(Count, value => Length.FromKilometers(value));
    private readonly Duration[] _durations = Samples.Of(Count, value => Duration.FromHours(value));
    private readonly double[] _results = new double[Count];

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("summed")]
    public double SummedByHand()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.ByHand(_distances[i].Magnitude, _times[i].Magnitude);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("summed")]
    public double SummedWoven()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.Woven(_distances[i], _times[i]).Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("summed")]
    public double SummedGenerated()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.Plain(_distances[i], _times[i]).Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("summed")]
    public double SummedUnitsNet()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.Typed(_lengths[i], _durations[i]).Value;
        }

        return sum;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("stored")]
    public void StoredByHand()
    {
        for (var i = 0; i < Count; i++)
        {
            _results[i] = Kinematics.ByHand(_distances[i].Magnitude, _times[i].Magnitude);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("stored")]
    public void StoredWoven()
    {
        for (var i = 0; i < Count; i++)
        {
            _results[i] = Kinematics.Woven(_distances[i], _times[i]).Magnitude;
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("stored")]
    public void StoredGenerated()
    {
        for (var i = 0; i < Count; i++)
        {
            _results[i] = Kinematics.Plain(_distances[i], _times[i]).Magnitude;
        }
    }
}
