#if !NET
using System.Buffers;
using System.Globalization;
using System.Text;
#endif
using System.Text.Json;

namespace Units.Backports;

/// <summary>Finite doubles in JSON. On .NET Framework, System.Text.Json itself writes 0.1 as 0.10000000000000001.</summary>
internal static class JsonDoubles
{
#if NET
    public static void Write(Utf8JsonWriter writer, double value) => writer.WriteNumberValue(value);

    public static bool TryRead(ref Utf8JsonReader reader, out double value) => reader.TryGetDouble(out value);
#else
    public static void Write(Utf8JsonWriter writer, double value)
    {
        // Unlike a raw value, an element is indented as a number is.
        using var number = JsonDocument.Parse(Doubles.Write(value));
        number.WriteTo(writer);
    }

    public static bool TryRead(ref Utf8JsonReader reader, out double value)
    {
        var bytes = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan.ToArray();
        return Doubles.TryRead(Encoding.UTF8.GetString(bytes), CultureInfo.InvariantCulture, out value);
    }
#endif
}
