using System.Runtime.CompilerServices;

namespace Units.Contracts;

/// <summary>All that a rule remembers about single values, so that it need not ask its requirement again.</summary>
/// <remarks>
/// The ways that are inlined never look at a number, so they are given only shortcuts that accept every one. A shortcut
/// with a range is reached through <see cref="Find"/> alone. This is a struct, and its first factors are fields and not an
/// array, so that the JIT reads each at a fixed offset from the rule.
/// </remarks>
internal struct ShortcutCache()
{
    /// <summary>Most parameters get only a few units, so the first that came are tried before the table.</summary>
    /// <remarks>The rule reads these itself. A method here would cost every argument an instruction, for the cache's address.</remarks>
    public LabelledFactor First = new(), Second = new(), Third = new(), Fourth = new();

    private ShortcutTable _table = new();
    private volatile Shortcut _firstShifted = Shortcut.None, _firstRelated = Shortcut.None;

    // Each is the rule's fixed unit, if every such result is accepted as it is.
    private Unit? _ofBareResults;
    private Unit? _ofReadyResults;

    public readonly bool IsFull => _table.IsFull;

    /// <summary>The first shortcut by a factor, of a rule that has no fixed unit.</summary>
    public readonly Shortcut FirstRelated => _firstRelated;

    /// <summary>What is likeliest to be the shortcut for a value. The caller checks its label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Shortcut Guess(Magnitude value) => _table.For(value);

    /// <summary>The same for a value that may well need an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Shortcut GuessShifted(Magnitude value)
    {
        // The table is not asked about the first unit with an offset, nor about the first with none.
        var first = _firstShifted;
        return first.LabelIfShift == value.Label || First.Label == value.Label ? first : _table.For(value);
    }

    /// <summary>The fixed unit, if a result needs no converting and no judging: it is bare, or in that unit already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Unit? UnitIfReady(Quantity result)
    {
        if (result.IsBare)
        {
            return _ofBareResults;
        }

        return ReferenceEquals(result.UnitOrNull, _ofReadyResults) ? result.UnitOrNull : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Shortcut? Find(Unit? given, Bindings? before) => _table.Find(given ?? Unit.None, before);

    /// <summary>Whether a new label for a known unit, as a magnitude has that was checked before, could get a factor of its own.</summary>
    public readonly bool HasRoomForLabelOf(Shortcut known) => known.LabelIfFactor != Shortcut.NoLabel && Fourth.IsFree;

    /// <summary>Keeps a shortcut of a rule that has a fixed unit. The caller holds a lock.</summary>
    public void AddFixed(Shortcut shortcut)
    {
        _table.Add(shortcut);
        if (shortcut.LabelIfShift != Shortcut.NoLabel && _firstShifted == Shortcut.None)
        {
            _firstShifted = shortcut;
        }

        if (shortcut.LabelIfFactor == Shortcut.NoLabel)
        {
            return;
        }

        _ = First.TryKeep(shortcut) || Second.TryKeep(shortcut) || Third.TryKeep(shortcut) || Fourth.TryKeep(shortcut);
    }

    /// <summary>Keeps a shortcut of a rule for a relation, a dimension or any unit. The caller holds a lock.</summary>
    public void AddRelated(Shortcut shortcut)
    {
        _table.Add(shortcut);
        if (shortcut is { Accepted: null, Conversion.IsLinear: true } && _firstRelated == Shortcut.None)
        {
            _firstRelated = shortcut;
        }
    }

    /// <summary>Notes which results a requirement with a fixed unit lets through as they are.</summary>
    public void AddReadyResults(Requirement requirement, Unit unit)
    {
        _ofBareResults = requirement.AcceptedNumbers(Unit.None) is null ? unit : null;
        _ofReadyResults = requirement.AcceptedNumbers(unit) is null ? unit : null;
    }
}
