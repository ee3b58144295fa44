using Units.Grids;

namespace Units;

// The operations that pick elements or reorder them. They keep the attributes, apart from actual_range.
public sealed partial class DataArray
{
    /// <summary>Selects the position that has a label.</summary>
    /// <remarks>Labels that differ only by rounding count as equal.</remarks>
    /// <param name="dimension">The dimension's name.</param>
    /// <param name="label">The label, in any unit that converts to the coordinate's.</param>
    /// <returns>The elements there, without that dimension.</returns>
    /// <exception cref="KeyNotFoundException">No position has that label.</exception>
    /// <exception cref="ArgumentException">There is no such dimension or coordinate, or it has the label twice.</exception>
    /// <exception cref="DimensionalityError">A label does not convert to the coordinate's unit.</exception>
    public DataArray Select(string dimension, Quantity label) => SelectAt(dimension, LabelsOf(dimension).Find(label));

    /// <summary>Selects the position whose label is nearest, or the first of two that are as near.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <param name="label">The label, in any unit that converts to the coordinate's.</param>
    /// <returns>The elements there, without that dimension.</returns>
    /// <exception cref="KeyNotFoundException">The coordinate has no finite label.</exception>
    /// <exception cref="ArgumentException">There is no such dimension, or it has no coordinate.</exception>
    /// <exception cref="DimensionalityError">A label does not convert to the coordinate's unit.</exception>
    public DataArray SelectNearest(string dimension, Quantity label) =>
        SelectAt(dimension, LabelsOf(dimension).FindNearest(label, tolerance: null));

    /// <summary>Selects the position whose label is nearest, if it is near enough.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <param name="label">The label, in any unit that converts to the coordinate's.</param>
    /// <param name="tolerance">The greatest distance that is allowed.</param>
    /// <returns>The elements there, without that dimension.</returns>
    /// <exception cref="KeyNotFoundException">No label is within the tolerance.</exception>
    /// <exception cref="ArgumentException">There is no such dimension, or it has no coordinate.</exception>
    /// <exception cref="DimensionalityError">A label does not convert to the coordinate's unit.</exception>
    public DataArray SelectNearest(string dimension, Quantity label, Quantity tolerance) =>
        SelectAt(dimension, LabelsOf(dimension).FindNearest(label, tolerance));

    /// <summary>Selects the positions whose labels lie between two others or on one of them.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <param name="from">One end of the range.</param>
    /// <param name="to">The other end, which may be the lower.</param>
    /// <returns>The elements there, in their order. The dimension stays, and may be empty.</returns>
    /// <exception cref="ArgumentException">There is no such dimension, or it has no coordinate.</exception>
    /// <exception cref="DimensionalityError">A label does not convert to the coordinate's unit.</exception>
    public DataArray SelectRange(string dimension, Quantity from, Quantity to)
    {
        var positions = LabelsOf(dimension).FindBetween(from, to);
        var axis = Layout.AxisOf(dimension);
        var coordinate = CoordinateOf(dimension);
        var labels = Rearranging.Take(coordinate.Values, new([Layout.Dimensions[axis]]), axis: 0, positions);
        return Take(axis, positions, Layout.WithLength(axis, positions.Count))
            .WithCoordinate(dimension, coordinate.WithSelection(labels));
    }

    /// <summary>Selects a position by its index, which needs no coordinate.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <param name="index">The position, from zero.</param>
    /// <returns>The elements there, without that dimension.</returns>
    /// <exception cref="ArgumentException">There is no such dimension, or the index is outside it.</exception>
    public DataArray SelectAt(string dimension, int index)
    {
        var axis = Layout.AxisOf(dimension);
        Layout.RequireIndex(axis, index, nameof(index));
        return Take(axis, [index], Layout.Without(axis));
    }

    /// <summary>Puts the dimensions in another order.</summary>
    /// <param name="dimensions">Every name, once, in the new order.</param>
    /// <returns>An array in which each element has the labels that it had.</returns>
    /// <exception cref="ArgumentException">They are not the names of this array.</exception>
    public DataArray Transpose(params string[] dimensions)
    {
        ArgumentNullException.ThrowIfNull(dimensions);
        if (!dimensions.Order(StringComparer.Ordinal).SequenceEqual(Dimensions.Order(StringComparer.Ordinal)))
        {
            throw new ArgumentException(
                $"({string.Join(", ", dimensions)}) is no order of {Layout}. Name each dimension once.", nameof(dimensions));
        }

        var layout = new Layout(dimensions.Select(name => Layout.Dimensions[Layout.AxisOf(name)]));
        return new(Data.With(Rearranging.Spread(Values, Layout, layout)), layout, CoordinateVariables);
    }

    private Labels LabelsOf(string dimension) => new(dimension, CoordinateOf(dimension));

    private DataArray Take(int axis, IReadOnlyList<int> positions, Layout layout) => new(
        Data.WithSelection(Rearranging.Take(Values, Layout, axis, positions)),
        layout,
        CoordinateVariables.Where(each => each.Key != Dimensions[axis]));
}
