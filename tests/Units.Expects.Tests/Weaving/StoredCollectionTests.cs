using System.Collections;
using System.Collections.Immutable;
using Newtonsoft.Json;

namespace Units.Tests.Weaving;

public class StoredCollectionTests
{
    [Fact]
    public void What_is_written_to_a_stored_list_is_converted_or_refused()
    {
        var survey = new Survey { Depths = [Q(1, "m")] };
        var depths = (IList)survey.Depths;

        depths.Add(Q(2, "km"));
        depths[0] = Q(3, "km");
        Assert.Equal("Depths", Assert.Throws<DimensionalityError>(() => depths.Insert(0, Q(1, "kg"))).ParameterName);
        Assert.Equal([3000, 2000], survey.Depths.Select(depth => depth.Magnitude));
    }

    [Theory]
    [InlineData("""{"Depths": [#]}""")]
    [InlineData("""{"Marks": [#]}""")]
    [InlineData("""{"Fixed": [#]}""")]
    [InlineData("""{"Written": [#]}""")]
    [InlineData("""{"ByName": {"a": #}}""")]
    [InlineData("""{"WrittenByName": {"a": #}}""")]
    [InlineData("""{"Rows": {"first": [#]}}""")]
    public void A_deserializer_that_fills_a_collection_has_its_values_converted_or_refused(string json)
    {
        var survey = JsonConvert.DeserializeObject<Survey>(json.Replace("#", "'2 km'"));
        var error = Record.Exception(() => JsonConvert.DeserializeObject<Survey>(json.Replace("#", "'3 kg'")));

        Assert.Contains("\"2000 m\"", JsonConvert.SerializeObject(survey));
        Assert.IsType<DimensionalityError>(error?.GetBaseException());
    }

    [Fact]
    public void A_serializer_that_stores_the_names_of_types_reads_its_own_text()
    {
        var settings = new JsonSerializerSettings { TypeNameHandling = TypeNameHandling.Auto };
        var stored = JsonConvert.SerializeObject(new Gauge([Q(2, "km")]), settings);

        AssertIs(2000, "m", JsonConvert.DeserializeObject<Gauge>(stored, settings)!.Marks.Single());
    }

    [Fact]
    public void A_stored_dictionary_keeps_its_comparer_when_it_is_stored_again()
    {
        var first = new Survey { ByName = new Dictionary<string, Quantity>(StringComparer.OrdinalIgnoreCase) { ["a"] = Q(2, "km") } };
        var second = new Survey { ByName = first.ByName };
        ((IDictionary<string, Quantity>)first.ByName).Clear();

        AssertIs(2000, "m", second.ByName["A"]);
    }

    [Fact]
    public void Records_are_equal_where_they_were_given_the_same_collection()
    {
        Quantity[] marks = [Q(2, "km")];
        var (list, frozen, byName) = (marks.ToList(), marks.ToImmutableArray(), marks.ToDictionary(_ => "a"));
        Quantity[][] rows = [marks];

        AssertSame(() => new Gauge(marks));
        AssertSame(() => new Dial(marks));
        AssertSame(() => new Scales<int>(marks, list, frozen, byName, rows));
        AssertSame(() => new Ruler { Marks = marks });
        Assert.Equal(new Gauge(marks), new Gauge([]) with { Marks = marks });
        Assert.Equal(new Gauge(marks), new Gauge(new Gauge(marks).Marks));

        static void AssertSame(Func<object> create) => Assert.Single(new HashSet<object> { create(), create() });
    }

    [Fact]
    public void Records_differ_where_their_collections_are_others_or_were_changed()
    {
        Quantity[] marks = [Q(2, "km")];
        var before = new Gauge(marks);
        Assert.NotEqual(before, new Gauge([.. marks]));

        marks[0] = Q(3, "km");
        Assert.NotEqual(before, new Gauge(marks));
    }

    internal sealed class Survey
    {
        private IReadOnlyList<Quantity> _written = new List<Quantity>();
        private IReadOnlyDictionary<string, Quantity> _writtenByName = new Dictionary<string, Quantity>();

        [Expects("m")]
        public IReadOnlyList<Quantity> Depths { get; set; } = [];

        [Expects("m")]
        public IEnumerable<Magnitude> Marks { get; set; } = [];

        [Expects("m")]
        public IReadOnlyCollection<Quantity> Fixed { get; } = [];

        [Expects("m")]
        public IReadOnlyDictionary<string, Quantity> ByName { get; set; } = new Dictionary<string, Quantity>();

        [Expects("m")]
        public IReadOnlyDictionary<string, IReadOnlyList<Quantity>> Rows { get; set; } = new Dictionary<string, IReadOnlyList<Quantity>>();

        [Expects("m")]
        public IReadOnlyList<Quantity> Written { get => _written; set => _written = value; }

        [Expects("m")]
        public IReadOnlyDictionary<string, Quantity> WrittenByName { get => _writtenByName; set => _writtenByName = value; }
    }

    internal record Gauge([Expects("m")] IReadOnlyList<Quantity> Marks);

    internal sealed record Dial([Expects("mm")] IReadOnlyList<Quantity> Marks) : Gauge(Marks);

    [method: Expects("m", "m", "m", "m", "m")]
    internal record struct Scales<T>(
        Quantity[] Array, List<Quantity> List, ImmutableArray<Quantity> Frozen, IDictionary<string, Quantity> ByName, Quantity[][] Rows);

    internal sealed record Ruler
    {
        [Expects("m")]
        public IEnumerable<Quantity>? Marks { get; init; }
    }
}
