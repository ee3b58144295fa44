using System.Numerics.Tensors;
using Units.Arithmetic;

namespace Units;

// Every operation takes its unit from the same operation on quantities, so the rules are not written twice.
public sealed partial class QuantityArray
{
    private delegate void PairwiseOperation(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> result);

    private delegate void ScalarOperation(ReadOnlySpan<double> values, double scalar, Span<double> result);

    /// <summary>Stands in for the elements where only the unit of a result is wanted.</summary>
    private Quantity AnyElement => new(1, Unit);

    /// <summary>Adds element by element, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The first terms.</param>
    /// <param name="right">The second terms, in any unit that converts.</param>
    /// <returns>A new series of the sums.</returns>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="UnitError">The units do not convert, or both are those of points, such as °C.</exception>
    public static QuantityArray operator +(QuantityArray left, QuantityArray right)
    {
        var rule = SumRule.For(left.Unit, right.Unit, subtract: false);
        return Zip(left.To(rule.Left), right.To(rule.Right), rule.Result, TensorPrimitives.Add);
    }

    /// <summary>Subtracts element by element, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The series to subtract from.</param>
    /// <param name="right">The series to subtract, in any unit that converts.</param>
    /// <returns>A new series of the differences.</returns>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="UnitError">The units do not convert, or points are subtracted from differences.</exception>
    public static QuantityArray operator -(QuantityArray left, QuantityArray right)
    {
        var rule = SumRule.For(left.Unit, right.Unit, subtract: true);
        return Zip(left.To(rule.Left), right.To(rule.Right), rule.Result, TensorPrimitives.Subtract);
    }

    /// <summary>Multiplies element by element, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The first factors.</param>
    /// <param name="right">The second factors.</param>
    /// <returns>A new series of the products.</returns>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="OffsetUnitError">Either holds points, such as temperatures in °C.</exception>
    public static QuantityArray operator *(QuantityArray left, QuantityArray right)
    {
        (left, right) = (left.AsFactor(), right.AsFactor());
        var unit = (left.AnyElement * right.AnyElement).Unit;
        return Zip(left, right, unit, TensorPrimitives.Multiply);
    }

    /// <summary>Divides element by element, by the rules of <see cref="Quantity"/>.</summary>
    /// <param name="left">The dividends.</param>
    /// <param name="right">The divisors.</param>
    /// <returns>A new series of the quotients.</returns>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="OffsetUnitError">Either holds points, such as temperatures in °C.</exception>
    public static QuantityArray operator /(QuantityArray left, QuantityArray right)
    {
        (left, right) = (left.AsFactor(), right.AsFactor());
        var unit = (left.AnyElement / right.AnyElement).Unit;
        return Zip(left, right, unit, TensorPrimitives.Divide);
    }

    /// <summary>Adds a quantity to each element.</summary>
    /// <param name="left">The series.</param>
    /// <param name="right">The quantity, in any unit that converts.</param>
    /// <returns>A new series of the sums.</returns>
    /// <exception cref="UnitError">The units do not convert, or both are those of points, such as °C.</exception>
    public static QuantityArray operator +(QuantityArray left, Quantity right)
    {
        right = BareZero.InSumWith(left.Unit, right);
        var rule = SumRule.For(left.Unit, right.Unit, subtract: false);
        return left.To(rule.Left).Map(right.In(rule.Right), rule.Result, TensorPrimitives.Add);
    }

    /// <summary>Adds each element to a quantity.</summary>
    /// <param name="left">The quantity.</param>
    /// <param name="right">The series, in any unit that converts.</param>
    /// <returns>A new series of the sums.</returns>
    /// <exception cref="UnitError">The units do not convert, or both are those of points, such as °C.</exception>
    public static QuantityArray operator +(Quantity left, QuantityArray right)
    {
        left = BareZero.InSumWith(right.Unit, left);
        var rule = SumRule.For(left.Unit, right.Unit, subtract: false);
        return right.To(rule.Right).Map(left.In(rule.Left), rule.Result, TensorPrimitives.Add);
    }

