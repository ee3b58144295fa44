using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Units.Contracts;

/// <summary>The shortcuts of one rule, in a table that is indexed by the unit.</summary>
/// <remarks>
/// Readers take no lock. A place is written once, and a table that grows is replaced as a whole, so threads never write
/// to the same cache line.
/// </remarks>
internal struct ShortcutTable()
{
    /// <summary>The table grows until no two units share a place, but no further than this.</summary>
    private const int MostPlaces = 256;

    private static readonly Shortcut[] Empty = [Shortcut.None];

    /// <summary>Its length is a power of two.</summary>
    private Shortcut[] _table = Empty;

    /// <summary>What is in the place of an argument's unit, for a rule that has a fixed one. It may be for another unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Shortcut For(Magnitude value)
    {
        // In code that the JIT takes for rare, "is Unit" would be a call, for which the method would have to save registers.
        var label = value.Label;
        return label is not null && label.GetType() == typeof(Unit) ? At(_table, Unsafe.As<Unit>(label).Place) : Shortcut.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Shortcut? Find(Unit from, Bindings? before)
    {
        var shortcut = At(_table, PlaceOf(from, before));
        return ReferenceEquals(shortcut.From, from) && shortcut.Before == before ? shortcut : null;
    }

    /// <summary>Whether a shortcut could be added. Asking first spares a full table the lock and the allocation.</summary>
    public readonly bool HasRoomFor(Unit from, Bindings? before)
    {
        from.TakePlace();
        var table = _table;
        return table.Length < MostPlaces || At(table, PlaceOf(from, before)) == Shortcut.None;
    }

    /// <summary>Adds a shortcut, if there is room and it is new. The caller holds a lock.</summary>
    public void Add(Shortcut shortcut)
    {
        if (Find(shortcut.From!, shortcut.Before) is not null)
        {
            return;
        }

        var table = _table;
        while (table == Empty || (table.Length < MostPlaces && table[IndexOf(shortcut, table)] != Shortcut.None))
        {
            table = Doubled(table);
        }

        Interlocked.CompareExchange(ref table[IndexOf(shortcut, table)], shortcut, Shortcut.None);
        Volatile.Write(ref _table, table);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlaceOf(Unit from, Bindings? before) => before is null ? from.Place : from.Place + before.Place;

    private static int IndexOf(Shortcut shortcut, Shortcut[] table) =>
        PlaceOf(shortcut.From!, shortcut.Before) & (table.Length - 1);

    // The mask keeps the index in range, so the bounds check is left out.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Shortcut At(Shortcut[] table, int place) =>
        Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(table), (uint)(place & (table.Length - 1)));

    private static Shortcut[] Doubled(Shortcut[] table)
    {
        var doubled = new Shortcut[2 * table.Length];
        doubled.AsSpan().Fill(Shortcut.None);
        foreach (var shortcut in table)
        {
            if (shortcut != Shortcut.None)
            {
                doubled[IndexOf(shortcut, doubled)] = shortcut;
            }
        }

        return doubled;
    }
}
