using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>
/// Writes a <see cref="Dataset"/> as an object with a series, and any dimensions and attributes, for each name.
/// </summary>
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
                var fields = JsonFields.Read(
                    ref reader, registry, options, Example, "values", "unit", "attributes", "dimensions", "shape");
                var layout = JsonVariables.HasLayout(fields) ? JsonVariables.LayoutOf(fields) : null;
                dataset.AddEntry(name, JsonVariables.VariableOf(fields), layout);
            }
            catch (Exception error) when (error is JsonException or ArgumentException or UnitError)
            {
                // The serializer's path ends at the dataset. The other two are a name or a shape that does not fit the rest.
                throw new JsonException($"Variable \"{name}\": {error.Message}", error.InnerException);
            }
        }

        return dataset;
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Dataset value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (var (name, variable, layout) in value.Entries)
        {
            writer.WriteStartObject(name);
            JsonVariables.Write(writer, variable, layout, options);
            writer.WriteEndObject();
        }

        writer.WriteEndObject();
    }
}
