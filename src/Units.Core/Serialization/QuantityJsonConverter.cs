using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>Writes a <see cref="Quantity"/> as <c>{"value": 12.5, "unit": "km / h"}</c>.</summary>
/// <remarks>It also reads text such as <c>"12.5 km/h"</c>, and needs no set-up.</remarks>
/// <param name="registry">The registry that reads the units.</param>
public sealed class QuantityJsonConverter(UnitRegistry registry) : JsonConverter<Quantity>
{
    private const string Example = """{"value": 12.5, "unit": "km / h"} or "12.5 km/h" for a quantity""";

    /// <summary>Creates a converter that reads units with the default registry.</summary>
    public QuantityJsonConverter()
        : this(UnitRegistry.Default)
    {
    }

    /// <inheritdoc/>
    public override Quantity Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.String)
        {
            return JsonParts.Parse(reader.GetString()!, registry.ParseQuantity);
        }

        var fields = JsonFields.Read(ref reader, registry, options, Example, "value", "unit");
        return new(fields.Required<double>("value"), fields.Required<Unit>("unit"));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Quantity value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        JsonParts.WriteNumber(writer, "value", value.Magnitude, options);
        JsonParts.WriteUnit(writer, value.Unit);
        writer.WriteEndObject();
    }
}
