using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace Units.Arithmetic;

/// <summary>A way to make one value of many, with the rule for its unit. Series and labelled arrays share it.</summary>
internal sealed class Summary(Summary.Operation operation, Func<Unit, Unit> unitFor)
{
    public static readonly Summary Sum = new(Total, Points.RequireScalable);

    /// <summary>Temperatures in °C have a mean, though they have no sum.</summary>
    public static readonly Summary Mean = new(
        values => Total(RequireAny(values)) / values.Length,
        unit => unit.Expression.Offset is null ? Points.RequireScalable(unit) : unit);

    public static readonly Summary Min = new(values => TensorPrimitives.Min(RequireAny(values)), unit => unit);

    public static readonly Summary Max = new(values => TensorPrimitives.Max(RequireAny(values)), unit => unit);

    public delegate double Operation(ReadOnlySpan<double> values);

    /// <exception cref="OffsetUnitError">It has no single meaning in that unit.</exception>
    public Unit UnitFor(Unit unit) => unitFor(unit);

    /// <summary>The summary of a series. NaN is left out only if it marks a gap there.</summary>
    public Quantity Of(QuantityArray series)
    {
        var skipsSome = series.HasGaps && series.Values.Contains(double.NaN);
        return new(skipsSome ? OfPresent(series.Values.ToArray()) : operation(series.Values), unitFor(series.Unit));
    }

    /// <summary>The summary of the numbers that are not NaN, or NaN if all are. It overwrites the numbers.</summary>
    public double OfPresent(Span<double> scratch)
    {
        var count = 0;
        foreach (var value in scratch)
        {
            if (!double.IsNaN(value))
            {
                scratch[count++] = value;
            }
        }

        return count == 0 && !scratch.IsEmpty ? double.NaN : operation(scratch[..count]);
    }

    /// <summary>Adds in an order that does not depend on the width of a vector, so that every machine rounds alike.</summary>
    private static double Total(ReadOnlySpan<double> values)
    {
        const int Columns = 64;
        var inRows = values.Length - values.Length % Columns;
        var total = 0.0;
        if (inRows > 0)
        {
            Span<double> columns = stackalloc double[Columns];
            values[..Columns].CopyTo(columns);
            var sums = MemoryMarshal.Cast<double, Vector<double>>(columns);
            for (var start = Columns; start < inRows; start += Columns)
            {
                var row = MemoryMarshal.Cast<double, Vector<double>>(values.Slice(start, Columns));
                for (var i = 0; i < sums.Length; i++)
                {
                    sums[i] += row[i];
                }
            }

            total = AddInTurn(total, columns);
        }

        return AddInTurn(total, values[inRows..]);
    }

    private static double AddInTurn(double total, ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            total += value;
        }

        return total;
    }

    private static ReadOnlySpan<double> RequireAny(ReadOnlySpan<double> values) =>
        values.IsEmpty ? throw new InvalidOperationException("The series is empty. Check its Length first.") : values;
}
