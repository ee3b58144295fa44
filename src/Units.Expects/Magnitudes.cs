using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;
using Units.Serialization;

namespace Units;

/// <summary>
/// A parameter that callers fill with a <see cref="QuantityArray"/>, and the body reads as numbers in the declared unit.
/// </summary>
/// <remarks>
/// The default value is empty and bare. Reading numbers that have a unit and were never checked throws
/// <see cref="UncheckedArgumentError"/>. A series that is already in the declared unit is not copied.
/// </remarks>
/// <example>
/// <code>
/// Console.WriteLine(Climb(new QuantityArray([0.5, 0.75, 2], "km"))); // 1500 meter
///
/// [Expects("m", Returns = "m")]
/// static Quantity Climb(Magnitudes heights) => heights[^1] - heights[0];
/// </code>
/// </example>
[DebuggerDisplay("{ToString(),nq}")]
[JsonConverter(typeof(MagnitudesJsonConverter))]
[TypeConverter(typeof(MagnitudesTypeConverter))]
public readonly partial struct Magnitudes
{
    private static readonly QuantityArray Empty = new([], Unit.None);

    private readonly QuantityArray? _series;
    private readonly bool _isUnchecked;

    /// <summary>The numbers, if they may be read and lie in an array. Otherwise it is empty.</summary>
    /// <remarks>It spares the indexer a look at what kind of memory the series has.</remarks>
    private readonly ArraySegment<double> _direct;

    internal Magnitudes(QuantityArray series, bool isChecked)
    {
        _series = series;
        _isUnchecked = !isChecked && !series.IsBare;
        if (!_isUnchecked)
        {
            MemoryMarshal.TryGetArray(series.Memory, out _direct);
        }
    }

    /// <summary>The number of elements.</summary>
    public int Length => _series?.Length ?? 0;

    /// <summary>The numbers, in the declared unit.</summary>
    /// <exception cref="UncheckedArgumentError">Nothing checked the call.</exception>
    public ReadOnlySpan<double> Values => Readable.Values;

    /// <summary>The series that it stands for, whether or not it has been checked.</summary>
    internal QuantityArray WithUnit => _series ?? Empty;

    /// <summary>Whether it is the default value, or what that is read back as.</summary>
    internal bool IsBareAndEmpty => WithUnit is { IsBare: true, Length: 0 };

    private QuantityArray Readable => _isUnchecked ? throw new UncheckedArgumentError(WithUnit.Unit) : WithUnit;

    /// <summary>One number, in the declared unit.</summary>
    /// <param name="index">Its position, from zero.</param>
    /// <exception cref="IndexOutOfRangeException">There is no such element.</exception>
    /// <exception cref="UncheckedArgumentError">Nothing checked the call.</exception>
    public double this[int index]
    {
        // As an unsigned number a negative index is too large, so one test covers both ends.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index < (uint)_direct.Count ? _direct.Array![_direct.Offset + index] : Values[index];
    }

    /// <summary>Passes a series as an argument.</summary>
    /// <param name="series">The series, in any unit.</param>
    /// <returns>Magnitudes on their way to being checked.</returns>
    /// <exception cref="ArgumentNullException">The series is null, which only <c>Magnitudes?</c> takes.</exception>
    public static implicit operator Magnitudes(QuantityArray series)
    {
        ArgumentNullException.ThrowIfNull(series);
        return new(series, isChecked: false);
    }

    /// <summary>Passes a series, or null, as an argument.</summary>
    /// <param name="series">The series, in any unit, or null.</param>
    /// <returns>Magnitudes on their way to being checked, or null.</returns>
    public static implicit operator Magnitudes?(QuantityArray? series) =>
        series is null ? default(Magnitudes?) : new Magnitudes(series, isChecked: false);

    /// <summary>Passes numbers as an argument, which a strict declaration refuses.</summary>
    /// <param name="values">The numbers, which are not copied.</param>
    /// <returns>Bare magnitudes.</returns>
    public static implicit operator Magnitudes(double[] values) => new(new(values, Unit.None), isChecked: false);

    /// <summary>Reads magnitudes as a span.</summary>
    /// <param name="magnitudes">The parameter.</param>
    /// <returns>The numbers, in the declared unit.</returns>
    /// <exception cref="UncheckedArgumentError">Nothing checked the call.</exception>
    public static implicit operator ReadOnlySpan<double>(Magnitudes magnitudes) => magnitudes.Values;

    /// <summary>Reads magnitudes as the series that they stand for.</summary>
    /// <param name="magnitudes">The parameter.</param>
    /// <returns>The numbers, with the declared unit, over the same memory.</returns>
    /// <exception cref="UncheckedArgumentError">Nothing checked the call.</exception>
    public static implicit operator QuantityArray(Magnitudes magnitudes) => magnitudes.Readable;

    /// <summary>Copies the numbers.</summary>
    /// <returns>A new array, in the declared unit.</returns>
    /// <exception cref="UncheckedArgumentError">Nothing checked the call.</exception>
    public double[] ToArray() => Values.ToArray();

    /// <summary>Serves <c>foreach</c>.</summary>
    /// <returns>An enumerator of the numbers, in the declared unit.</returns>
    /// <exception cref="UncheckedArgumentError">Nothing checked the call.</exception>
    public ReadOnlySpan<double>.Enumerator GetEnumerator() => Values.GetEnumerator();

    /// <summary>Prints a summary of the series.</summary>
    /// <returns>The unit and a few of the numbers.</returns>
    public override string ToString() => WithUnit.ToString();
}
