using System.Collections.Immutable;

namespace Units.Recorder.Library;

public sealed record Beam([Expects("m")] Quantity Span)
{
    [Expects("kg")]
    public Magnitude? Mass { get; init; }

    [Expects("m")]
    public Quantity? Sag { get; init; }

    [Expects("m")]
    public IReadOnlyList<Quantity> Supports { get; init; } = [];
}

public readonly record struct Reading([Expects("K")] Magnitude Temperature, [Expects("Pa")] Quantity Pressure);

public static class WovenCollections
{
    [Expects("m", "m", "m", "m", Returns = "m")]
    public static Quantity Firsts(
        List<Quantity> list, ImmutableArray<Quantity> array, Dictionary<int, Measurement> named, Measurement last) =>
        list[0] + array[0] + named[0].Value + last.Value;

    [Expects("m", Returns = "cm")]
    public static DataArray Grid(DataArray heights) => heights;

    [Expects("m", Returns = "cm")]
    public static DataArray FirstGrid(IReadOnlyList<DataArray> heights) => heights[0];

    /// <summary>The class for the contracts cannot name the key's type, so the method builds this check itself.</summary>
    [Expects("m", null, Returns = "m")]
    public static Quantity Find<TKey>(IReadOnlyDictionary<TKey, Quantity> lengths, TKey key) => lengths[key];
}

public interface IGauge
{
    [Expects("m", Returns = "m")]
    Quantity Read(Quantity level);
}

public class Passing<T>
{
    public T Read(T level) => level;
}

/// <summary>The method that it inherits takes a type parameter, so the weaver adds one that holds the checks.</summary>
public sealed class Gauge : Passing<Quantity>, IGauge;
