using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Collections.Immutable;

namespace Units.Tests.Behaviour;

/// <summary>Collections, measurements and differences. The weaver's tests and the proxy's both run it.</summary>
public abstract class CollectionSuite(ICollections service)
{
    private static readonly Quantity Kilometer = Q(1, "km");
    private static readonly Quantity Wrong = Q(1, "s");
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    [Fact]
    public void Every_sort_of_list_is_converted_and_the_callers_is_kept()
    {
        List<Quantity> legs = [Kilometer, Q(50, "cm")];
        IEnumerable<Quantity>[] seen =
        [
            service.OfList(legs)!, service.OfIList(legs), service.OfReadOnlyList(legs), service.OfSequence(legs),
            service.OfImmutable([.. legs]),
        ];

        Assert.All(seen, converted => Assert.Equal(["1000 meter", "0.5 meter"], Texts(converted)));
        Assert.Equal(["1 kilometer", "50 centimeter"], Texts(legs));
    }

    [Fact]
    public void A_series_is_a_list_of_quantities() => Assert.Equal(["2000 meter"], Texts(service.OfReadOnlyList(Series("km", 2))));

    [Fact]
    public void Magnitudes_in_a_collection_can_be_read() => Assert.Equal(1000.5, service.Total(Kilometer, Q(50, "cm")));

    [Fact]
    public void Null_and_the_default_immutable_array_pass_through()
    {
        Assert.Null(service.OfList(null));
        Assert.True(service.OfImmutable(default).IsDefault);
    }

    [Fact]
    public void A_sequence_is_read_once_however_often_the_body_reads_it()
    {
        var reads = 0;

        var seen = service.OfSequence(Legs());

        Assert.Equal(Texts(seen), Texts(seen));
        Assert.Equal(1, reads);

        IEnumerable<Quantity> Legs()
        {
            reads++;
            yield return Kilometer;
        }
    }

    [Fact]
    public void An_error_names_each_bad_index_and_key()
    {
        Assert.Equal(["legs[0]", "legs[2]"], Places(() => service.OfSequence([Wrong, Kilometer, Bare(1)])));
        Assert.Equal(["legs[1]"], Places(() => service.OfImmutable([Kilometer, Wrong])));
        Assert.Equal(["legs[7]"], Places(() => service.OfDictionary(new() { [3] = Kilometer, [7] = Wrong })));
        Assert.Equal(["trips[\"out\"][0].Item2"], Places(() => service.Nested(new() { ["out"] = [(Kilometer, Kilometer)] })));
    }

    [Fact]
    public void No_more_than_a_hundred_faults_of_one_collection_are_listed()
    {
        var wrong = Enumerable.Repeat(Wrong, 500).ToList();

        Assert.Equal(100, Places(() => service.OfList(wrong)).Count);
        Assert.Equal(100, Places(() => service.OfDictionary(wrong.Index().ToDictionary())).Count);
    }

    [Fact]
    public void Every_sort_of_dictionary_finds_its_keys_as_before() => Assert.All(DictionariesInAnyCase(), legs =>
    {
        var (writable, readOnly) = (service.OfIDictionary(legs), service.OfReadOnlyDictionary((IReadOnlyDictionary<string, Quantity>)legs));

        AssertIs(1000, "m", writable["OUT"]);
        AssertIs(1000, "m", readOnly.GetValueOrDefault("OUT"));
        Assert.False(readOnly.ContainsKey("back"));
        Assert.Equal(["1000 meter"], Texts(readOnly.Values));
        Assert.Equal([KeyValuePair.Create("out", Kilometer)], writable.ToArray());
        AssertIs(1, "km", legs["out"]);
    });

    [Fact]
    public void A_sorted_dictionary_stays_sorted_when_the_body_adds_to_its_copy()
    {
        var legs = new SortedDictionary<string, Quantity> { ["b"] = Kilometer };

        var copy = service.OfIDictionary(legs);
        copy["a"] = Kilometer;

        Assert.Equal(["a", "b"], copy.Keys);
        Assert.Equal(["b"], legs.Keys);
    }

    [Fact]
    public void A_dictionary_that_cannot_be_copied_is_checked_at_the_call_and_never_changed()
    {
        var wrong = new Dictionary<string, Quantity> { ["out"] = Wrong }.AsReadOnly();
        var view = service.OfIDictionary(new Dictionary<string, Quantity>().AsReadOnly());

        Assert.Equal(["legs[\"out\"]"], Places(() => service.OfIDictionary(wrong)));
        Assert.Throws<NotSupportedException>(() => view.Add("out", Kilometer));
    }

