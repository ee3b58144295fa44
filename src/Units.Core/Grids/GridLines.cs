using Units.Arithmetic;

namespace Units.Grids;

/// <summary>Sums up each line of a grid that runs along one dimension.</summary>
internal static class GridLines
{
    /// <summary>One number for each line. Gaps are left out, and a line of nothing but gaps is a gap.</summary>
    /// <param name="values">The grid's elements.</param>
    /// <param name="layout">Its dimensions.</param>
    /// <param name="axis">The dimension that the lines run along, and that the result lacks.</param>
    /// <param name="summary">What to make of each line.</param>
    public static QuantityArray Summarize(QuantityArray values, Layout layout, int axis, Summary summary)
    {
        var unit = summary.UnitFor(values.Unit);
        var (runs, stride) = (layout.RunsOf(axis), layout.StrideOf(axis));
        var line = new double[layout.Lengths[axis]];
        var result = new double[runs * stride];
        var source = values.Values;
        for (var i = 0; i < result.Length; i++)
        {
            var start = i / stride * stride * line.Length + i % stride;
            for (var position = 0; position < line.Length; position++)
            {
                line[position] = source[start + position * stride];
            }

            result[i] = summary.OfPresent(line);
        }

        return new QuantityArray(result, unit).WithGaps();
    }
}
