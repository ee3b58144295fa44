using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Units.Contracts;
using Units.Declarations;

namespace Units.CompilerServices;

/// <summary>For woven and generated code: checks and converts one parameter or result.</summary>
/// <remarks>
/// A refused value is noted in the <see cref="CallState"/>, so that the other arguments are checked too. A rule is safe
/// to share between threads.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Rule
{
    private readonly Contract _contract;
    private readonly Place _place;
    private readonly string _text;
    private readonly string? _context;
    private readonly BareNumbers _bare;
    private volatile Requirement? _requirement;

    // These two are set before any shortcut is made, and only where every value ends up in one unit.
    private Unit? _unit;
    private Unit? _unitOfBareNumbers;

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

    private void Refuse(UnitError error, ref CallState state)
    {
        state.Faults ??= new();
        state.Faults.Add(_place, error);
    }
}
