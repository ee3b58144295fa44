using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>Writes a <see cref="Measurement"/> as <c>{"value": 20, "uncertainty": 0.5, "unit": "m"}</c>.</summary>
/// <remarks>It also reads text such as <c>"20.0(5) m"</c>, and needs no set-up.</remarks>
/// <param name="registry">The registry that reads the units.</param>
public sealed class MeasurementJsonConverter(UnitRegistry registry) : JsonConverter<Measurement>
{
    private const string Example = """{"value": 20, "uncertainty": 0.5, "unit": "m"} for a measurement""";

    /// <summary>Creates a converter that reads units with the default registry.</summary>
    public MeasurementJsonConverter()
        : this(UnitRegistry.Default)
    {
    }

    /// <inheritdoc/>
    public override Measurement Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.String)
        {
            return JsonParts.Parse(reader.GetString()!, text => registry.ParseMeasurement(text, null));
        }

        var fields = JsonFields.Read(ref reader, registry, options, Example, "value", "uncertainty", "unit");
        var uncertainty = fields.Required<double>("uncertainty");
        if (uncertainty < 0)
        {
            throw new JsonException("An uncertainty cannot be negative.");
        }

        return new(fields.Required<double>("value"), uncertainty, fields.Required<Unit>("unit"));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Measurement value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        JsonParts.WriteNumber(writer, "value", value.Value.Magnitude, options);
        JsonParts.WriteNumber(writer, "uncertainty", value.Sigma, options);
        JsonParts.WriteUnit(writer, value.Unit);
        writer.WriteEndObject();
    }
}
