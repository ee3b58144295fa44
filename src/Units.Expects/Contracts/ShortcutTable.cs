using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Units.Contracts;

/// <summary>The shortcuts of one rule, in a hash table that grows so that nearly each is in the first slot that is tried.</summary>
/// <remarks>
/// Readers take no lock. A slot is written once, and a table that grows is replaced as a whole, so threads never write
/// to the same cache line.
/// </remarks>
internal struct ShortcutTable()
{
    private const int MostShortcuts = 256;

    /// <summary>Up to this size the table grows if two units want one slot. After that the second takes the next free one.</summary>
    private const int MostSlots = 4 * MostShortcuts;

    private static readonly Shortcut[] Empty = [Shortcut.None];

    /// <summary>Its length is a power of two. At least half of it is free, so a search always ends.</summary>
    private Shortcut[] _slots = Empty;
    private int _count;

    /// <summary>Asking first spares a full table the lock and the allocation.</summary>
    public readonly bool IsFull => _count >= MostShortcuts;

    /// <summary>What is in the first slot for an argument's unit, for a rule that has a fixed one. It may be for another unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Shortcut For(Magnitude value)
    {
        // In code that the JIT takes for rare, "is Unit" would be a call, for which the method would have to save registers.
        var label = value.Label;
        return label is not null && label.GetType() == typeof(Unit) ? At(_slots, Unsafe.As<Unit>(label).Id) : Shortcut.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Shortcut? Find(Unit from, Bindings? before)
    {
        var slots = _slots;
        for (var hash = HashOf(from, before); ; hash++)
        {
            var shortcut = At(slots, hash);
            if (ReferenceEquals(shortcut.From, from) && shortcut.Before == before)
            {
                return shortcut;
            }

            if (shortcut.From is null)
            {
                return null;
            }
        }
    }

    /// <summary>Adds a shortcut, if there is room and it is new. The caller holds a lock.</summary>
    public void Add(Shortcut shortcut)
    {
        if (IsFull || Find(shortcut.From!, shortcut.Before) is not null)
        {
            return;
        }

        _count++;
        var slots = _slots;
        var hash = HashOf(shortcut.From!, shortcut.Before);
        while (slots.Length < 2 * _count || (slots.Length < MostSlots && At(slots, hash) != Shortcut.None))
        {
            slots = Doubled(slots);
        }

        Insert(shortcut, slots);
        Volatile.Write(ref _slots, slots);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HashOf(Unit from, Bindings? before) => before is null ? from.Id : from.Id + before.Id;

    // The mask keeps the index in range, so the bounds check is left out.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Shortcut At(Shortcut[] slots, int hash) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(slots), (uint)(hash & (slots.Length - 1)));

    private static void Insert(Shortcut shortcut, Shortcut[] slots)
    {
        var hash = HashOf(shortcut.From!, shortcut.Before);
        while (At(slots, hash) != Shortcut.None)
        {
            hash++;
        }

        Volatile.Write(ref At(slots, hash), shortcut);
    }

    private static Shortcut[] Doubled(Shortcut[] slots)
    {
        var doubled = new Shortcut[2 * slots.Length];
        doubled.AsSpan().Fill(Shortcut.None);
        foreach (var shortcut in slots)
        {
            if (shortcut != Shortcut.None)
            {
                Insert(shortcut, doubled);
            }
        }

        return doubled;
    }
}
