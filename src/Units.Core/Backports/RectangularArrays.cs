using System.Runtime.InteropServices;

namespace Units.Backports;

/// <summary>Sees a <c>double[,]</c> as a span. Of the runtimes that are in use, only .NET Framework cannot.</summary>
internal static class RectangularArrays
{
#if NET
    public static bool HaveSpans => true;

    private static Span<double> CreateSpan(ref double first, int length) => MemoryMarshal.CreateSpan(ref first, length);
#else
    private delegate Span<double> SpanFactory(ref double first, int length);

    /// <summary>.NET Standard 2.0 has no such method, but Mono and .NET have.</summary>
    private static readonly SpanFactory CreateSpan = (SpanFactory?)typeof(MemoryMarshal)
        .GetMethod("CreateSpan")
        ?.MakeGenericMethod(typeof(double))
        .CreateDelegate(typeof(SpanFactory))!;

    public static bool HaveSpans => CreateSpan is not null;
#endif

    public static Span<double> SpanOf(double[,] array) =>
        array.Length == 0 ? [] : CreateSpan(ref array[array.GetLowerBound(0), array.GetLowerBound(1)], array.Length);
}
