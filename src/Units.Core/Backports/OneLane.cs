// What Conversions/Lanes.cs does with vectors, one number at a time. The results are the same to the bit.
#if !NET9_0_OR_GREATER
using Units.Conversions;

namespace Units.Backports;

internal static class Series
{
    public static int Multiply(ReadOnlySpan<double> source, double high, double low, Span<double> destination)
    {
        for (var i = 0; i < source.Length; i++)
        {
            destination[i] = Multiplier.Apply(source[i], high, low);
        }

        return source.Length;
    }
}

internal readonly struct Shifter(ShiftTerms terms)
{
    private readonly Shift<double, OneLane> _shift = new(terms);

    public double Apply(double value) => _shift.Apply(value);

    public int Apply(ReadOnlySpan<double> source, Span<double> destination) => _shift.Apply(source, destination);
}

internal readonly struct OneLane : ILanes<double>
{
    public double All(double value) => value;

    public double Add(double left, double right) => left + right;

    public double Subtract(double left, double right) => left - right;

    public double Multiply(double left, double right) => left * right;

    public double Fused(double left, double right, double addend) => Math.FusedMultiplyAdd(left, right, addend);

    public double Round(double values) => Math.Round(values);

    public double And(double left, double right) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(left) & BitConverter.DoubleToInt64Bits(right));

    public double Min(double left, double right) => left < right ? left : right;

    public double IfNumber(double test, double then, double otherwise) => double.IsNaN(test) ? otherwise : then;

    public double IfWithin(double test, double limit, double then, double otherwise) => Math.Abs(test) < limit ? then : otherwise;
}
#endif
