using System.Text.Json;
using System.Text.Json.Serialization;
using BenchmarkDotNet.Configs;

namespace Units.Benchmarks;

/// <summary>Ten thousand quantities, beside records of a double and a string that give the same JSON.</summary>
[Steady]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class Json
{
    private const int Count = 10_000;

    private static readonly Quantity[] Quantities = Samples.Of(Count, value => new Quantity(value, "km/h"));
    private static readonly Plain[] Records = Samples.Of(Count, value => new Plain(value, "km / h"));
    private static readonly byte[] Text = JsonSerializer.SerializeToUtf8Bytes(Quantities);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("write")]
    public void WriteRecords() => JsonSerializer.Serialize(Stream.Null, Records);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("write")]
    public void WriteQuantities() => JsonSerializer.Serialize(Stream.Null, Quantities);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("read")]
    public int ReadRecords() => JsonSerializer.Deserialize<Plain[]>(Text)!.Length;

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("read")]
    public int ReadQuantities() => JsonSerializer.Deserialize<Quantity[]>(Text)!.Length;

    private record struct Plain(
        [property: JsonPropertyName("value")] double Value, [property: JsonPropertyName("unit")] string Unit);
}
