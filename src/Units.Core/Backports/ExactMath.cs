#if !NET
using Units.Algebra;

namespace Units.Backports;

/// <summary>The operations of IEEE 754 that .NET Standard lacks, with exactly the results that the standard sets.</summary>
internal static class ExactMath
{
    // Between these, no step of the fused product overflows or loses digits to underflow.
    private const double Smallest = 1e-130;
    private const double Largest = 1e130;

    /// <summary>2²⁷ + 1, which splits a double into two halves whose products are exact.</summary>
    private const double Splitter = 134_217_729;

    extension(Math)
    {
        /// <summary>The product plus the addend, rounded once, by the method of Boldo and Melquiond.</summary>
        public static double FusedMultiplyAdd(double left, double right, double addend)
        {
            if (!IsModerate(left) || !IsModerate(right) || !IsModerate(addend))
            {
                return FuseAtTheEdges(left, right, addend);
            }

            var (product, productRest) = ExactProduct(left, right);
            var (sum, sumRest) = ExactSum(addend, product);
            return sum + SumRoundedToOdd(sumRest, productRest);
        }

        public static double BitIncrement(double value) => value switch
        {
            double.NaN or double.PositiveInfinity => value,
            0 => double.Epsilon,
            _ => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) + Math.Sign(value)),
        };

        public static double BitDecrement(double value) => -Math.BitIncrement(-value);
    }

    private static bool IsModerate(double value) => Math.Abs(value) is > Smallest and < Largest;

    private static double FuseAtTheEdges(double left, double right, double addend)
    {
        var isProductExact = left == 0 || right == 0 || !double.IsFinite(left) || !double.IsFinite(right);
        if (isProductExact)
        {
            return left * right + addend;
        }

        if (!double.IsFinite(addend))
        {
            return addend;
        }

        return addend == 0 ? left * right : (Fraction.From(left) * Fraction.From(right) + Fraction.From(addend)).ToDouble();
    }

    /// <summary>Dekker's product: the rounded one, and what that left over.</summary>
    private static (double Rounded, double Remainder) ExactProduct(double left, double right)
    {
        var ((leftHigh, leftLow), (rightHigh, rightLow)) = (Halves(left), Halves(right));
        var product = left * right;
        return (product, leftHigh * rightHigh - product + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow);
    }

    private static (double High, double Low) Halves(double value)
    {
        var scaled = Splitter * value;
        var high = scaled - (scaled - value);
        return (high, value - high);
    }

    /// <summary>Knuth's sum: the rounded one, and what that left over.</summary>
    private static (double Rounded, double Remainder) ExactSum(double left, double right)
    {
        var sum = left + right;
        var rightPart = sum - left;
        return (sum, left - (sum - rightPart) + (right - rightPart));
    }

    /// <summary>An odd last bit records that a sum was inexact, so that rounding it again cannot go the wrong way.</summary>
    private static double SumRoundedToOdd(double left, double right)
    {
        var (sum, remainder) = ExactSum(left, right);
        var isOdd = (BitConverter.DoubleToInt64Bits(sum) & 1) == 1;
        if (remainder == 0 || isOdd)
        {
            return sum;
        }

        return remainder > 0 ? Math.BitIncrement(sum) : Math.BitDecrement(sum);
    }
}
#endif
