using System.Diagnostics;
using System.Runtime.CompilerServices;
using Units.Contracts;
using Units.Conversions;

namespace Units.CompilerServices;

// Single values. The requirement judges the first that comes in each unit, and the rule repeats that for the others.
public sealed partial class Rule
{
    private ShortcutTable _shortcuts = new();

    // Most parameters get only a few units, so the first that came are tried before the table. Those for a fixed unit are
    // fields and not an array, so that the JIT reads each at a fixed offset from the rule.
    private LabelledFactor _first = new(), _second = new(), _third = new(), _fourth = new();
    private volatile Shortcut _firstShifted = Shortcut.None, _firstRelated = Shortcut.None;

    /// <summary>Converts a value whose unit the rule has met before, and which needs only a factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryConvert(Magnitude value, out double number)
    {
        // This is inlined in every declared method, so it is written out with no loop and no call.
        if (_first.Label == value.Label)
        {
            number = Multiplier.Apply(value.Number, _first.High, _first.Low);
        }
        else if (_second.Label == value.Label)
        {
            number = Multiplier.Apply(value.Number, _second.High, _second.Low);
        }
        else if (_third.Label == value.Label)
        {
            number = Multiplier.Apply(value.Number, _third.High, _third.Low);
        }
        else if (_fourth.Label == value.Label)
        {
            number = Multiplier.Apply(value.Number, _fourth.High, _fourth.Low);
        }
        else if (_shortcuts.For(value) is var shortcut && shortcut.LabelIfFactor == value.Label)
        {
            number = Multiplier.Apply(value.Number, shortcut.High, shortcut.Low);
        }
        else
        {
            number = 0;
            return false;
        }

        return true;
    }

    /// <summary>The same as <see cref="TryConvert"/>, and also with an offset. It is too long to inline for every unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryConvertPoint(Magnitude value, out double number)
    {
        // The table is not asked about the first unit with an offset, nor about the first with none.
        var first = _firstShifted;
        var shortcut = first.LabelIfShift == value.Label || _first.Label == value.Label ? first : _shortcuts.For(value);
        if (shortcut.LabelIfShift == value.Label)
        {
            number = shortcut.Shift.Apply(value.Number);
            return true;
        }

        return TryConvert(value, out number);
    }

    /// <summary>The number of any value in the declared unit, which is a fixed one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public double Convert(in Magnitude value, ref CallState state)
    {
        if (TryConvert(value, out var number))
        {
            return number;
        }

        // A magnitude that another rule has checked has a new label for a known unit. While there is room, that is kept too.
        var shortcut = _shortcuts.Find(value.UnitOrNull ?? Unit.None, before: null);
        return shortcut is null || (shortcut.Conversion.IsLinear && _fourth.IsFree)
            ? Judge(value, ref state).Magnitude
            : shortcut.Conversion.Apply(value.Number);
    }

    /// <summary>The number in the declared unit, which can now be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Magnitude Check(Magnitude value, ref CallState state)
    {
        if (TryFollowFirst(value.Label, ref state, out var first))
        {
            return new(Multiplier.Apply(value.Number, first.High, first.Low), first.LabelAfter);
        }

        return TryConvert(value, out var number) ? ToMagnitude(number) : CheckInFull(value, ref state);
    }

    /// <summary>The quantity in the declared unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity Check(Quantity value, ref CallState state)
    {
        if (TryFollowFirst(value.UnitOrNull, ref state, out var first))
        {
            return new(first.To, Multiplier.Apply(value.Magnitude, first.High, first.Low));
        }

        return TryConvert(value, out var number) ? ToQuantity(number) : CheckInFull(value, ref state);
    }

    /// <summary>The same as checking a quantity, but quickest for what most bodies return: one that is ready.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity Attach(Quantity value, ref CallState state)
    {
        if (UnitIfReady(value) is { } unit)
        {
            return new(unit, value.Magnitude);
        }

        var first = _firstRelated;
        return value.IsBare && first.Fits(label: null, state.Bindings)
            ? new(first.To, value.Magnitude)
            : CheckInFull(value, ref state);
    }

    /// <summary>The same as <see cref="Attach"/>, for a call that has no state: a refused result throws at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [StackTraceHidden]
    public Quantity Return(Quantity value) =>
        UnitIfReady(value) is { } unit ? new(unit, value.Magnitude) : ReturnSlowly(value);

