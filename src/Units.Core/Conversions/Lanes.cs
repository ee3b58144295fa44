// .NET 9 added the fused multiply-add of vectors. The older targets have one lane, in Backports.
#if NET9_0_OR_GREATER
using System.Numerics;
using System.Runtime.Intrinsics;

namespace Units.Conversions;

/// <summary>The width that the runtime prefers, which is at most 256 bits.</summary>
internal readonly struct Lanes : ILanes<Vector<double>>
{
    public Vector<double> All(double value) => new(value);

    public Vector<double> Add(Vector<double> left, Vector<double> right) => left + right;

    public Vector<double> Subtract(Vector<double> left, Vector<double> right) => left - right;

    public Vector<double> Multiply(Vector<double> left, Vector<double> right) => left * right;

    public Vector<double> Fused(Vector<double> left, Vector<double> right, Vector<double> addend) =>
        Vector.FusedMultiplyAdd(left, right, addend);

    public Vector<double> Round(Vector<double> values) => Vector.Round(values);

    public Vector<double> And(Vector<double> left, Vector<double> right) => left & right;

    public Vector<double> Min(Vector<double> left, Vector<double> right) => Vector.MinNative(left, right);

    public Vector<double> IfNumber(Vector<double> test, Vector<double> then, Vector<double> otherwise) =>
        Vector.ConditionalSelect(Vector.Equals<double>(test, test), then, otherwise);

    public Vector<double> IfWithin(
        Vector<double> test, Vector<double> limit, Vector<double> then, Vector<double> otherwise) =>
        Vector.ConditionalSelect(Vector.LessThan<double>(Vector.Abs(test), limit), then, otherwise);
}

/// <summary>512 bits, for work that is bound by arithmetic and not by memory.</summary>
internal readonly struct WideLanes : ILanes<Vector512<double>>
{
    public Vector512<double> All(double value) => Vector512.Create(value);

    public Vector512<double> Add(Vector512<double> left, Vector512<double> right) => left + right;

    public Vector512<double> Subtract(Vector512<double> left, Vector512<double> right) => left - right;

    public Vector512<double> Multiply(Vector512<double> left, Vector512<double> right) => left * right;

    public Vector512<double> Fused(Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
        Vector512.FusedMultiplyAdd(left, right, addend);

    public Vector512<double> Round(Vector512<double> values) => Vector512.Round(values);

    public Vector512<double> And(Vector512<double> left, Vector512<double> right) => left & right;

    public Vector512<double> Min(Vector512<double> left, Vector512<double> right) => Vector512.MinNative(left, right);

    public Vector512<double> IfNumber(Vector512<double> test, Vector512<double> then, Vector512<double> otherwise) =>
        Vector512.ConditionalSelect(Vector512.Equals(test, test), then, otherwise);

    public Vector512<double> IfWithin(
        Vector512<double> test, Vector512<double> limit, Vector512<double> then, Vector512<double> otherwise) =>
        Vector512.ConditionalSelect(Vector512.LessThan(Vector512.Abs(test), limit), then, otherwise);
}
#endif
