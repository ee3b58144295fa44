#if !NET
using System.Collections.ObjectModel;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Units.Backports;

/// <summary>The members of .NET's types that neither Microsoft's backports nor Polyfill give to .NET Standard.</summary>
internal static class NewerMembers
{
    private const double SmallestNormal = 2.2250738585072014E-308;

    extension(double)
    {
        public static bool IsFinite(double value) => Math.Abs(value) < double.PositiveInfinity;

        public static bool IsNormal(double value) => Math.Abs(value) is >= SmallestNormal and < double.PositiveInfinity;

        public static bool IsSubnormal(double value) => Math.Abs(value) is > 0 and < SmallestNormal;

        public static bool IsNegative(double value) => BitConverter.DoubleToInt64Bits(value) < 0;

        public static bool IsInteger(double value) => double.IsFinite(value) && value == Math.Floor(value);
    }

    extension(int)
    {
        public static int Parse(ReadOnlySpan<char> text, IFormatProvider culture) => int.Parse(text.ToString(), culture);

        public static int Parse(ReadOnlySpan<char> text, NumberStyles style, IFormatProvider culture) =>
            int.Parse(text.ToString(), style, culture);
    }

    extension(long)
    {
        public static long CreateSaturating(double value) => value switch
        {
            >= long.MaxValue => long.MaxValue,
            <= long.MinValue => long.MinValue,
            _ => (long)value,
        };
    }

    extension(Math)
    {
        public static double Tau => 2 * Math.PI;

        public static double CopySign(double size, double sign) => double.IsNegative(size) == double.IsNegative(sign) ? size : -size;
    }

    extension(Array)
    {
        public static int MaxLength => 0x7FFFFFC7;
    }

    extension(MemoryMarshal)
    {
        public static ref T GetArrayDataReference<T>(T[] array) => ref array[0];
    }

    extension<TKey, TValue>(ReadOnlyDictionary<TKey, TValue>)
    {
        public static ReadOnlyDictionary<TKey, TValue> Empty => new(new Dictionary<TKey, TValue>());
    }

    public static bool ContainsAny(this ReadOnlySpan<char> text, char one, char other) => text.IndexOfAny(one, other) >= 0;
}
#endif
