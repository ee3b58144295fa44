namespace Units.Benchmarks;

/// <summary>A million wavelengths in nm to frequencies in THz, in a new array.</summary>
[Steady]
public class Contexts
{
    private static readonly double[] Wavelengths = Samples.Of(1_000_000, value => 400 + value / 1000);

    private readonly QuantityArray _series = new(Wavelengths, "nm");

    [Benchmark(Baseline = true)]
    public double[] PlainLoop()
    {
        var frequencies = new double[Wavelengths.Length];
        for (var i = 0; i < frequencies.Length; i++)
        {
            frequencies[i] = 299_792.458 / Wavelengths[i];
        }

        return frequencies;
    }

    [Benchmark]
    public QuantityArray Spectroscopy() => _series.To("THz", "spectroscopy");
}
