using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Units.Grids;

/// <summary>Presents a <c>double[,]</c> as the one block of memory that it is.</summary>
internal sealed class RectangularMemory(double[,] array) : MemoryManager<double>
{
    public double[,] Array => array;

    public static QuantityArray Wrap(double[,] array, Unit unit) => new(new RectangularMemory(array).Memory, unit);

    public static Span<double> SpanOf(double[,] array) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<byte, double>(ref MemoryMarshal.GetArrayDataReference(array)), array.Length);

    public override Span<double> GetSpan() => SpanOf(array);

    /// <summary>A series gives its numbers out only as spans, so nothing pins this.</summary>
    public override MemoryHandle Pin(int elementIndex = 0) => throw new NotSupportedException();

    public override void Unpin()
    {
    }

    protected override void Dispose(bool disposing)
    {
    }
}