    [Fact]
    public void The_first_element_gives_a_variable_its_unit() =>
        Assert.Equal(["4 kilometer ** 2", "0.25 kilometer ** 2"], Texts(service.Squares([Q(2, "km"), Q(500, "m")])));

    [Fact]
    public async Task Results_are_converted_in_copies()
    {
        List<Quantity> kept = [Kilometer, Bare(2)];

        var (list, sequence, immutable, dictionary) = await service.Results(kept);

        Assert.All([list, sequence, immutable, dictionary.Values], results => Assert.Equal(["1000 meter", "2 meter"], Texts(results)));
        Assert.Equal(["1 kilometer", "2"], Texts(kept));
    }

    [Fact]
    public void An_offset_moves_a_measurement_and_not_its_uncertainty()
    {
        var measured = service.Measured(new(212, 9, "degF"));

        AssertIs(373.15, "K", measured.Value);
        Assert.Equal(5, measured.Uncertainty.Magnitude, 1e-14);
    }

    [Fact]
    public void A_wrong_or_bare_measurement_is_refused()
    {
        Assert.Equal(["temperature"], Places(() => service.Measured(Wrong)));
        Assert.Equal(["temperature"], Places(() => service.Measured(Bare(300))));
    }

    // The frequency is c / λ, so its relative uncertainty is that of the wavelength.
    [Fact]
    public void A_context_carries_the_uncertainty_too()
    {
        var frequency = service.Frequency(new(500, 5, "nm"));

        Assert.Equal(599.584916, frequency.Value.In("THz"), 1e-10);
        Assert.Equal(5.99584916, frequency.Uncertainty.In("THz"), 1e-8);
    }

    [Fact]
    public void A_measured_result_gets_its_unit_or_is_converted() => Assert.Equal(
        ["(2000 +/- 100) meter", "(3 +/- 1) meter", ""],
        service.Surveyed([new(2, 0.1, "km"), new(3, 1, Unit.None), null]).Select(length => length.ToString()));

    [Theory]
    [InlineData(20, "degC", 86, "degF", 10, "delta_degC")]
    [InlineData(50, "degF", 20, "degC", 18, "delta_degF")]
    [InlineData(1, "km", 1500, "m", 0.5, "km")]
    [InlineData(10, "dBm", 0, "dBW", 20, "dB")]
    public void A_difference_is_in_the_unit_that_belongs_to_its_variable(
        double before, string beforeUnit, double after, string afterUnit, double change, string changeUnit) =>
        AssertIs(change, changeUnit, service.Change(Q(before, beforeUnit), Q(after, afterUnit)));

    [Fact]
    public void A_difference_can_be_an_argument_and_a_point_is_refused_for_it()
    {
        AssertIs(59, "degF", service.Raised(Q(5, "K"), Q(50, "degF")));
        Assert.Equal(["rise"], Places(() => service.Raised(Q(5, "degC"), Q(50, "degF"))));
    }

    [Fact]
    public void A_difference_can_be_a_factor() => AssertIs(5, "delta_degC/h", service.Rate(Q(20, "degC"), Q(30, "degC"), Q(2, "h")));

    [Fact]
    public void A_difference_can_be_raised() => AssertIs(4, "delta_degF^2", service.Variance(Q(50, "degF")));

    [Fact]
    public void A_variable_named_delta_keeps_its_meaning() => AssertIs(6, "s*m", service.TimesDelta(Q(2, "s"), Q(3, "m")));

    private static IDictionary<string, Quantity>[] DictionariesInAnyCase()
    {
        var plain = new Dictionary<string, Quantity>(AnyCase) { ["out"] = Kilometer };
        return
        [
            plain, plain.AsReadOnly(), plain.ToFrozenDictionary(AnyCase), plain.ToImmutableDictionary(AnyCase),
            plain.ToImmutableSortedDictionary(AnyCase), new SortedDictionary<string, Quantity>(plain, AnyCase),
            new SortedList<string, Quantity>(plain, AnyCase), new ConcurrentDictionary<string, Quantity>(plain, AnyCase),
            new OrderedDictionary<string, Quantity>(plain, AnyCase),
        ];
    }

    private static List<string> Texts(IEnumerable<Quantity> quantities) => [.. quantities.Select(quantity => quantity.ToString())];

    private static List<string> Places(Func<object?> call) =>
        [.. Assert.ThrowsAny<UnitError>(call).Errors.Select(error => error.Message.Split(':')[0])];
}
