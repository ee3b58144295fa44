using Units.Arithmetic;
using Units.Grids;

namespace Units;

// The operations that make one value of many. A sum needs the unit, which says whether the values have one at all.
public sealed partial class DataArray
{
    /// <summary>Adds up the elements, leaving out gaps.</summary>
    /// <returns>The total, or NaN if all are gaps.</returns>
    /// <exception cref="UnitError">
    /// The elements are points, such as temperatures in °C, or their unit is still only an attribute.
    /// </exception>
    public Quantity Sum() => AsOperand().WithGaps().Sum();

    /// <summary>Adds up the elements along a dimension, leaving out gaps.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <returns>An array without that dimension. It has a gap where all were gaps.</returns>
    /// <exception cref="ArgumentException">There is no such dimension.</exception>
    /// <exception cref="UnitError">
    /// The elements are points, such as temperatures in °C, or their unit is still only an attribute.
    /// </exception>
    public DataArray Sum(string dimension) => Summarize(dimension, AsOperand(), Summary.Sum);

    /// <summary>Averages the elements, leaving out gaps.</summary>
    /// <returns>The mean, or NaN if all are gaps.</returns>
    /// <exception cref="OffsetUnitError">The elements are levels, such as dBm.</exception>
    /// <exception cref="InvalidOperationException">There are no elements to look at.</exception>
    public Quantity Mean() => Data.Read().WithGaps().Mean();

    /// <summary>Averages the elements along a dimension, leaving out gaps.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <returns>An array without that dimension. It has a gap where all were gaps.</returns>
    /// <exception cref="ArgumentException">There is no such dimension.</exception>
    /// <exception cref="OffsetUnitError">The elements are levels, such as dBm.</exception>
    /// <exception cref="InvalidOperationException">There are no elements to look at.</exception>
    public DataArray Mean(string dimension) => Summarize(dimension, Data.Read(), Summary.Mean);

    /// <summary>Finds the least element, leaving out gaps.</summary>
    /// <returns>The least, or NaN if all are gaps.</returns>
    /// <exception cref="InvalidOperationException">There are no elements to look at.</exception>
    public Quantity Min() => Data.Read().WithGaps().Min();

    /// <summary>Finds the least element along a dimension, leaving out gaps.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <returns>An array without that dimension. It has a gap where all were gaps.</returns>
    /// <exception cref="ArgumentException">There is no such dimension.</exception>
    /// <exception cref="InvalidOperationException">There are no elements to look at.</exception>
    public DataArray Min(string dimension) => Summarize(dimension, Data.Read(), Summary.Min);

    /// <summary>Finds the greatest element, leaving out gaps.</summary>
    /// <returns>The greatest, or NaN if all are gaps.</returns>
    /// <exception cref="InvalidOperationException">There are no elements to look at.</exception>
    public Quantity Max() => Data.Read().WithGaps().Max();

    /// <summary>Finds the greatest element along a dimension, leaving out gaps.</summary>
    /// <param name="dimension">The dimension's name.</param>
    /// <returns>An array without that dimension. It has a gap where all were gaps.</returns>
    /// <exception cref="ArgumentException">There is no such dimension.</exception>
    /// <exception cref="InvalidOperationException">There are no elements to look at.</exception>
    public DataArray Max(string dimension) => Summarize(dimension, Data.Read(), Summary.Max);

    private DataArray Summarize(string dimension, QuantityArray values, Summary summary)
    {
        var axis = Layout.AxisOf(dimension);
        return new(Data.WithSummary(GridLines.Summarize(values, Layout, axis, summary)), Layout.Without(axis), CoordinateVariables);
    }
}
