using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>Writes <see cref="Magnitudes"/> as the series that it stands for, and reads it as an unchecked one.</summary>
/// <remarks>
/// It needs no set-up, and follows any converter for <see cref="QuantityArray"/> that the options have.
/// </remarks>
public sealed class MagnitudesJsonConverter : JsonConverter<Magnitudes>
{
    private static readonly QuantityArrayJsonConverter BuiltIn = new();

    /// <inheritdoc/>
    public override Magnitudes Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ConverterIn(options).Read(ref reader, typeof(QuantityArray), options)!;

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Magnitudes value, JsonSerializerOptions options) =>
        ConverterIn(options).Write(writer, value.WithUnit, options);

    // GetConverter would fail in a source-generated context that does not list the other type.
    private static JsonConverter<QuantityArray> ConverterIn(JsonSerializerOptions options) =>
        options.Converters.OfType<JsonConverter<QuantityArray>>().FirstOrDefault() ?? BuiltIn;
}
