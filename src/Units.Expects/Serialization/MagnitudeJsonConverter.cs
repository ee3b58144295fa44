using System.Text.Json;
using System.Text.Json.Serialization;

namespace Units.Serialization;

/// <summary>
/// Writes <see cref="Magnitude"/> as the quantity that it stands for, and reads it as an unchecked one.
/// </summary>
/// <remarks>It needs no set-up, and follows any converter for <see cref="Quantity"/> that the options have.</remarks>
public sealed class MagnitudeJsonConverter : JsonConverter<Magnitude>
{
    private static readonly QuantityJsonConverter BuiltIn = new();

    /// <inheritdoc/>
    public override Magnitude Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ConverterIn(options).Read(ref reader, typeof(Quantity), options);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Magnitude value, JsonSerializerOptions options) =>
        ConverterIn(options).Write(writer, value.WithUnit, options);

    // GetConverter would fail in a source-generated context that does not list the other type.
    private static JsonConverter<Quantity> ConverterIn(JsonSerializerOptions options)
    {
        // An enumerator would be allocated for every value.
        for (var i = 0; i < options.Converters.Count; i++)
        {
            if (options.Converters[i] is JsonConverter<Quantity> converter)
            {
                return converter;
            }
        }

        return BuiltIn;
    }
}
