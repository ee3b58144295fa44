using System.Runtime.CompilerServices;
using BenchmarkDotNet.Configs;

namespace Units.Benchmarks;

/// <summary>Setting a property in m to a value in km, or one in K to a value in °C, and reading it back.</summary>
[Steady]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class Setters
{
    private const int Count = 256;

    private readonly Quantity[] _lengths = Samples.Of(Count, value => new Quantity(value, "km"));
    private readonly Quantity[] _temperatures = Samples.Of(Count, value => new Quantity(value, "degC"));
    private readonly Pipe _pipe = new();

    [GlobalSetup]
    public void Fill() => (_pipe.ByHand, _pipe.WovenQuantity, _pipe.WovenMagnitude) = (_lengths[0], _lengths[0], _lengths[0]);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("set")]
    public void SetByHand()
    {
        foreach (var length in _lengths)
        {
            _pipe.ByHand = length;
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("set")]
    public void SetWovenQuantity()
    {
        foreach (var length in _lengths)
        {
            _pipe.WovenQuantity = length;
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("set")]
    public void SetWovenMagnitude()
    {
        foreach (var length in _lengths)
        {
            _pipe.WovenMagnitude = length;
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("set")]
    public void SetByConstant()
    {
        foreach (var length in _lengths)
        {
            _pipe.ByConstant = length;
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("nullable")]
    public void NullableByHand()
    {
        foreach (var length in _lengths)
        {
            _pipe.NullableByHand = length;
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("nullable")]
    public void NullableWoven()
    {
        foreach (var length in _lengths)
        {
            _pipe.NullableWoven = length;
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("offset")]
    public void OffsetByHand()
    {
        foreach (var temperature in _temperatures)
        {
            _pipe.OffsetByHand = temperature;
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("offset")]
    public void OffsetWoven()
    {
        foreach (var temperature in _temperatures)
        {
            _pipe.OffsetWoven = temperature;
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("get")]
    public double GetByHand()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += _pipe.ByHand.Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("get")]
    public double GetWovenQuantity()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += _pipe.WovenQuantity.Magnitude;
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("get")]
    public double GetWovenMagnitude()
    {
        var sum = 0.0;
        for (var i = 0; i < Count; i++)
        {
            sum += _pipe.WovenMagnitude;
        }

        return sum;
    }

    /// <summary>No accessor is inlined, or the JIT could drop all the sets but the last.</summary>
    private sealed class Pipe
    {
        private const MethodImplOptions OutOfLine = MethodImplOptions.NoInlining;

        private static readonly Unit Meter = Unit.Parse("m");
        private static readonly Unit Kelvin = Unit.Parse("K");

        public Quantity ByHand { [MethodImpl(OutOfLine)] get; [MethodImpl(OutOfLine)] set => field = value.To(Meter); }

        /// <summary>The least that a setter could do: it checks nothing, and takes every value to be in km.</summary>
        public Quantity ByConstant { get; [MethodImpl(OutOfLine)] set => field = new(value.Magnitude * 1000, Meter); }

        [Expects("m")]
        public Quantity WovenQuantity { [MethodImpl(OutOfLine)] get; [MethodImpl(OutOfLine)] set; }

        [Expects("m")]
        public Magnitude WovenMagnitude { [MethodImpl(OutOfLine)] get; [MethodImpl(OutOfLine)] set; }

        public Quantity? NullableByHand { get; [MethodImpl(OutOfLine)] set => field = value?.To(Meter); }

        [Expects("m")]
        public Quantity? NullableWoven { get; [MethodImpl(OutOfLine)] set; }

        public Quantity OffsetByHand { get; [MethodImpl(OutOfLine)] set => field = value.To(Kelvin); }

        [Expects("K")]
        public Quantity OffsetWoven { get; [MethodImpl(OutOfLine)] set; }
    }
}
