using System.Globalization;
using Units.Serialization;

namespace Units.Requests;

/// <summary>Writes a value so that it reads back from any part of a URL. A route never decodes a slash.</summary>
internal static class UrlText
{
    public static string Of(Quantity quantity) => WithoutSlashes(StoredText.Of(quantity, CultureInfo.InvariantCulture));

    public static string Of(Measurement measured) => WithoutSlashes(StoredText.Of(measured, CultureInfo.InvariantCulture));

    // An exponent such as 1/3 has no word for its slash, and gets Unicode's division slash.
    private static string WithoutSlashes(string text) => text.Replace("+/-", "±").Replace(" / ", " per ").Replace('/', '\u2215');
}
