using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Units.Serialization;

/// <summary>A labelled array as text, which is its JSON in every culture.</summary>
/// <remarks>
/// Without it a serializer such as Newtonsoft.Json would store the properties, and read back an empty array.
/// </remarks>
internal sealed class DataArrayTypeConverter : TextConverter<DataArray>
{
    private static readonly DataArrayJsonConverter Json = new();
    private static readonly JsonSerializerOptions Options = new();

    protected override DataArray Read(string text, CultureInfo? culture)
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text));
            reader.Read();
            var array = Json.Read(ref reader, typeof(DataArray), Options);

            // The reader throws if anything follows.
            reader.Read();
            return array;
        }
        catch (JsonException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    protected override string Write(DataArray value, CultureInfo? culture)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            Json.Write(writer, value, Options);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
