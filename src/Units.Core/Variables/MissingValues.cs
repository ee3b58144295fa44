using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Units.Variables;

/// <summary>The stored numbers that stand for no value.</summary>
internal sealed class MissingValues
{
    /// <summary>A fill value this large is at the end of a type's range, and is often printed with digits left off.</summary>
    private const double Huge = 1e30;

    private const double SevenDigits = 1e-6;

    /// <summary>Closed ranges. A single number is a range of its own.</summary>
    private readonly (double Least, double Greatest)[] _ranges;

    public MissingValues(IEnumerable<double> fills, ValidRange valid) =>
        _ranges = [.. fills.SelectMany(RangesOf).Concat(valid.Outside()).Distinct()];

    public bool AreAmong(ReadOnlySpan<double> values)
    {
        if (_ranges.Length == 0)
        {
            return false;
        }

        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var found = Vector<long>.Zero;
        foreach (var vector in vectors)
        {
            found |= Find(vector);
        }

        foreach (var value in values[(vectors.Length * Vector<double>.Count)..])
        {
            found |= Find(new(value));
        }

        return found != Vector<long>.Zero;
    }

    /// <summary>Copies numbers, with NaN in the place of each missing one.</summary>
    public void Mask(ReadOnlySpan<double> source, Span<double> destination)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(source);
        var masked = MemoryMarshal.Cast<double, Vector<double>>(destination);
        for (var i = 0; i < vectors.Length; i++)
        {
            masked[i] = Mask(vectors[i]);
        }

        for (var i = vectors.Length * Vector<double>.Count; i < source.Length; i++)
        {
            destination[i] = Mask(new(source[i]))[0];
        }
    }

    private static (double Least, double Greatest)[] RangesOf(double fill)
    {
        if (double.IsNaN(fill))
        {
            return [];
        }

        if (double.IsFinite(fill) && Math.Abs(fill) >= Huge)
        {
            var margin = Math.Abs(fill) * SevenDigits;
            return [(fill - margin, fill + margin)];
        }

        // Most files hold floats, and the float -999.9 is the double -999.9000244140625.
        double single = (float)fill;
        return single == 0 ? [(fill, fill)] : [(fill, fill), (single, single)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Mask(Vector<double> values) => Vector.ConditionalSelect(Find(values), new(double.NaN), values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<long> Find(Vector<double> values)
    {
        var found = Vector<long>.Zero;
        foreach (var (least, greatest) in _ranges)
        {
            found |= Vector.GreaterThanOrEqual(values, new(least)) & Vector.LessThanOrEqual(values, new(greatest));
        }

        return found;
    }
}
