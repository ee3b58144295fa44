// What Conversions/Lanes.cs does with vectors, one number at a time. The results are the same to the bit.
#if !NET9_0_OR_GREATER
using Units.Conversions;

namespace Units.Backports;

internal static class VectorLoops
{
    public static int Multiply(ReadOnlySpan<double> source, double high, double low, Span<double> destination)
    {
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = Multiplier.Apply(source[i], high, low);
        }

        return source.Length;
    }

    public static int Shift(ReadOnlySpan<double> source, ShiftTerms terms, Span<double> destination) =>
        new Shift<double, OneLane>(terms).Apply(source, destination);
}
#endif
