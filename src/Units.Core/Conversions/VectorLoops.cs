// .NET 9 added the fused multiply-add of vectors. The older targets have one lane, in Backports.
#if NET9_0_OR_GREATER
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Units.Conversions;

/// <summary>The loops over a series, with as many lanes as the processor has.</summary>
internal static class VectorLoops
{
    /// <summary>Converts as many whole vectors as there are, and returns how many numbers that was.</summary>
    public static int Multiply(ReadOnlySpan<double> source, double high, double low, Span<double> destination)
    {
        var inputs = MemoryMarshal.Cast<double, Vector<double>>(source);
        var outputs = MemoryMarshal.Cast<double, Vector<double>>(destination)[..inputs.Length];
        var (highs, lows) = (new Vector<double>(high), new Vector<double>(low));
        for (var i = 0; i < inputs.Length; i++)
        {
            outputs[i] = Vector.FusedMultiplyAdd(inputs[i], highs, inputs[i] * lows);
        }

        return inputs.Length * Vector<double>.Count;
    }

    /// <summary>Converts as many whole vectors as there are, and returns how many numbers that was.</summary>
    public static int Shift(ReadOnlySpan<double> source, ShiftTerms terms, Span<double> destination) =>
        Vector512.IsHardwareAccelerated
            ? new Shift<Vector512<double>, WideLanes>(terms).Apply(source, destination)
            : new Shift<Vector<double>, Lanes>(terms).Apply(source, destination);
}
#endif
