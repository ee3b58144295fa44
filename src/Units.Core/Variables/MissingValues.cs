using System.Numerics;
using System.Runtime.InteropServices;

namespace Units.Variables;

/// <summary>The stored numbers that stand for no value.</summary>
internal sealed class MissingValues
{
    /// <summary>
    /// A fill value this large is at the end of a type's range, and is often printed with digits left off.
    /// </summary>
    private const double Huge = 1e30;

    private const double SevenDigits = 1e-6;

    /// <summary>Closed ranges. A single number is a range of its own.</summary>
    private readonly (double Least, double Greatest)[] _ranges;

    public MissingValues(IEnumerable<double> fills, ValidRange valid) =>
        _ranges = [.. fills.SelectMany(RangesOf).Concat(valid.Outside()).Distinct()];

    public bool AreAmong(ReadOnlySpan<double> values)
    {
        foreach (var (least, greatest) in _ranges)
        {
            if (AnyBetween(values, least, greatest))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Makes NaN each result whose stored number is missing.</summary>
    public void Mask(ReadOnlySpan<double> stored, Span<double> results)
    {
        foreach (var (least, greatest) in _ranges)
        {
            MaskBetween(stored, least, greatest, results);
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

    private static bool AnyBetween(ReadOnlySpan<double> values, double least, double greatest)
    {
        var (low, high) = (new Vector<double>(least), new Vector<double>(greatest));
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var found = Vector<long>.Zero;
        foreach (var vector in vectors)
        {
            found |= Vector.GreaterThanOrEqual(vector, low) & Vector.LessThanOrEqual(vector, high);
        }

        var isFound = found != Vector<long>.Zero;
        foreach (var value in values[(vectors.Length * Vector<double>.Count)..])
        {
            isFound |= value >= least && value <= greatest;
        }

        return isFound;
    }

    private static void MaskBetween(ReadOnlySpan<double> stored, double least, double greatest, Span<double> results)
    {
        var (low, high, gap) = (new Vector<double>(least), new Vector<double>(greatest), new Vector<double>(double.NaN));
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(stored);
        var masked = MemoryMarshal.Cast<double, Vector<double>>(results)[..vectors.Length];
        for (var i = 0; i < vectors.Length; i++)
        {
            var isMissing = Vector.GreaterThanOrEqual(vectors[i], low) & Vector.LessThanOrEqual(vectors[i], high);
            masked[i] = Vector.ConditionalSelect(isMissing, gap, masked[i]);
        }

        for (var i = vectors.Length * Vector<double>.Count; i < stored.Length; i++)
        {
            results[i] = stored[i] >= least && stored[i] <= greatest ? double.NaN : results[i];
        }
    }
}
