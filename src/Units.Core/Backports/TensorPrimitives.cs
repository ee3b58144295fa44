#if !NET
namespace System.Numerics.Tensors;

/// <summary>The loops that Microsoft's package has for doubles only from .NET 8.</summary>
internal static class TensorPrimitives
{
    public static void Add(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) => Zip(x, y, result, (a, b) => a + b);

    public static void Subtract(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) =>
        Zip(x, y, result, (a, b) => a - b);

    public static void Multiply(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) =>
        Zip(x, y, result, (a, b) => a * b);

    public static void Divide(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) =>
        Zip(x, y, result, (a, b) => a / b);

    public static void Add(ReadOnlySpan<double> x, double y, Span<double> result) => Map(x, y, result, (a, b) => a + b);

    public static void Subtract(ReadOnlySpan<double> x, double y, Span<double> result) => Map(x, y, result, (a, b) => a - b);

    public static void Multiply(ReadOnlySpan<double> x, double y, Span<double> result) => Map(x, y, result, (a, b) => a * b);

    public static void Divide(ReadOnlySpan<double> x, double y, Span<double> result) => Map(x, y, result, (a, b) => a / b);

    public static void Subtract(double x, ReadOnlySpan<double> y, Span<double> result) => Map(y, x, result, (b, a) => a - b);

    public static void Divide(double x, ReadOnlySpan<double> y, Span<double> result) => Map(y, x, result, (b, a) => a / b);

    public static double Min(ReadOnlySpan<double> x) => Fold(x, Math.Min);

    public static double Max(ReadOnlySpan<double> x) => Fold(x, Math.Max);

    private static void Zip(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result, Func<double, double, double> operation)
    {
        for (var i = 0; i < x.Length; i++)
        {
            result[i] = operation(x[i], y[i]);
        }
    }

    private static void Map(ReadOnlySpan<double> x, double y, Span<double> result, Func<double, double, double> operation)
    {
        for (var i = 0; i < x.Length; i++)
        {
            result[i] = operation(x[i], y);
        }
    }

    private static double Fold(ReadOnlySpan<double> x, Func<double, double, double> operation)
    {
        var result = x[0];
        foreach (var value in x)
        {
            result = operation(result, value);
        }

        return result;
    }
}
#endif
