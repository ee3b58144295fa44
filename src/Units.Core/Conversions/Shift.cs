using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Units.Algebra;

namespace Units.Conversions;

/// <summary>A factor and an offset, each as the nearest double and what that leaves over.</summary>
internal readonly struct ShiftTerms
{
    public readonly double Factor;
    public readonly double MinusFactorRest;
    public readonly double Offset;
    public readonly double OffsetRest;

    public ShiftTerms(Fraction factor, Fraction offset)
    {
        Factor = factor.ToDouble();
        MinusFactorRest = (Fraction.From(Factor) - factor).ToDouble();
        Offset = offset.ToDouble();
        OffsetRest = (offset - Fraction.From(Offset)).ToDouble();
    }
}

/// <summary>The conversion <c>value × factor + offset</c>, carried in twice a double's precision and rounded once.</summary>
/// <remarks>
/// The double 293.15 is slightly less than 293.15, and subtracting the offset would lay that bare as
/// 19.999999999999977 °C. So where a whole number of hundredths is the exact image of some number that rounds to the
/// input, that is the result.
/// </remarks>
internal readonly struct Shift<T, TLanes>
    where T : struct
    where TLanes : struct, ILanes<T>
{
    // One hundredth is the double 0.01 plus this.
    private const double HundredthRest = -2.0816681711721684e-19;

    // However coarse a large input is, its result moves by no more than this many hundredths.
    private const double LongestReach = 1e-6;

    private readonly T _factor;
    private readonly T _minusFactor;
    private readonly T _minusFactorRest;
    private readonly T _offset;
    private readonly T _offsetRest;
    private readonly T _halfUlpInHundredths;

    public Shift(ShiftTerms terms)
    {
        var lanes = default(TLanes);
        _factor = lanes.All(terms.Factor);
        _minusFactor = lanes.All(-terms.Factor);
        _minusFactorRest = lanes.All(terms.MinusFactorRest);
        _offset = lanes.All(terms.Offset);
        _offsetRest = lanes.All(terms.OffsetRest);

        // Half the last place of an input between one and two, as hundredths of the result.
        _halfUlpInHundredths = lanes.All(terms.Factor * (100.0 / (1L << 53)));
    }

    /// <summary>Converts as many whole vectors as there are, and returns how many numbers that was.</summary>
    /// <remarks>Inlined in a small caller, it would use up the JIT's budget and leave the formula as calls.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Apply(ReadOnlySpan<double> source, Span<double> destination)
    {
        var inputs = MemoryMarshal.Cast<double, T>(source);
        var outputs = MemoryMarshal.Cast<double, T>(destination)[..inputs.Length];

        // The JIT keeps a local copy's fields in registers.
        var shift = this;
        for (var i = 0; i < inputs.Length; i++)
        {
            outputs[i] = shift.Apply(inputs[i]);
        }

        return MemoryMarshal.Cast<T, double>(inputs).Length;
    }

    /// <remarks>It is one method, since the JIT's budget for inlining would not cover a method for each step.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Apply(T values)
    {
        var lanes = default(TLanes);

        // The plain result, which is rounded twice.
        var product = lanes.Multiply(values, _factor);
        var sum = lanes.Add(product, _offset);

        // What the addition rounded away, by Knuth's two-sum.
        var offsetPart = lanes.Subtract(sum, product);
        var productPart = lanes.Subtract(sum, offsetPart);
        var lostBySum = lanes.Add(lanes.Subtract(product, productPart), lanes.Subtract(_offset, offsetPart));

        // What the rounding of the product, the offset and the factor added.
        var gainedByProduct = lanes.Fused(values, _minusFactor, product);
        var gained = lanes.Fused(values, _minusFactorRest, lanes.Subtract(gainedByProduct, _offsetRest));

        // The exact result is sum + rest. After an overflow the rest is NaN, and the plain sum is the answer.
        var rest = lanes.Subtract(lostBySum, gained);
        var nearest = lanes.IfNumber(rest, lanes.Add(sum, rest), sum);

        // The nearest whole number of hundredths, and how far the exact result is from it.
        var hundredths = lanes.Round(lanes.Multiply(sum, lanes.All(100)));
        var distance = lanes.Fused(rest, lanes.All(-100), lanes.Fused(sum, lanes.All(-100), hundredths));

        // How far the input's own rounding can move the result. The bits of infinity keep a number's exponent alone.
        var powerOfTwo = lanes.And(values, lanes.All(double.PositiveInfinity));
        var reach = lanes.Min(lanes.Multiply(powerOfTwo, _halfUlpInHundredths), lanes.All(LongestReach));

        // The two parts of one hundredth divide by 100 with one rounding.
        var lowPart = lanes.Multiply(hundredths, lanes.All(HundredthRest));
        var rounded = lanes.Fused(hundredths, lanes.All(0.01), lowPart);
        return lanes.IfWithin(distance, reach, rounded, nearest);
    }
}
