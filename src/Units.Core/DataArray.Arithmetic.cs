using Units.Grids;

namespace Units;

// Every operator lines its operands up and leaves the rest to QuantityArray. A gap in either is a gap in the result, which
// has no attributes, since those described other values.
public sealed partial class DataArray
{
    /// <summary>Adds the elements that have the same labels, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The first operands.</param>
    /// <param name="right">The second operands.</param>
    /// <returns>The sums, with the dimensions of the left and then any others of the right.</returns>
    /// <exception cref="ArgumentException">A dimension has two lengths, or its coordinates disagree.</exception>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator +(DataArray left, DataArray right) => Combine(left, right, (a, b) => a + b);

    /// <summary>Subtracts the elements that have the same labels, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The first operands.</param>
    /// <param name="right">The second operands.</param>
    /// <returns>The differences, with the dimensions of the left and then any others of the right.</returns>
    /// <exception cref="ArgumentException">A dimension has two lengths, or its coordinates disagree.</exception>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator -(DataArray left, DataArray right) => Combine(left, right, (a, b) => a - b);

    /// <summary>Multiplies the elements that have the same labels, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The first operands.</param>
    /// <param name="right">The second operands.</param>
    /// <returns>The products, with the dimensions of the left and then any others of the right.</returns>
    /// <exception cref="ArgumentException">A dimension has two lengths, or its coordinates disagree.</exception>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator *(DataArray left, DataArray right) => Combine(left, right, (a, b) => a * b);

    /// <summary>Divides the elements that have the same labels, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The first operands.</param>
    /// <param name="right">The second operands.</param>
    /// <returns>The quotients, with the dimensions of the left and then any others of the right.</returns>
    /// <exception cref="ArgumentException">A dimension has two lengths, or its coordinates disagree.</exception>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator /(DataArray left, DataArray right) => Combine(left, right, (a, b) => a / b);

    /// <summary>Adds a quantity to each element.</summary>
    /// <param name="left">The array.</param>
    /// <param name="right">The quantity.</param>
    /// <returns>The sums, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator +(DataArray left, Quantity right) => left.WithValues(left.AsOperand() + right);

    /// <summary>Adds each element to a quantity.</summary>
    /// <param name="left">The quantity.</param>
    /// <param name="right">The array.</param>
    /// <returns>The sums, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator +(Quantity left, DataArray right) => right.WithValues(left + right.AsOperand());

    /// <summary>Subtracts a quantity from each element.</summary>
    /// <param name="left">The array.</param>
    /// <param name="right">The quantity.</param>
    /// <returns>The differences, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator -(DataArray left, Quantity right) => left.WithValues(left.AsOperand() - right);

    /// <summary>Subtracts each element from a quantity.</summary>
    /// <param name="left">The quantity.</param>
    /// <param name="right">The array.</param>
    /// <returns>The differences, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator -(Quantity left, DataArray right) => right.WithValues(left - right.AsOperand());

    /// <summary>Multiplies each element by a quantity.</summary>
    /// <param name="left">The array.</param>
    /// <param name="right">The quantity.</param>
    /// <returns>The products, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator *(DataArray left, Quantity right) => left.WithValues(left.AsOperand() * right);

    /// <summary>Multiplies a quantity by each element.</summary>
    /// <param name="left">The quantity.</param>
    /// <param name="right">The array.</param>
    /// <returns>The products, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator *(Quantity left, DataArray right) => right.WithValues(left * right.AsOperand());

    /// <summary>Divides each element by a quantity.</summary>
    /// <param name="left">The array.</param>
    /// <param name="right">The quantity.</param>
    /// <returns>The quotients, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator /(DataArray left, Quantity right) => left.WithValues(left.AsOperand() / right);

    /// <summary>Divides a quantity by each element.</summary>
    /// <param name="left">The quantity.</param>
    /// <param name="right">The array.</param>
    /// <returns>The quotients, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator /(Quantity left, DataArray right) => right.WithValues(left / right.AsOperand());

    // A Magnitude picks the four forms below, and so counts as its number, as it does beside a series.

    /// <summary>Multiplies each element by a number.</summary>
    /// <param name="left">The array.</param>
    /// <param name="right">The number.</param>
    /// <returns>The products, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator *(DataArray left, double right) => left.WithValues(left.AsOperand() * right);

    /// <summary>Multiplies a number by each element.</summary>
    /// <param name="left">The number.</param>
    /// <param name="right">The array.</param>
    /// <returns>The products, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator *(double left, DataArray right) => right.WithValues(left * right.AsOperand());

    /// <summary>Divides each element by a number.</summary>
    /// <param name="left">The array.</param>
    /// <param name="right">The number.</param>
    /// <returns>The quotients, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator /(DataArray left, double right) => left.WithValues(left.AsOperand() / right);

    /// <summary>Divides a number by each element.</summary>
    /// <param name="left">The number.</param>
    /// <param name="right">The array.</param>
    /// <returns>The quotients, with the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator /(double left, DataArray right) => right.WithValues(left / right.AsOperand());

    /// <summary>Negates each element.</summary>
    /// <param name="values">The array.</param>
    /// <returns>An array with the opposite signs and the same labels.</returns>
    /// <exception cref="UnitError">The units do not allow it, or a unit is still only an attribute.</exception>
    public static DataArray operator -(DataArray values) => values * -1;

    /// <summary>The dimensions of two arrays together, once those that both have are seen to agree.</summary>
    /// <exception cref="ArgumentException">A dimension has two lengths, or its coordinates disagree.</exception>
    /// <exception cref="DimensionalityError">The coordinates of a dimension do not convert.</exception>
    internal static Layout Align(DataArray left, DataArray right)
    {
        var layout = left.Layout.JoinedWith(right.Layout);
        Labels.RequireAgreement(left.CoordinateVariables, right.CoordinateVariables);
        return layout;
    }

    private static DataArray Combine(
        DataArray left, DataArray right, Func<QuantityArray, QuantityArray, QuantityArray> operation)
    {
        var layout = Align(left, right);
        var values = operation(
            Rearranging.Spread(left.AsOperand(), left.Layout, layout),
            Rearranging.Spread(right.AsOperand(), right.Layout, layout));
        return new(new(values, []), layout, left.CoordinateVariables.UnionBy(right.CoordinateVariables, each => each.Key));
    }

    private QuantityArray AsOperand()
    {
        Data.RequireQuantified();
        return Data.Read();
    }
}
