using System.Numerics;
using System.Runtime.Intrinsics;

namespace Units.Conversions;

/// <summary>Arithmetic on a vector of doubles, so that one formula serves two widths.</summary>
/// <remarks>The framework has such an interface, but keeps it internal.</remarks>
internal interface ILanes<T>
{
    static abstract T All(double value);

    static abstract T Add(T left, T right);

    static abstract T Subtract(T left, T right);

    static abstract T Multiply(T left, T right);

    /// <summary><c>left × right + addend</c>, rounded once.</summary>
    static abstract T Fused(T left, T right, T addend);

    static abstract T Round(T values);

    static abstract T And(T left, T right);

    /// <summary>The lesser. It is for values that are not NaN.</summary>
    static abstract T Min(T left, T right);

    /// <summary>Chooses lane by lane, by whether the test is not NaN: only NaN differs from itself.</summary>
    static abstract T IfNumber(T test, T then, T otherwise);

    /// <summary>Chooses lane by lane, by whether the test is nearer to zero than the limit. NaN is not.</summary>
    static abstract T IfWithin(T test, T limit, T then, T otherwise);
}

/// <summary>The width that the runtime prefers, which is at most 256 bits.</summary>
internal readonly struct Lanes : ILanes<Vector<double>>
{
    public static Vector<double> All(double value) => new(value);

    public static Vector<double> Add(Vector<double> left, Vector<double> right) => left + right;

    public static Vector<double> Subtract(Vector<double> left, Vector<double> right) => left - right;

    public static Vector<double> Multiply(Vector<double> left, Vector<double> right) => left * right;

    public static Vector<double> Fused(Vector<double> left, Vector<double> right, Vector<double> addend) =>
        Vector.FusedMultiplyAdd(left, right, addend);

    public static Vector<double> Round(Vector<double> values) => Vector.Round(values);

    public static Vector<double> And(Vector<double> left, Vector<double> right) => left & right;

    public static Vector<double> Min(Vector<double> left, Vector<double> right) => Vector.MinNative(left, right);

    public static Vector<double> IfNumber(Vector<double> test, Vector<double> then, Vector<double> otherwise) =>
        Vector.ConditionalSelect(Vector.Equals<double>(test, test), then, otherwise);

    public static Vector<double> IfWithin(
        Vector<double> test, Vector<double> limit, Vector<double> then, Vector<double> otherwise) =>
        Vector.ConditionalSelect(Vector.LessThan<double>(Vector.Abs(test), limit), then, otherwise);
}

/// <summary>512 bits, for work that is bound by arithmetic and not by memory.</summary>
internal readonly struct WideLanes : ILanes<Vector512<double>>
{
    public static Vector512<double> All(double value) => Vector512.Create(value);

    public static Vector512<double> Add(Vector512<double> left, Vector512<double> right) => left + right;

    public static Vector512<double> Subtract(Vector512<double> left, Vector512<double> right) => left - right;

    public static Vector512<double> Multiply(Vector512<double> left, Vector512<double> right) => left * right;

    public static Vector512<double> Fused(Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
        Vector512.FusedMultiplyAdd(left, right, addend);

    public static Vector512<double> Round(Vector512<double> values) => Vector512.Round(values);

    public static Vector512<double> And(Vector512<double> left, Vector512<double> right) => left & right;

    public static Vector512<double> Min(Vector512<double> left, Vector512<double> right) => Vector512.MinNative(left, right);

    public static Vector512<double> IfNumber(Vector512<double> test, Vector512<double> then, Vector512<double> otherwise) =>
        Vector512.ConditionalSelect(Vector512.Equals(test, test), then, otherwise);

    public static Vector512<double> IfWithin(
        Vector512<double> test, Vector512<double> limit, Vector512<double> then, Vector512<double> otherwise) =>
        Vector512.ConditionalSelect(Vector512.LessThan(Vector512.Abs(test), limit), then, otherwise);
}
