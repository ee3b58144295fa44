using System.Buffers;
using Units.Backports;

namespace Units.Grids;

/// <summary>Presents a <c>double[,]</c> as the one block of memory that it is.</summary>
internal sealed class RectangularMemory(double[,] array) : MemoryManager<double>
{
    public double[,] Array => array;

    /// <summary>A series over the array or, on .NET Framework, over a copy of it.</summary>
    public static QuantityArray Wrap(double[,] array, Unit unit) =>
        RectangularArrays.HaveSpans ? new(new RectangularMemory(array).Memory, unit) : new(array.Cast<double>().ToArray(), unit);

    /// <summary>A new array with the numbers in row-major order.</summary>
    public static double[,] Copy(ReadOnlySpan<double> values, int rows, int columns)
    {
        var copy = new double[rows, columns];
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                copy[row, column] = values[row * columns + column];
            }
        }

        return copy;
    }

    public override Span<double> GetSpan() => RectangularArrays.SpanOf(array);

    /// <summary>A series gives its numbers out only as spans, so nothing pins this.</summary>
    public override MemoryHandle Pin(int elementIndex = 0) => throw new NotSupportedException();

    public override void Unpin()
    {
    }

    protected override void Dispose(bool disposing)
    {
    }
}
