using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Units.Backports;
using Units.Text;

namespace Units.Serialization;

/// <summary>The pieces of JSON format 1 that the converters share.</summary>
/// <remarks>The serializer adds the path to what they throw.</remarks>
internal static class JsonParts
{
    public static readonly JsonEncodedText ValueName = JsonEncodedText.Encode("value");
    public static readonly JsonEncodedText UnitName = JsonEncodedText.Encode("unit");

    /// <summary>JSON has no NaN or infinity, so those are strings whatever the options say.</summary>
    public static void WriteNumber(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        if (double.IsFinite(value) && !options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
        {
            JsonDoubles.Write(writer, value);
        }
        else
        {
            writer.WriteStringValue(Doubles.Write(value));
        }
    }

    public static void WriteNumber(Utf8JsonWriter writer, string name, double value, JsonSerializerOptions options)
    {
        writer.WritePropertyName(name);
        WriteNumber(writer, value, options);
    }

    public static void WriteSeries(Utf8JsonWriter writer, QuantityArray array, JsonSerializerOptions options)
    {
        writer.WriteStartArray("values");
        foreach (var value in array.Values)
        {
            WriteNumber(writer, value, options);
        }

        writer.WriteEndArray();
        WriteUnit(writer, array.Unit);
    }

    public static void WriteUnit(Utf8JsonWriter writer, Unit unit) => writer.WriteString(UnitName, StoredText.Of(unit));

    public static double ReadNumber(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        // The reader turns a number that is too large into an infinity.
        if (reader.TokenType == JsonTokenType.Number && JsonDoubles.TryRead(ref reader, out var value) && double.IsFinite(value))
        {
            return value;
        }

        var text = reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
        if (text is null || !StoredNumber.TryRead(text, CultureInfo.InvariantCulture, out value))
        {
            throw new JsonException("Expected a number that fits a double, or \"NaN\", \"Infinity\" or \"-Infinity\".");
        }

        if (double.IsFinite(value) && !options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString))
        {
            throw new JsonException(
                $"The number \"{text}\" is in quotes. Remove them, or set JsonNumberHandling.AllowReadingFromString.");
        }

        return value;
    }

    public static Unit ReadUnit(ref Utf8JsonReader reader, UnitRegistry registry)
    {
        if (reader.TokenType == JsonTokenType.Null)
        {
            return Unit.None;
        }

        Expect(ref reader, JsonTokenType.String, "a unit such as \"km / h\"");
        return FindUnit(ref reader, registry) ?? ParseUnit(reader.GetString()!, registry);
    }

    public static string ReadText(ref Utf8JsonReader reader, string expected)
    {
        Expect(ref reader, JsonTokenType.String, expected);
        return reader.GetString()!;
    }

    /// <summary>Parses text, and reports a fault in it as the exception that a serializer's callers expect.</summary>
    public static T Parse<T>(string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (UnitError error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <summary>Moves to the value of an object's next property and returns its name, or null at the end.</summary>
    public static string? NextProperty(ref Utf8JsonReader reader)
    {
        reader.Read();
        if (reader.TokenType != JsonTokenType.PropertyName)
        {
            return null;
        }

        var name = reader.GetString();
        reader.Read();
        return name;
    }

    /// <summary>As <see cref="NextProperty"/>, in lower case. It makes no string for the names of a quantity.</summary>
    public static string? NextField(ref Utf8JsonReader reader)
    {
        reader.Read();
        if (reader.TokenType != JsonTokenType.PropertyName)
        {
            return null;
        }

        var name = LowerCaseName(ref reader);
        reader.Read();
        return name;
    }

    public static void Expect(ref Utf8JsonReader reader, JsonTokenType token, string expected)
    {
        if (reader.TokenType != token)
        {
            throw new JsonException($"Expected {expected}.");
        }
    }

    private static string LowerCaseName(ref Utf8JsonReader reader)
    {
        if (reader.ValueTextEquals("value"u8))
        {
            return "value";
        }

        return reader.ValueTextEquals("unit"u8) ? "unit" : reader.GetString()!.ToLowerInvariant();
    }

    /// <summary>Reads a short text without making a string of it. Null if it is long, or not plainly a unit.</summary>
    private static Unit? FindUnit(ref Utf8JsonReader reader, UnitRegistry registry)
    {
        const int Longest = 64;
        if (reader.HasValueSequence || reader.ValueSpan.Length > Longest)
        {
            return null;
        }

        Span<char> buffer = stackalloc char[Longest];
        var text = buffer[..reader.CopyString(buffer)];
        return text is StoredText.NoUnit ? Unit.None : ParsedUnitCache.Read(text, ignoreCase: false, registry, out _);
    }

    private static Unit ParseUnit(string text, UnitRegistry registry) => Parse(text, each => StoredText.ReadUnit(each, registry));
}
