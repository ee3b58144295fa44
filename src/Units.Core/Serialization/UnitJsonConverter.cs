using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>Writes a <see cref="Unit"/> as text such as <c>"km / h"</c>. It needs no set-up.</summary>
/// <param name="registry">The registry that reads the units.</param>
public sealed class UnitJsonConverter(UnitRegistry registry) : JsonConverter<Unit>
{
    /// <summary>Creates a converter that reads units with the default registry.</summary>
    public UnitJsonConverter()
        : this(UnitRegistry.Default)
    {
    }

    /// <inheritdoc/>
    public override Unit Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonParts.ReadUnit(ref reader, registry);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Unit value, JsonSerializerOptions options) =>
        writer.WriteStringValue(StoredText.Alone(value));
}
