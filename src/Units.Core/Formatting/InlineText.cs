using System.Globalization;

namespace Units.Formatting;

/// <summary>One-line summaries of series.</summary>
internal static class InlineText
{
    public const int DefaultWidth = 80;

    private const string Gap = "...";

    public static string Write(QuantityArray array, int maxWidth)
    {
        var label = Label(array.Unit);
        var width = Math.Max(maxWidth, 0);
        if (label.Length == 0)
        {
            return Values(array.Values, width);
        }

        var values = Values(array.Values, Math.Max(width - label.Length - 1, 0));
        return values.Length == 0 ? label : $"{label} {values}";
    }

    public static string Label(Unit unit) => unit.IsNone ? "" : $"[{unit.ToString("~P", CultureInfo.InvariantCulture)}]";

    /// <summary>All the values if they fit, or else as many from both ends as fit around a gap.</summary>
    public static string Values(ReadOnlySpan<double> values, int width)
    {
        if (values.IsEmpty)
        {
            return "";
        }

        // It stops at the first value that overflows, so a long series costs no more than a short one.
        List<string> front = [], back = [];
        var used = -1; // The first value has no space before it.
        var fitWithGap = 0;
        for (var taken = 0; taken < values.Length && used <= width; taken++)
        {
            var fromFront = taken % 2 == 0;
            var text = Number(fromFront ? values[front.Count] : values[^(back.Count + 1)]);
            var side = fromFront ? front : back;
            side.Add(text);
            used += text.Length + 1;
            if ((long)used + Gap.Length + 1 <= width)
            {
                fitWithGap = taken + 1;
            }
        }

        if (used <= width)
        {
            return string.Join(' ', front.Concat(Enumerable.Reverse(back)));
        }

        if (fitWithGap > 0)
        {
            var first = front.Take((fitWithGap + 1) / 2);
            var last = back.Take(fitWithGap / 2).Reverse();
            return string.Join(' ', first.Append(Gap).Concat(last));
        }

        var oneFitsWithoutSpace = front.Count > 0 && front[0].Length + Gap.Length <= width;
        return oneFitsWithoutSpace ? front[0] + Gap : Gap;
    }

    /// <summary>Four significant digits. A short whole number gets ".0", so that it does not look like a count.</summary>
    private static string Number(double value)
    {
        var text = value.ToString("g4", CultureInfo.InvariantCulture);
        var digits = text.TrimStart('-');
        return digits.Length < 4 && digits.All(char.IsAsciiDigit) ? text + ".0" : text;
    }
}
