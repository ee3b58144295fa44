using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>Writes a <see cref="Dataset"/> as an object with a series, and any attributes, for each name.</summary>
/// <remarks>It needs no set-up.</remarks>
/// <param name="registry">The registry that reads the units.</param>
public sealed class DatasetJsonConverter(UnitRegistry registry) : JsonConverter<Dataset>
{
    private const string Example = """{"values": [1, 2], "unit": "m"} for a variable""";

    /// <summary>Creates a converter that reads units with the default registry.</summary>
    public DatasetJsonConverter()
        : this(UnitRegistry.Default)
    {
    }

    /// <inheritdoc/>
    public override Dataset Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonParts.Expect(ref reader, JsonTokenType.StartObject, "an object with one property for each variable");
        var dataset = new Dataset();
        while (JsonParts.NextProperty(ref reader) is { } name)
        {
            try
            {
                var fields = JsonFields.Read(ref reader, registry, options, Example, "values", "unit", "attributes");
                var values = new QuantityArray(fields.Required<double[]>("values"), fields.Required<Unit>("unit"));
                dataset.Add(name, values, fields.Optional<OrderedDictionary<string, string>>("attributes") ?? []);
            }
            catch (Exception error) when (error is JsonException or ArgumentException)
            {
                // The serializer's path ends at the dataset. An ArgumentException is a repeated name.
                throw new JsonException($"Variable \"{name}\": {error.Message}", error.InnerException);
            }
        }

        return dataset;
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Dataset value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (var (name, values) in value)
        {
            writer.WriteStartObject(name);
            JsonParts.WriteSeries(writer, values, options);
            WriteAttributes(writer, value.GetAttributes(name));
            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }

    private static void WriteAttributes(Utf8JsonWriter writer, IReadOnlyDictionary<string, string> attributes)
    {
        if (attributes.Count == 0)
        {
            return;
        }

        writer.WriteStartObject("attributes");
        foreach (var (key, text) in attributes)
        {
            writer.WriteString(key, text);
        }

        writer.WriteEndObject();
    }
}
