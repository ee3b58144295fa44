using System.Collections.Immutable;

namespace Units.Tests.Behaviour;

/// <summary>Each method gives back what its body was given, unless it says otherwise.</summary>
public interface ICollections
{
    [Expects("m")]
    List<Quantity>? OfList(List<Quantity>? legs);

    [Expects("m")]
    IList<Quantity> OfIList(IList<Quantity> legs);

    [Expects("m")]
    IReadOnlyList<Quantity> OfReadOnlyList(IReadOnlyList<Quantity> legs);

    [Expects("m")]
    IEnumerable<Quantity> OfSequence(IEnumerable<Quantity> legs);

    [Expects("m")]
    ImmutableArray<Quantity> OfImmutable(ImmutableArray<Quantity> legs);

    [Expects("m")]
    Dictionary<int, Quantity> OfDictionary(Dictionary<int, Quantity> legs);

    [Expects("m")]
    IDictionary<string, Quantity> OfIDictionary(IDictionary<string, Quantity> legs);

    [Expects("m")]
    IReadOnlyDictionary<TKey, Quantity> OfReadOnlyDictionary<TKey>(IReadOnlyDictionary<TKey, Quantity> legs);

    [Expects("m")]
    double Total(params IReadOnlyCollection<Magnitude> legs);

    [Expects("m, s")]
    Dictionary<string, List<(Quantity, Quantity?)>> Nested(Dictionary<string, List<(Quantity, Quantity?)>> trips);

    [Expects("=A", Returns = "=A^2")]
    IReadOnlyList<Quantity> Squares(ICollection<Magnitude> sides);

    [Expects(Returns = "m, m, m, m")]
    Task<(List<Quantity>, IEnumerable<Quantity>, ImmutableArray<Quantity>, IDictionary<int, Quantity>)> Results(List<Quantity> kept);

    [Expects("K")]
    Measurement Measured(Measurement temperature);

    [Expects("THz", Context = "spectroscopy")]
    Measurement Frequency(Measurement light);

    [Expects("*", Returns = "m", Strict = false)]
    Measurement?[] Surveyed(Measurement?[] lengths);

    [Expects("=A", "=A", Returns = "=delta A")]
    Quantity Change(Magnitude before, Magnitude after);

    [Expects("=delta A", "=A", Returns = "=A")]
    Quantity Raised(Magnitude rise, Magnitude start);

    [Expects("=A", "=A", "=B", Returns = "=delta A / B")]
    Quantity Rate(Magnitude before, Magnitude after, Magnitude time);

    [Expects("=A", Returns = "=delta A^2")]
    Quantity Variance(Magnitude reading);

    [Expects("=delta", "=A", Returns = "=delta A")]
    Quantity TimesDelta(Quantity delta, Quantity other);
}

public sealed class Collections : ICollections
{
    public List<Quantity>? OfList(List<Quantity>? legs) => legs;

    public IList<Quantity> OfIList(IList<Quantity> legs) => legs;

    public IReadOnlyList<Quantity> OfReadOnlyList(IReadOnlyList<Quantity> legs) => legs;

    public IEnumerable<Quantity> OfSequence(IEnumerable<Quantity> legs) => legs;

    public ImmutableArray<Quantity> OfImmutable(ImmutableArray<Quantity> legs) => legs;

    public Dictionary<int, Quantity> OfDictionary(Dictionary<int, Quantity> legs) => legs;

    public IDictionary<string, Quantity> OfIDictionary(IDictionary<string, Quantity> legs) => legs;

    public IReadOnlyDictionary<TKey, Quantity> OfReadOnlyDictionary<TKey>(IReadOnlyDictionary<TKey, Quantity> legs) => legs;

    public double Total(params IReadOnlyCollection<Magnitude> legs) => legs.Sum(leg => leg.Value);

    public Dictionary<string, List<(Quantity, Quantity?)>> Nested(Dictionary<string, List<(Quantity, Quantity?)>> trips) => trips;

    public IReadOnlyList<Quantity> Squares(ICollection<Magnitude> sides) => [.. sides.Select(side => side * side)];

    public Task<(List<Quantity>, IEnumerable<Quantity>, ImmutableArray<Quantity>, IDictionary<int, Quantity>)> Results(List<Quantity> kept) =>
        Task.FromResult<(List<Quantity>, IEnumerable<Quantity>, ImmutableArray<Quantity>, IDictionary<int, Quantity>)>(
            (kept, kept, [.. kept], kept.Index().ToDictionary()));

    public Measurement Measured(Measurement temperature) => temperature;

    public Measurement Frequency(Measurement light) => light;

    public Measurement?[] Surveyed(Measurement?[] lengths) => lengths;

    public Quantity Change(Magnitude before, Magnitude after) => after - before;

    public Quantity Raised(Magnitude rise, Magnitude start) => start + rise;

    public Quantity Rate(Magnitude before, Magnitude after, Magnitude time) => (after - before) / time;

    public Quantity Variance(Magnitude reading) => 4;

    public Quantity TimesDelta(Quantity delta, Quantity other) => 6;
}
