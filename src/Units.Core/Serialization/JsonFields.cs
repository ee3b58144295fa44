using System.Text.Json;

namespace Units.Serialization;

/// <summary>The properties of one stored object.</summary>
/// <remarks>An unknown or repeated one is an error, since skipping it could lose an uncertainty or a unit.</remarks>
internal sealed class JsonFields
{
    private readonly Dictionary<string, object> _fields = [];
    private readonly string _example;

    private JsonFields(string example) => _example = example;

    /// <summary>Reads an object that may have the allowed properties, in any case. Errors show the example.</summary>
    public static JsonFields Read(
        ref Utf8JsonReader reader,
        UnitRegistry registry,
        JsonSerializerOptions options,
        string example,
        params ReadOnlySpan<string> allowed)
    {
        JsonParts.Expect(ref reader, JsonTokenType.StartObject, example);
        var result = new JsonFields(example);
        while (JsonParts.NextField(ref reader) is { } name)
        {
            if (!allowed.Contains(name) || result._fields.ContainsKey(name))
            {
                throw Unexpected(name, example);
            }

            result._fields[name] = name switch
            {
                "unit" => JsonParts.ReadUnit(ref reader, registry),
                "values" or "shape" => ReadNumbers(ref reader, options, name),
                "attributes" => ReadAttributes(ref reader),
                "dimensions" => ReadNames(ref reader),
                "coordinates" => JsonVariables.ReadCoordinates(ref reader, registry, options),
                _ => JsonParts.ReadNumber(ref reader, options),
            };
        }

        return result;
    }

    public static JsonException Unexpected(string name, string example) =>
        new($"The property \"{name}\" is unknown or repeated. Expected {example}.");

    public static JsonException Missing(string name, string example) =>
        new($"The property \"{name}\" is missing. Expected {example}.");

    public T Required<T>(string name) => _fields.TryGetValue(name, out var value) ? (T)value : throw Missing(name, _example);

    public T? Optional<T>(string name)
        where T : class => (T?)_fields.GetValueOrDefault(name);

    private static double[] ReadNumbers(ref Utf8JsonReader reader, JsonSerializerOptions options, string name)
    {
        JsonParts.Expect(ref reader, JsonTokenType.StartArray, $"an array of numbers for \"{name}\"");
        var numbers = new List<double>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            // JavaScript and pandas write a gap in a series as null.
            var isGap = reader.TokenType == JsonTokenType.Null;
            numbers.Add(isGap ? double.NaN : JsonParts.ReadNumber(ref reader, options));
        }

        return [.. numbers];
    }

    private static List<string> ReadNames(ref Utf8JsonReader reader)
    {
        const string Expected = "an array of names for \"dimensions\"";
        JsonParts.Expect(ref reader, JsonTokenType.StartArray, Expected);
        var names = new List<string>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            names.Add(JsonParts.ReadText(ref reader, Expected));
        }

        return names;
    }

    private static OrderedDictionary<string, string> ReadAttributes(ref Utf8JsonReader reader)
    {
        JsonParts.Expect(ref reader, JsonTokenType.StartObject, "an object for \"attributes\"");
        var attributes = new OrderedDictionary<string, string>();
        while (JsonParts.NextProperty(ref reader) is { } name)
        {
            if (!attributes.TryAdd(name, JsonParts.ReadText(ref reader, $"text for the attribute \"{name}\"")))
            {
                throw new JsonException($"The attribute \"{name}\" is repeated.");
            }
        }

        return attributes;
    }
}
