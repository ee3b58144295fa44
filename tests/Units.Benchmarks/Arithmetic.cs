using BenchmarkDotNet.Configs;
using UnitsNet;

namespace Units.Benchmarks;

/// <summary>Operators on units that were seen before, over arrays so that nothing is a constant. Each result is stored whole.</summary>
[Steady]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class Arithmetic
{
    private const int Count = 256;

    private readonly Quantity[] _kilometers = Samples.Of(Count, value => new Quantity(value, "km"));
    private readonly Quantity[] _meters = Samples.Of(Count, value => new Quantity(value, "m"));
    private readonly Quantity[] _results = new Quantity[Count];
    private readonly Length[] _typedKilometers = Samples.Of(Count, value => Length.FromKilometers(value));
    private readonly Length[] _typedMeters = Samples.Of(Count, value => Length.FromMeters(value));
    private readonly Length[] _lengths = new Length[Count];
    private readonly Area[] _areas = new Area[Count];
    private readonly bool[] _answers = new bool[Count];

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("km * m")]
    public void UnitsNetProduct()
    {
        for (var i = 0; i < Count; i++)
        {
            _areas[i] = _typedKilometers[i] * _typedMeters[i];
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("km * m")]
    public void Product()
    {
        for (var i = 0; i < Count; i++)
        {
            _results[i] = _kilometers[i] * _meters[i];
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("km + m")]
    public void UnitsNetSum()
    {
        for (var i = 0; i < Count; i++)
        {
            _lengths[i] = _typedKilometers[i] + _typedMeters[i];
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("km + m")]
    public void Sum()
    {
        for (var i = 0; i < Count; i++)
        {
            _results[i] = _kilometers[i] + _meters[i];
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("m + m")]
    public void UnitsNetSumInOneUnit()
    {
        for (var i = 0; i < Count; i++)
        {
            _lengths[i] = _typedMeters[i] + _typedMeters[Count - 1 - i];
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("m + m")]
    public void SumInOneUnit()
    {
        for (var i = 0; i < Count; i++)
        {
            _results[i] = _meters[i] + _meters[Count - 1 - i];
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("km < m")]
    public void UnitsNetOrder()
    {
        for (var i = 0; i < Count; i++)
        {
            _answers[i] = _typedKilometers[i] < _typedMeters[i];
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("km < m")]
    public void Order()
    {
        for (var i = 0; i < Count; i++)
        {
            _answers[i] = _kilometers[i] < _meters[i];
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("km == m")]
    public void UnitsNetEquality()
    {
        for (var i = 0; i < Count; i++)
        {
            _answers[i] = _typedKilometers[i].CompareTo(_typedMeters[i]) == 0;
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("km == m")]
    public void Equality()
    {
        for (var i = 0; i < Count; i++)
        {
            _answers[i] = _kilometers[i] == _meters[i];
        }
    }
}
