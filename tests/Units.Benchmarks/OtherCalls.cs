using BenchmarkDotNet.Configs;

namespace Units.Benchmarks;

/// <summary>The calls that differ from that of <see cref="Calls"/> in one way each. All sum their results.</summary>
[Steady]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class OtherCalls
{
    private const int Count = 256;

    private static readonly string[] Lengths = "km mi ft m cm mm in yd nmi um dm fathom furlong chain rod hand".Split(' ');

    private readonly double[] _numbers = Samples.Of(Count, value => value);
    private readonly Quantity[] _distances = Samples.Of(Count, value => new Quantity(value, "km"));
    private readonly Quantity[] _miles = Samples.Of(Count, value => new Quantity(value, "mi"));
    private readonly Quantity[] _mixed = [.. Enumerable.Range(0, Count).Select(i => new Quantity(i + 0.5, Lengths[i % 16]))];
    private readonly Quantity[] _times = Samples.Of(Count, value => new Quantity(value, "h"));
    private readonly Quantity[] _masses = Samples.Of(Count, value => new Quantity(value, "g"));
    private readonly Quantity[] _temperatures = Samples.Of(Count, value => new Quantity(value, "degF"));

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("two")]
    public double ByHand()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.ByHand(_distances[i].Magnitude, _times[i].Magnitude);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("two")]
    public double BuiltAtTheCall()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.Woven(new Quantity(_numbers[i], "km"), new Quantity(_numbers[i], "h")).Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("two")]
    public double SixteenUnits()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.Woven(_mixed[i], _times[i]).Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("two")]
    public double Fahrenheit()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.Warming(_temperatures[i], _times[i]).Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("two")]
    public double Relation()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += Kinematics.Area(_distances[i], _miles[i]).Magnitude;
        }

        return sum;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("six")]
    public double SixByHand()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            var (distance, time, mass) = (_distances[i].Magnitude, _times[i].Magnitude, _masses[i].Magnitude);
            sum += Kinematics.MomentumByHand(distance, time, mass, distance, time, mass);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("six")]
    public double Six()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            var (distance, time, mass) = (_distances[i], _times[i], _masses[i]);
            sum += Kinematics.Momentum(distance, time, mass, distance, time, mass).Magnitude;
        }

        return sum;
    }
}
