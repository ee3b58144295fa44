using Units.Formatting;

namespace Units.Grids;

/// <summary>The printed summaries of labelled arrays and datasets.</summary>
internal static class SummaryText
{
    private const string Indent = "  ";

    public static string Write(DataArray array, int maxWidth)
    {
        var shape = $"{array.Layout} ";
        return (shape + InlineText.Write(array.Values, maxWidth - shape.Length)).TrimEnd();
    }

    public static string Write(Dataset dataset, int maxWidth)
    {
        var rows = dataset.Entries
            .Select(entry => new Row(entry.Name, ExtentOf(entry.Variable.Values, entry.Layout), entry.Variable.Values))
            .ToList();
        var (variables, coordinates) = (rows.Take(dataset.Count).ToList(), rows.Skip(dataset.Count).ToList());
        if (dataset.Dimensions.Count == 0)
        {
            return string.Join('\n', Table(variables, indent: "", maxWidth));
        }

        var dimensions = Layout.Describe(dataset.Dimensions.Select(each => (each.Key, each.Value)));
        IEnumerable<string> lines =
        [
            $"Dimensions: {dimensions}",
            .. Section("Coordinates:", coordinates, maxWidth),
            .. Section("Variables:", variables, maxWidth),
        ];
        return string.Join('\n', lines);
    }

    private static string ExtentOf(QuantityArray values, Layout? layout) =>
        layout is null ? $"({values.Length})" : $"({string.Join(", ", layout.Names)})";

    private static IEnumerable<string> Section(string heading, List<Row> rows, int maxWidth) =>
        rows.Count == 0 ? [] : Table(rows, Indent, maxWidth).Prepend(heading);

    /// <summary>One line for each row, with the names, the extents and the units each in a column.</summary>
    private static IEnumerable<string> Table(List<Row> rows, string indent, int maxWidth)
    {
        if (rows.Count == 0)
        {
            return [];
        }

        var nameWidth = rows.Max(row => row.Name.Length);
        var extentWidth = rows.Max(row => row.Extent.Length);
        var widestLabel = rows.Max(row => InlineText.Label(row.Values.Unit).Length);
        var labelWidth = widestLabel == 0 ? 0 : widestLabel + 1;
        return rows.Select(Line);

        string Line(Row row)
        {
            var label = InlineText.Label(row.Values.Unit).PadRight(labelWidth);
            var start = $"{indent}{row.Name.PadRight(nameWidth)}  {row.Extent.PadRight(extentWidth)} {label}";
            return (start + InlineText.Values(row.Values.Values, Math.Max(maxWidth, 0) - start.Length)).TrimEnd();
        }
    }

    private sealed record Row(string Name, string Extent, QuantityArray Values);
}
