using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>Writes a <see cref="QuantityArray"/> as <c>{"values": [1, 2], "unit": "m"}</c>.</summary>
/// <remarks>It needs no set-up.</remarks>
/// <param name="registry">The registry that reads the units.</param>
public sealed class QuantityArrayJsonConverter(UnitRegistry registry) : JsonConverter<QuantityArray>
{
    private const string Example = """{"values": [1, 2], "unit": "m"} for a series""";

    /// <summary>Creates a converter that reads units with the default registry.</summary>
    public QuantityArrayJsonConverter()
        : this(UnitRegistry.Default)
    {
    }

    /// <inheritdoc/>
    public override QuantityArray Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var fields = JsonFields.Read(ref reader, registry, options, Example, "values", "unit");
        return new(fields.Required<double[]>("values"), fields.Required<Unit>("unit"));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, QuantityArray value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        JsonParts.WriteSeries(writer, value, options);
        writer.WriteEndObject();
    }
}
