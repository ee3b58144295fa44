using System.Runtime.CompilerServices;
using Units.Algebra;

namespace Units.Conversions;

/// <summary>An exact positive factor held as two doubles, so that a product with it is rounded once.</summary>
/// <remarks>
/// <see cref="High"/> lies strictly below the factor, so <see cref="Low"/> is positive, never zero. Both terms of the
/// product then have one sign, and infinities and negative zero come out right with no branch.
/// </remarks>
internal readonly struct Multiplier
{
    // These leave room at both ends of a double's range, so that the low part keeps all its bits.
    public const double Smallest = 1e-280;
    public const double Largest = 1e280;

    public readonly double High;
    public readonly double Low;

    public Multiplier(Fraction factor)
    {
        var nearest = factor.ToDouble();
        var isBelowFactor = (factor - Fraction.From(nearest)).Sign > 0;
        High = isBelowFactor ? nearest : Math.BitDecrement(nearest);
        Low = (factor - Fraction.From(High)).ToDouble();
    }

    public static bool CanHold(Fraction factor) => factor.ToDouble() is >= Smallest and <= Largest;

    /// <summary>For a multiplier inside another object, whose parts the JIT then reads without taking its address.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Apply(double value, double high, double low) =>
        Math.FusedMultiplyAdd(value, high, value * low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Apply(double value) => Apply(value, High, Low);

    /// <summary>Converts as many whole vectors as there are, and returns how many numbers that was.</summary>
    public int ApplyToVectors(ReadOnlySpan<double> source, Span<double> destination) =>
        VectorLoops.Multiply(source, High, Low, destination);
}