    /// <summary>Subtracts a quantity from each element.</summary>
    /// <param name="left">The series.</param>
    /// <param name="right">The quantity, in any unit that converts.</param>
    /// <returns>A new series of the differences.</returns>
    /// <exception cref="UnitError">The units do not convert, or a point is subtracted from differences.</exception>
    public static QuantityArray operator -(QuantityArray left, Quantity right)
    {
        right = BareZero.InSumWith(left.Unit, right);
        var rule = SumRule.For(left.Unit, right.Unit, subtract: true);
        return left.To(rule.Left).Map(right.In(rule.Right), rule.Result, TensorPrimitives.Subtract);
    }

    /// <summary>Subtracts each element from a quantity.</summary>
    /// <param name="left">The quantity.</param>
    /// <param name="right">The series, in any unit that converts.</param>
    /// <returns>A new series of the differences.</returns>
    /// <exception cref="UnitError">The units do not convert, or points are subtracted from a difference.</exception>
    public static QuantityArray operator -(Quantity left, QuantityArray right)
    {
        left = BareZero.InSumWith(right.Unit, left);
        var rule = SumRule.For(left.Unit, right.Unit, subtract: true);
        return right.To(rule.Right).Map(left.In(rule.Left), rule.Result, SubtractFromScalar);
    }

    /// <summary>Multiplies each element by a quantity.</summary>
    /// <param name="left">The series.</param>
    /// <param name="right">The factor.</param>
    /// <returns>A new series of the products.</returns>
    /// <exception cref="OffsetUnitError">Either is in the unit of a point, such as °C.</exception>
    public static QuantityArray operator *(QuantityArray left, Quantity right)
    {
        (left, right) = (left.AsFactor(), right.AsFactor());
        var unit = (left.AnyElement * right).Unit;
        return left.Map(right.Magnitude, unit, TensorPrimitives.Multiply);
    }

    /// <summary>Multiplies a quantity by each element.</summary>
    /// <param name="left">The factor.</param>
    /// <param name="right">The series.</param>
    /// <returns>A new series of the products.</returns>
    /// <exception cref="OffsetUnitError">Either is in the unit of a point, such as °C.</exception>
    public static QuantityArray operator *(Quantity left, QuantityArray right) => right * left;

    /// <summary>Divides each element by a quantity.</summary>
    /// <param name="left">The series.</param>
    /// <param name="right">The divisor.</param>
    /// <returns>A new series of the quotients.</returns>
    /// <exception cref="OffsetUnitError">Either is in the unit of a point, such as °C.</exception>
    public static QuantityArray operator /(QuantityArray left, Quantity right)
    {
        (left, right) = (left.AsFactor(), right.AsFactor());
        var unit = (left.AnyElement / right).Unit;
        return left.Map(right.Magnitude, unit, TensorPrimitives.Divide);
    }

    /// <summary>Divides a quantity by each element.</summary>
    /// <param name="left">The dividend.</param>
    /// <param name="right">The series.</param>
    /// <returns>A new series of the quotients.</returns>
    /// <exception cref="OffsetUnitError">Either is in the unit of a point, such as °C.</exception>
    public static QuantityArray operator /(Quantity left, QuantityArray right)
    {
        (left, right) = (left.AsFactor(), right.AsFactor());
        var unit = (left / right.AnyElement).Unit;
        return right.Map(left.Magnitude, unit, DivideScalar);
    }

    // A Magnitude picks the four forms below, and so counts as its number, as it does beside a single quantity.

    /// <summary>Multiplies each element by a number.</summary>
    /// <param name="left">The series.</param>
    /// <param name="right">The factor.</param>
    /// <returns>A new series of the products.</returns>
    /// <exception cref="OffsetUnitError">The elements are points, such as temperatures in °C.</exception>
    public static QuantityArray operator *(QuantityArray left, double right) => left * (Quantity)right;

