using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Units.Conversions;

namespace Units.Contracts;

/// <summary>The conversion factors for the first four units that one rule meets, by their magnitudes' labels.</summary>
/// <remarks>
/// A call in one of those units is a comparison and a multiplication. An entry is written once, its label last, so
/// threads share it with no lock and never write to the same cache line.
/// </remarks>
internal struct FactorCache
{
    private const int Capacity = 4;

    /// <summary>The label of an empty entry. Null would match a bare number.</summary>
    private static readonly object Unused = new();

    // Separate fields, not an array: the JIT then reads each at a fixed offset from the rule.
    private Entry _first;
    private Entry _second;
    private Entry _third;
    private Entry _fourth;
    private int _count;

    public FactorCache() => _first.Label = _second.Label = _third.Label = _fourth.Label = Unused;

    // This is inlined in every declared method, so it is written out with no loop and no call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryConvert(object? label, double value, out double result)
    {
        if (_first.Label == label)
        {
            result = Multiplier.Apply(value, _first.Multiplier.High, _first.Multiplier.Low);
        }
        else if (_second.Label == label)
        {
            result = Multiplier.Apply(value, _second.Multiplier.High, _second.Multiplier.Low);
        }
        else if (_third.Label == label)
        {
            result = Multiplier.Apply(value, _third.Multiplier.High, _third.Multiplier.Low);
        }
        else if (_fourth.Label == label)
        {
            result = Multiplier.Apply(value, _fourth.Multiplier.High, _fourth.Multiplier.Low);
        }
        else
        {
            result = 0;
            return false;
        }

        return true;
    }

    /// <summary>Whether there is room for a label, and it is not here yet.</summary>
    public bool Wants(object? label) => _count < Capacity && !TryConvert(label, 0, out _);

    /// <summary>Remembers a factor, if it is wanted. The caller holds a lock.</summary>
    public void Add(object? label, Multiplier multiplier)
    {
        if (!Wants(label))
        {
            return;
        }

        ref var entry = ref NextFreeEntry();
        entry.Multiplier = multiplier;
        entry.Label = label;
        _count++;
    }

    [UnscopedRef]
    private ref Entry NextFreeEntry()
    {
        switch (_count)
        {
            case 0:
                return ref _first;
            case 1:
                return ref _second;
            case 2:
                return ref _third;
            default:
                return ref _fourth;
        }
    }

    private struct Entry
    {
        public volatile object? Label;
        public Multiplier Multiplier;
    }
}