    /// <summary>A converted number, as a magnitude that can be read.</summary>
    /// <remarks>
    /// Its label is the rule. The JIT sees that as a constant, and so drops the test for an unchecked one from the body.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Magnitude ToMagnitude(double number) => new(number, this);

    /// <summary>A converted number, with the declared unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity ToQuantity(double number) => new(_unit, number);

    /// <summary>The declared unit, if a result needs no converting: it is bare, or in that unit already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Unit? UnitIfReady(Quantity result)
    {
        if (result.IsBare)
        {
            return _unitOfBareNumbers;
        }

        return ReferenceEquals(result.UnitOrNull, _unit) ? result.UnitOrNull : null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Magnitude CheckInFull(Magnitude value, ref CallState state)
    {
        if (_unit is not null)
        {
            return ToMagnitude(Convert(value, ref state));
        }

        return Follow(value.UnitOrNull, ref state) is { } shortcut
            ? new(shortcut.Conversion.Apply(value.Number), shortcut.LabelAfter)
            : Labelled(Judge(value, ref state));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Quantity CheckInFull(Quantity value, ref CallState state)
    {
        if (_unit is not null)
        {
            return ToQuantity(Convert(value, ref state));
        }

        return Follow(value.UnitOrNull, ref state) is { } shortcut
            ? new(shortcut.To, shortcut.Conversion.Apply(value.Magnitude))
            : Judge(value, ref state);
    }

    /// <summary>Whether the first shortcut of a rule that has no fixed unit fits. If so, the call takes its variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFollowFirst(object? label, ref CallState state, out Shortcut first)
    {
        first = _firstRelated;
        if (!first.Fits(label, state.Bindings))
        {
            return false;
        }

        state.Bindings = first.After;
        return true;
    }

    /// <summary>The shortcut of a rule that has no fixed unit, if there is one. The call takes its variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Shortcut? Follow(Unit? given, ref CallState state)
    {
        var shortcut = _shortcuts.Find(given ?? Unit.None, state.Bindings);

        // Most values bind nothing, and a store through a reference costs a call of the collector's.
        if (shortcut is not null && shortcut.After != shortcut.Before)
        {
            state.Bindings = shortcut.After;
        }

        return shortcut;
    }

    private Magnitude Labelled(Quantity judged) =>
        _unit is null ? new(judged.Magnitude, CheckedUnit.Of(judged.UnitOrNull)) : ToMagnitude(judged.Magnitude);

    /// <summary>Has the requirement check a value, and makes a shortcut of what it did.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Quantity Judge(Magnitude value, ref CallState state)
    {
        // Read outside the try block: a bad declaration is no fault of this argument.
        var requirement = Requirement;
        var before = _unit is null ? state.Bindings : null;
        try
        {
            var judged = requirement.Apply(value.WithUnit, ref state.Bindings);
            Remember(value, judged, before, state.Bindings);
            return judged;
        }
        catch (UnitError error)
        {
            Refuse(error, ref state);
            return default;
        }
    }

    private void Remember(Magnitude value, Quantity judged, Bindings? before, Bindings? after)
    {
        var (requirement, given) = (Requirement, value.WithUnit.Unit);
        var mayKeep = requirement.MayKeep(given) && before?.MayBeKeptBy(requirement) != false;
        var conversion = mayKeep ? requirement.FindRepeatable(given, judged.Unit) : null;
        if (conversion is null || !_shortcuts.HasRoomFor(given, before))
        {
            return;
        }

        var shortcut = _unit is null
            ? new Shortcut(value, conversion, judged.UnitOrNull, before, after)
            : new Shortcut(given, conversion, _unit);
        lock (_contract)
        {
            _shortcuts.Add(shortcut);
            KeepIfFirst(shortcut, value.Label);
        }
    }

    private void KeepIfFirst(Shortcut shortcut, object? label)
    {
        if (!shortcut.Conversion.IsLinear)
        {
            _firstShifted = _firstShifted == Shortcut.None ? shortcut : _firstShifted;
        }
        else if (_unit is null)
        {
            _firstRelated = _firstRelated == Shortcut.None ? shortcut : _firstRelated;
        }
        else
        {
            _ = _first.TryKeep(label, shortcut) || _second.TryKeep(label, shortcut)
                || _third.TryKeep(label, shortcut) || _fourth.TryKeep(label, shortcut);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    [StackTraceHidden]
    private Quantity ReturnSlowly(Quantity value)
    {
        var state = default(CallState);
        var result = Check(value, ref state);
        state.ThrowIfFailed();
        return result;
    }
}