    /// <summary>Multiplies a number by each element.</summary>
    /// <param name="left">The factor.</param>
    /// <param name="right">The series.</param>
    /// <returns>A new series of the products.</returns>
    /// <exception cref="OffsetUnitError">The elements are points, such as temperatures in °C.</exception>
    public static QuantityArray operator *(double left, QuantityArray right) => right * (Quantity)left;

    /// <summary>Divides each element by a number.</summary>
    /// <param name="left">The series.</param>
    /// <param name="right">The divisor.</param>
    /// <returns>A new series of the quotients.</returns>
    /// <exception cref="OffsetUnitError">The elements are points, such as temperatures in °C.</exception>
    public static QuantityArray operator /(QuantityArray left, double right) => left / (Quantity)right;

    /// <summary>Divides a number by each element.</summary>
    /// <param name="left">The dividend.</param>
    /// <param name="right">The series.</param>
    /// <returns>A new series of the quotients.</returns>
    /// <exception cref="OffsetUnitError">The elements are points, such as temperatures in °C.</exception>
    public static QuantityArray operator /(double left, QuantityArray right) => (Quantity)left / right;

    /// <summary>Negates each element.</summary>
    /// <param name="values">The series.</param>
    /// <returns>A new series with the opposite signs.</returns>
    /// <exception cref="OffsetUnitError">The elements are points, such as temperatures in °C.</exception>
    public static QuantityArray operator -(QuantityArray values) => values * -1;

    /// <summary>Adds up the elements.</summary>
    /// <returns>The total, which is zero for an empty series.</returns>
    /// <exception cref="OffsetUnitError">The elements are points, such as temperatures in °C.</exception>
    public Quantity Sum() => Summary.Sum.Of(this);

    /// <summary>Averages the elements. Temperatures in °C have a mean, though they have no sum.</summary>
    /// <returns>The arithmetic mean.</returns>
    /// <exception cref="InvalidOperationException">The series is empty.</exception>
    /// <exception cref="OffsetUnitError">
    /// The elements are levels, such as dBm, whose mean could be of the levels or of the powers.
    /// </exception>
    public Quantity Mean() => Summary.Mean.Of(this);

    /// <summary>Finds the least element.</summary>
    /// <returns>The least, or NaN if any element is a NaN that marks no gap.</returns>
    /// <exception cref="InvalidOperationException">The series is empty.</exception>
    public Quantity Min() => Summary.Min.Of(this);

    /// <summary>Finds the greatest element.</summary>
    /// <returns>The greatest, or NaN if any element is a NaN that marks no gap.</returns>
    /// <exception cref="InvalidOperationException">The series is empty.</exception>
    public Quantity Max() => Summary.Max.Of(this);

    private static void SubtractFromScalar(ReadOnlySpan<double> values, double scalar, Span<double> result) =>
        TensorPrimitives.Subtract(scalar, values, result);

    private static void DivideScalar(ReadOnlySpan<double> values, double scalar, Span<double> result) =>
        TensorPrimitives.Divide(scalar, values, result);

    private static QuantityArray Zip(QuantityArray left, QuantityArray right, Unit unit, PairwiseOperation operation)
    {
        if (left.Length != right.Length)
        {
            throw new ArgumentException(
                $"The series have {left.Length} and {right.Length} elements. Slice them to one length.", nameof(right));
        }

        var result = GC.AllocateUninitializedArray<double>(left.Length);
        operation(left.Values, right.Values, result);
        return new(result, unit) { HasGaps = left.HasGaps || right.HasGaps };
    }

    private QuantityArray AsFactor() => To(Ratios.ForProduct(Unit));

    private QuantityArray Map(double scalar, Unit unit, ScalarOperation operation)
    {
        var result = GC.AllocateUninitializedArray<double>(Length);
        operation(Values, scalar, result);
        return WithNumbers(result, unit);
    }
}
