using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Units.Serialization;

namespace Units.Tests;

/// <summary>Magnitudes are stored as the quantities that they stand for, and come back unchecked.</summary>
public partial class StoredMagnitudeTests
{
    private static readonly Magnitude Road = InMeters(Q(2, "km"));
    private static readonly Magnitudes Roads = InMeters(Series("km", 1, 2));

    public static TheoryData<string> XmlSerializers => Xml.Serializers;

    [Fact]
    public void Json_has_the_number_and_the_unit()
    {
        Assert.Equal("""{"value":2000,"unit":"m"}""", JsonSerializer.Serialize(Road));
        Assert.Equal("""{"values":[1000,2000],"unit":"m"}""", JsonSerializer.Serialize(Roads));
        Assert.Equal("""{"value":2,"unit":"km"}""", JsonSerializer.Serialize((Magnitude)Q(2, "km")));
    }

    [Fact]
    public void Json_is_read_as_unchecked()
    {
        AssertUnchecked(JsonSerializer.Deserialize<Magnitude>("\"2 km\""));
        AssertUnchecked(JsonSerializer.Deserialize<Magnitudes>("""{"values":[1,2],"unit":"km"}"""));
        Assert.Null(JsonSerializer.Deserialize<Magnitudes?>("null"));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Magnitudes>("null"));
    }

    [Fact]
    public void A_source_generated_context_needs_no_set_up()
    {
        var json = JsonSerializer.Serialize(Road, Generated.Default.Magnitude);

        AssertUnchecked(JsonSerializer.Deserialize(json, Generated.Default.Magnitude));
    }

    [Fact]
    public void The_converter_of_quantities_chooses_the_registry()
    {
        var registry = new UnitRegistry();
        registry.Define("lap = 400 * m");
        var context = new Generated(new() { Converters = { new QuantityJsonConverter(registry) } });

        AssertUnchecked(JsonSerializer.Deserialize("\"5 lap\"", context.Magnitude));
    }

    [Theory]
    [MemberData(nameof(XmlSerializers))]
    public void Xml_is_read_as_unchecked(string serializer)
    {
        AssertUnchecked(Xml.RoundTrip(serializer, Road));
        AssertUnchecked(Xml.RoundTrip(serializer, Roads));
    }

    [Theory]
    [MemberData(nameof(XmlSerializers))]
    public void A_declared_property_checks_what_xml_gives_it(string serializer)
    {
        var read = Xml.RoundTrip(serializer, new Trip { Road = Q(2, "km") });

        Assert.Equal(2000, read.Road.Value);
        AssertIs(0, "s", read.NeverSet);
    }

    [Fact]
    public void A_declared_property_refuses_xml_in_a_wrong_unit()
    {
        var error = Assert.Throws<InvalidOperationException>(() => Xml.Read<Trip>("<Trip><Road>2 kg</Road></Trip>"));

        Assert.Equal("Road", Assert.IsType<DimensionalityError>(error.InnerException).ParameterName);
    }

    [Fact]
    public void Text_is_bound_as_unchecked()
    {
        AssertUnchecked(ThroughText(Road));
        AssertUnchecked(ThroughText(Roads));
#if !NET_STANDARD_BUILD
        AssertUnchecked(Parse<Magnitude>("2 km"));

        static T Parse<T>(string text)
            where T : IParsable<T> => T.TryParse(text, null, out var value) ? value : T.Parse(text, null);
#endif
    }

    private static T ThroughText<T>(T value)
    {
        var converter = TypeDescriptor.GetConverter(typeof(T));
        return (T)converter.ConvertFromInvariantString(converter.ConvertToInvariantString(value)!)!;
    }

#pragma warning disable UNIT013 // These two are given what nothing has checked, on purpose.
    private static void AssertUnchecked(Magnitude road)
    {
        Assert.Throws<UncheckedArgumentError>(() => road.Value);
        Assert.Equal(2000, InMeters(road).Value);
    }

    private static void AssertUnchecked(Magnitudes roads)
    {
        Assert.Throws<UncheckedArgumentError>(() => roads[0]);
        Assert.Equal([1000, 2000], InMeters(roads).ToArray());
    }
#pragma warning restore UNIT013

    [Expects("m")]
    private static Magnitude InMeters(Magnitude length) => length;

    [Expects("m")]
    private static Magnitudes InMeters(Magnitudes lengths) => lengths;

    public sealed class Trip
    {
        [Expects("m")]
        public Magnitude Road { get; set; }

        [Expects("s")]
        public Quantity NeverSet { get; set; }
    }

    [JsonSerializable(typeof(Magnitude))]
    internal sealed partial class Generated : JsonSerializerContext;
}
