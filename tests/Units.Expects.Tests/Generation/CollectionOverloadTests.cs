using System.Collections.Immutable;

namespace Units.Tests.Generation;

public partial class CollectionOverloadTests
{
    private static readonly Quantity Kilometer = Q(1, "km");

    [Fact]
    public void Each_sort_of_list_reaches_its_own_method()
    {
        List<Quantity> legs = [Kilometer, Q(50, "cm")];

        Assert.Equal("List 1000.5", Total(legs));
        Assert.Equal("IList 1000.5", Total((IList<Quantity>)legs));
        Assert.Equal("IReadOnlyList 1500", Total(Series("km", 1, 0.5)));
        Assert.Equal("IEnumerable 1000.5", Total(legs.Where(_ => true)));
        Assert.Equal("ImmutableArray 1000.5", Total(legs.ToImmutableArray()));
    }

    [Fact]
    public void The_callers_list_is_kept_and_the_result_gets_its_unit()
    {
        List<Quantity> legs = [Kilometer, Q(50, "cm")];

        var sorted = Sorted(legs)!;

        AssertIs(0.5, "m", sorted[0]);
        AssertIs(1, "km", legs[0]);
        Assert.Null(Sorted((List<Quantity>?)null));
    }

    [Fact]
    public void An_error_names_each_bad_index() => Assert.Contains(
        "legs[1]: Cannot convert", Assert.Throws<DimensionalityError>(() => Sorted([Kilometer, Q(1, "s")])).Message);

    [Fact]
    public void A_dictionary_keeps_its_comparer_both_ways()
    {
        var legs = new Dictionary<string, Quantity>(StringComparer.OrdinalIgnoreCase) { ["out"] = Kilometer };

        AssertIs(1000, "m", Echo(legs)["OUT"]);
        AssertIs(1000, "m", Echo(legs.AsReadOnly())["OUT"]);
    }

    [Fact]
    public async Task Collections_nest()
    {
        double[] meters = [1, 2];

        var (cleared, times) = await Clear(new Dictionary<int, List<QuantityArray>> { [7] = [Series("m", meters)] });

        AssertIs([0, 0], "m", cleared[7][0]);
        AssertIs(3, "s", times[0]!.Value);
        Assert.Equal([1, 2], meters);
    }

    [Fact]
    public void Params_and_optional_collections_are_covered()
    {
        AssertIs(2000, "m", Sum(Kilometer, Kilometer));
        AssertIs(1000, "m", Extended(Kilometer));
        AssertIs(2000, "m", Extended(Kilometer, [Kilometer]));
    }

    [Fact]
    public void A_result_can_be_a_difference() => AssertIs(10, "delta_degC", Change(Q(20, "degC"), Q(86, "degF")));

    [Expects("m")]
    private static string Total(List<double> legs) => $"List {legs.Sum()}";

    [Expects("m")]
    private static string Total(IList<double> legs) => $"IList {legs.Sum()}";

    [Expects("m")]
    private static string Total(IReadOnlyList<float> legs) => $"IReadOnlyList {legs.Sum()}";

    [Expects("m")]
    private static string Total(IEnumerable<double> legs) => $"IEnumerable {legs.Sum()}";

    [Expects("m")]
    private static string Total(ImmutableArray<double> legs) => $"ImmutableArray {legs.Sum()}";

    [Expects("m", Returns = "m")]
    private static List<double>? Sorted(List<double>? legs)
    {
        legs?.Sort();
        return legs;
    }

    [Expects("m", Returns = "m")]
    private static IReadOnlyDictionary<TKey, double> Echo<TKey>(IReadOnlyDictionary<TKey, double> legs) => legs;

    [Expects("m", Returns = "m, s")]
    private static Task<(Dictionary<int, List<double[]>>, ImmutableArray<double?>)> Clear(Dictionary<int, List<double[]>> trips)
    {
        Array.Clear(trips[7][0]);
        return Task.FromResult((trips, ImmutableArray.Create<double?>(3.0)));
    }

    [Expects("m", Returns = "m")]
    private static double Sum(params IEnumerable<double> legs) => legs.Sum();

    [Expects("m", "m", Returns = "m")]
    private static double Extended(double length, ImmutableArray<double> extras = default) =>
        length + (extras.IsDefault ? 0 : extras.Sum());

    [Expects("=A", "=A", Returns = "=delta A")]
    private static double Change(double before, double after) => after - before;
}
