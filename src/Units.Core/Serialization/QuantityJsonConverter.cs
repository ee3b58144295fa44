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

        // Quantities come by the thousand, so they are read without the dictionary of JsonFields.
        JsonParts.Expect(ref reader, JsonTokenType.StartObject, Example);
        double? value = null;
        Unit? unit = null;
        while (JsonParts.NextField(ref reader) is { } name)
        {
            if (name == "value" && value is null)
            {
                value = JsonParts.ReadNumber(ref reader, options);
            }
            else if (name == "unit" && unit is null)
            {
                unit = JsonParts.ReadUnit(ref reader, registry);
            }
            else
            {
                throw JsonFields.Unexpected(name, Example);
            }
        }

        return new(value ?? throw JsonFields.Missing("value", Example), unit ?? throw JsonFields.Missing("unit", Example));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Quantity value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WritePropertyName(JsonParts.ValueName);
        JsonParts.WriteNumber(writer, value.Magnitude, options);
        JsonParts.WriteUnit(writer, value.Unit);
        writer.WriteEndObject();
    }
}
