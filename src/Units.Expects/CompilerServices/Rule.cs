using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Units.Contracts;
using Units.Conversions;
using Units.Declarations;

namespace Units.CompilerServices;

/// <summary>For woven and generated code: checks and converts one parameter or result.</summary>
/// <remarks>
/// A refused value is noted in the <see cref="CallState"/>, so that the other arguments are checked too. A rule is safe
/// to share between threads.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Rule
{
    private readonly Contract _contract;
    private readonly Place _place;
    private readonly string _text;
    private readonly string? _context;
    private readonly BareNumbers _bare;
    private volatile Requirement? _requirement;

    // These two are set before any factor is cached, and only where every value ends up in one unit.
    private Unit? _unit;
    private Unit? _unitOfBareNumbers;

    private FactorCache _factors = new();
    private volatile KnownConversion? _firstWithoutFactor;

    internal Rule(Contract contract, Place place, string text, string? context, BareNumbers bare)
    {
        _contract = contract;
        _place = place;
        _text = text;
        _context = context;
        _bare = bare;
    }

    /// <summary>The unit of the magnitudes that this rule labels.</summary>
    internal Unit? Unit => _unit;

    /// <summary>Whether it names a variable "delta", as a method could before that word meant a difference.</summary>
    internal bool DeclaresVariableDelta => _text is ['=', .. var name] && name.Trim() == UnitSpec.DeltaWord;

    /// <exception cref="DeclarationError">A unit or a context of the method is unknown.</exception>
    private Requirement Requirement
    {
        get
        {
            if (_requirement is null)
            {
                _contract.Resolve();
            }

            return _requirement!;
        }
    }

    /// <summary>The number in the declared unit, which can now be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Magnitude Check(Magnitude value, ref CallState state) =>
        _factors.TryConvert(value.Label, value.Number, out var number)
            ? ToMagnitude(number)
            : CheckSlowly(value, ref state);

    /// <summary>The quantity in the declared unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity Check(Quantity value, ref CallState state) =>
        _factors.TryConvert(value.UnitOrNull, value.Magnitude, out var number)
            ? ToQuantity(number)
            : CheckSlowly(value, value.UnitOrNull, ref state);

    /// <summary>The same as checking a quantity, but quickest for what most bodies return: one that is ready.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity Attach(Quantity value, ref CallState state) =>
        UnitIfReady(value) is { } unit ? new(unit, value.Magnitude) : CheckSlowly(value, value.UnitOrNull, ref state);

    /// <summary>A converted number, as a magnitude that can be read.</summary>
    /// <remarks>
    /// Its label is the rule. The JIT sees that as a constant, and so drops the test for an unchecked one from the body.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Magnitude ToMagnitude(double number) => new(number, this);

    /// <summary>A converted number, with the declared unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity ToQuantity(double number) => new(_unit, number);

    /// <summary>The same as <see cref="Attach"/>, for a call that has no state: a refused result throws at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [StackTraceHidden]
    public Quantity Return(Quantity value) =>
        UnitIfReady(value) is { } unit ? new(unit, value.Magnitude) : ReturnSlowly(value);

    /// <summary>The measurement in the declared unit, with its uncertainty.</summary>
    public Measurement Check(Measurement measured, ref CallState state)
    {
        // Read outside the try block: a bad declaration is no fault of this argument.
        var requirement = Requirement;
        try
        {
            return requirement.Apply(measured, ref state.Bindings);
        }
        catch (UnitError error)
        {
            Refuse(error, ref state);
            return default;
        }
    }

    /// <summary>The numbers in the declared unit, which can now be read.</summary>
    public Magnitudes Check(Magnitudes values, ref CallState state) =>
        new(Check(values.WithUnit, ref state), isChecked: true);

    /// <summary>The series in the declared unit. Its memory is never written to.</summary>
    [return: NotNullIfNotNull(nameof(values))]
    public QuantityArray? Check(QuantityArray? values, ref CallState state)
    {
        var requirement = Requirement;
        try
        {
            return values is null ? null : requirement.Apply(values, ref state.Bindings);
        }
        catch (UnitError error)
        {
            Refuse(error, ref state);
            return values;
        }
    }

    /// <summary>The array in the declared unit, with its labels. Its memory is never written to.</summary>
    [return: NotNullIfNotNull(nameof(array))]
    public DataArray? Check(DataArray? array, ref CallState state)
    {
        var requirement = Requirement;
        try
        {
            return array is null ? null : requirement.Apply(array, ref state.Bindings);
        }
        catch (UnitError error)
        {
            Refuse(error, ref state);
            return array;
        }
    }

    /// <summary>A dataset with the declared variables in their units.</summary>
    [return: NotNullIfNotNull(nameof(dataset))]
    public Dataset? Check(Dataset? dataset, ref CallState state)
    {
        if (dataset is null)
        {
            return null;
        }

        // A getter gives the stored dataset itself where it can, since a variable that was added to a copy would be lost.
        if (_place is { IsProperty: true, IsOutput: true } && Requirement.IsMetBy(dataset))
        {
            return dataset;
        }

        var converted = Requirement.Apply(dataset, out var errors);
        foreach (var error in errors)
        {
            Refuse(error, ref state);
        }

        return converted;
    }

    /// <summary>Converts a value in a unit that the rule has met before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryConvert(Magnitude value, out double number) =>
        _factors.TryConvert(value.Label, value.Number, out number);

    /// <summary>Converts a value in the first unit that the rule met and no factor converts, such as °C.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryConvertWithoutFactor(Magnitude value, out double number)
    {
        if (_firstWithoutFactor is { } known && known.Label == value.Label)
        {
            number = known.Conversion.Apply(value.Number);
            return true;
        }

        number = 0;
        return false;
    }

    /// <exception cref="DeclarationError">The registry cannot read the unit or the context.</exception>
    internal Requirement Read(UnitRegistry registry, bool isDeltaAVariable)
    {
        try
        {
            AssemblyUnits.Prepare(registry, _text);
            var spec = new UnitSpec(new Excerpt(_text, Site: default, Offset: 0), isDeltaAVariable);
            var context = _context is null ? null : registry.GetContext(_context);
            return new(spec, _bare, context, registry);
        }
        catch (UnitError error)
        {
            throw new DeclarationError($"{_place.Method}: {_place.Subject} has a bad declaration. {error.Message}", error)
            {
                ParameterName = _place.Parameter,
            };
        }
    }

    /// <summary>Takes the requirement that was read for it, unless another thread was first.</summary>
    internal void Adopt(Requirement requirement)
    {
        lock (_contract)
        {
            if (_requirement is not null)
            {
                return;
            }

            // The volatile field is written last, so whoever sees it sees the units too.
            _unit = requirement.FixedUnit;
            _unitOfBareNumbers = requirement.TakesBareNumbers ? _unit : null;
            _requirement = requirement;
        }
    }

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
    private Magnitude CheckSlowly(Magnitude value, ref CallState state)
    {
        var result = CheckSlowly(value.WithUnit, value.Label, ref state);
        if (_unit is not null)
        {
            return ToMagnitude(result.Magnitude);
        }

        var label = result.UnitOrNull is { } unit ? CheckedUnit.Of(unit) : null;
        return new(result.Magnitude, label);
    }

    /// <summary>Checks a value whose factor is not cached, and caches it under the label if it can.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Quantity CheckSlowly(Quantity value, object? label, ref CallState state)
    {
        // This comes first, since on the first call it sets the units that are read below.
        var requirement = Requirement;

        // Whatever converts directly to a fixed unit is accepted. The requirement judges all else.
        var from = value.UnitOrNull ?? _unitOfBareNumbers;
        if (_unit is not null && from is not null && requirement.FindDirect(from, _unit) is { } conversion)
        {
            // A rule lasts as long as its method, and must not keep another registry alive by remembering its unit.
            if (from.Registry == _unit.Registry || from.Registry == UnitRegistry.Default)
            {
                Remember(label, conversion);
            }

            return ToQuantity(conversion.Apply(value.Magnitude));
        }

        try
        {
            return requirement.Apply(value, ref state.Bindings);
        }
        catch (UnitError error)
        {
            Refuse(error, ref state);
            return default;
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

    private void Remember(object? label, Conversion conversion)
    {
        if (!conversion.IsLinear)
        {
            _firstWithoutFactor ??= new(label, conversion);
            return;
        }

        // Asked before the lock too, so that a fifth unit does not take it on every call.
        if (!_factors.Wants(label))
        {
            return;
        }

        lock (_contract)
        {
            _factors.Add(label, conversion.Multiplier);
        }
    }

    private void Refuse(UnitError error, ref CallState state)
    {
        state.Faults ??= new();
        state.Faults.Add(_place, error);
    }

    private sealed record KnownConversion(object? Label, Conversion Conversion);
}
