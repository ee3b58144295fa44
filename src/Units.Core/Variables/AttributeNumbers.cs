using System.Globalization;
using System.Text.RegularExpressions;
using Units.Backports;
using Units.Text;

namespace Units.Variables;

/// <summary>Reads and writes the numbers in an attribute's text, as ncdump, Python and .NET print them.</summary>
internal static class AttributeNumbers
{
    private static Regex CommaBetweenDigits => field ??= new(@"\d,\d");

    /// <summary>The letters by which ncdump tells a number's type, as in <c>-32767s</c> and <c>255UB</c>.</summary>
    private static Regex TypeSuffix => field ??= new(@"(?<=[\d.])(?:[fd]|u?(?:b|s|l|ll)|u)$");

    /// <summary>The numbers of an attribute, or null if it is absent.</summary>
    /// <param name="attributes">The variable's attributes.</param>
    /// <param name="name">The attribute's name.</param>
    /// <param name="count">How many numbers it must hold, or null for any number of them.</param>
    /// <exception cref="UnitError">It holds something else.</exception>
    public static double[]? Read(IReadOnlyDictionary<string, string> attributes, string name, int? count)
    {
        if (attributes.GetValueOrDefault(name) is not { } text)
        {
            return null;
        }

        // Where the count is open, -999,9 could be one number with a decimal comma.
        var items = ItemsOf(text);
        if (count is null ? CommaBetweenDigits.IsMatch(text) : items.Length != count)
        {
            throw Malformed(name, text, count);
        }

        return Array.ConvertAll(items, item => ReadItem(item) ?? throw Malformed(name, text, count));
    }

    /// <summary>Whether text has a number with the suffix of a netCDF float, as <c>150.f</c> has.</summary>
    public static bool HasFloat(string text) => ItemsOf(text).Any(item => item is [.., '.' or (>= '0' and <= '9'), 'f' or 'F']);

    /// <summary>Sets an attribute to some numbers. Text that says so already is left as it was written.</summary>
    public static void Write(IDictionary<string, string> attributes, string name, params double[] numbers)
    {
        var before = attributes.TryGetValue(name, out var text) ? text : "";
        if (ItemsOf(before).Select(ReadItem).SequenceEqual(numbers.Cast<double?>()))
        {
            return;
        }

        var separator = before.Contains(',') ? ", " : " ";
        attributes[name] = string.Join(separator, numbers.Select(Doubles.Write));
    }

    private static string[] ItemsOf(string text) =>
        text.Trim().Trim('[', ']', '(', ')').Split([' ', ',', ';', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static double? ReadItem(string item)
    {
        var number = item.ToLowerInvariant() switch
        {
            "nan" or "nanf" => "NaN",
            "inf" or "infinity" or "infinityf" or "∞" => "Infinity",
            "-inf" or "-infinity" or "-infinityf" or "-∞" => "-Infinity",
            var digits => TypeSuffix.Replace(digits, ""),
        };
        return StoredNumber.TryRead(number, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    private static UnitError Malformed(string name, string text, int? count)
    {
        var wanted = count switch
        {
            1 => "one number, such as -999.5",
            2 => "two numbers, such as 0 100.5",
            _ => "numbers with spaces between them, such as -999.5 -888",
        };
        return new($"The attribute '{name}' is '{text}'. Write {wanted}.");
    }
}
