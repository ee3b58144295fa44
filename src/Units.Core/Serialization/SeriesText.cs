using System.Globalization;
using Units.Backports;
using Units.Syntax;
using Units.Text;

namespace Units.Serialization;

/// <summary>
/// A whole series as one line of text, <c>[1, 2.5] m</c>, for settings and for serializers that store text.
/// </summary>
internal static class SeriesText
{
    public static string Write(QuantityArray series, CultureInfo? culture)
    {
        culture ??= CultureInfo.InvariantCulture;
        var separator = culture.NumberFormat.NumberDecimalSeparator == "," ? "; " : ", ";
        var numbers = series.Values.ToArray().Select(value => WriteNumber(value, culture));
        return $"[{string.Join(separator, numbers)}] {StoredText.Of(series.Unit)}".TrimEnd();
    }

    /// <exception cref="FormatException">The text is no list of numbers.</exception>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public static QuantityArray Read(string text, CultureInfo? culture)
    {
        culture ??= CultureInfo.InvariantCulture;
        text = text.Trim();
        var end = text.IndexOf(']');
        if (!text.StartsWith('[') || end < 0)
        {
            throw new FormatException("A series is numbers in square brackets and then their unit, as in [1, 2.5] m.");
        }

        // A comma separates only before a space, so that [1,000] is not taken for two numbers.
        var list = text[1..end].Trim();
        var items = list.Length == 0 ? [] : Lists.Trimmed(list, ", ", ";");
        var numbers = Array.ConvertAll(items, item => ReadNumber(item, culture));
        var unit = text[(end + 1)..].Trim();
        return new(numbers, unit.Length == 0 ? Unit.None : Unit.Parse(unit));
    }

    // Cultures have words and signs of their own for NaN and infinity, which no other culture reads.
    private static string WriteNumber(double value, CultureInfo culture) =>
        Doubles.Write(value, format: null, double.IsFinite(value) ? culture : CultureInfo.InvariantCulture);

    private static double ReadNumber(string text, CultureInfo culture) => StoredNumber.TryRead(text, culture, out var value)
        ? value
        : throw new FormatException($"'{text}' is not a number. Write no group separators, and a space after each comma.");
}
