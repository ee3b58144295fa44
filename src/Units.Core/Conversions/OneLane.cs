namespace Units.Conversions;

/// <summary>One number at a time. The results are those of the vectors, to the bit.</summary>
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

    public double IfWithin(double test, double limit, double then, double otherwise) =>
        Math.Abs(test) < limit ? then : otherwise;
}
