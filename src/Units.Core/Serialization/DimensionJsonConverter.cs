using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>Writes a <see cref="Dimension"/> as text such as <c>"[length] / [time]"</c>. It needs no set-up.</summary>
/// <param name="registry">The registry that reads the dimensions.</param>
public sealed class DimensionJsonConverter(UnitRegistry registry) : JsonConverter<Dimension>
{
    private const string Example = "a dimension such as \"[length] / [time]\"";

    /// <summary>Creates a converter that reads dimensions with the default registry.</summary>
    public DimensionJsonConverter()
        : this(UnitRegistry.Default)
    {
    }

    /// <inheritdoc/>
    public override Dimension Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.StartObject && IsDimensionlessOfRelease1(ref reader))
        {
            return default;
        }

        return JsonParts.Parse(JsonParts.ReadText(ref reader, Example), text => Dimension.Parse(text, registry));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Dimension value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <summary>
    /// Release 1.0 wrote only the IsDimensionless property, which tells the dimension where it is true.
    /// </summary>
    private static bool IsDimensionlessOfRelease1(ref Utf8JsonReader reader)
    {
        using var stored = JsonDocument.ParseValue(ref reader);
        return stored.RootElement.EnumerateObject().ToList() is [{ Value.ValueKind: JsonValueKind.True } only]
            && only.Name.Equals(nameof(Dimension.IsDimensionless), StringComparison.OrdinalIgnoreCase);
    }
}
