namespace Units.Grids;

/// <summary>Picks, repeats and reorders the elements of a grid. No number changes.</summary>
internal static class Rearranging
{
    /// <summary>The elements at some positions along a dimension, which are in rising order.</summary>
    public static QuantityArray Take(QuantityArray values, Layout layout, int axis, IReadOnlyList<int> positions)
    {
        var (runs, length, stride) = (layout.RunsOf(axis), layout.Lengths[axis], layout.StrideOf(axis));
        var isOneBlock = runs == 1 && positions.Count > 0 && positions[^1] - positions[0] == positions.Count - 1;
        if (isOneBlock)
        {
            return values.Slice(positions[0] * stride, positions.Count * stride);
        }

        var source = values.Values;
        var taken = GC.AllocateUninitializedArray<double>(runs * positions.Count * stride);
        for (var run = 0; run < runs; run++)
        {
            for (var i = 0; i < positions.Count; i++)
            {
                var destination = taken.AsSpan((run * positions.Count + i) * stride);
                source.Slice((run * length + positions[i]) * stride, stride).CopyTo(destination);
            }
        }

        return values.WithNumbers(taken, values.Unit);
    }

    /// <summary>The elements in a layout that has the same dimensions in any order. They repeat along any others.</summary>
    public static QuantityArray Spread(QuantityArray values, Layout from, Layout to)
    {
        if (from.Names.SequenceEqual(to.Names))
        {
            return values;
        }

        int[] lengths = [.. to.Lengths];
        int[] strides = [.. to.Names.Select(name => from.Names.Contains(name) ? from.StrideOf(from.AxisOf(name)) : 0)];
        var spread = GC.AllocateUninitializedArray<double>(to.Count);
        if (spread.Length > 0)
        {
            Fill(spread, values.Values, lengths, strides);
        }

        return values.WithNumbers(spread, values.Unit);
    }

    /// <summary>Fills each part along the first dimension from the dimensions that are left.</summary>
    private static void Fill(
        Span<double> destination, ReadOnlySpan<double> source, ReadOnlySpan<int> lengths, ReadOnlySpan<int> strides)
    {
        var partLength = destination.Length / lengths[0];
        for (var i = 0; i < lengths[0]; i++)
        {
            if (lengths.Length == 1)
            {
                destination[i] = source[i * strides[0]];
            }
            else
            {
                Fill(destination.Slice(i * partLength, partLength), source[(i * strides[0])..], lengths[1..], strides[1..]);
            }
        }
    }
}
