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
    private readonly RuleDeclaration _declaration;
    private readonly LazyRequirements _requirements;
    private readonly int _index;
    private volatile Requirement? _requirement;
    private ShortcutCache _shortcuts = new();

    // These two are set before any shortcut is made, and only where every value ends up in one unit.
    private Unit? _unit;
    private CheckedUnit? _label;

    internal Rule(RuleDeclaration declaration, LazyRequirements requirements)
    {
        _declaration = declaration;
        _requirements = requirements;
        _index = requirements.Add(declaration);
    }

    internal bool IsOfGetter => _declaration.Role == ValueRole.Getter;

    /// <exception cref="DeclarationError">A unit or a context of the method is unknown.</exception>
    private Requirement Requirement => _requirement ?? Resolve();

    /// <exception cref="DeclarationError">A unit or a context of the method is unknown.</exception>
    private bool HasFixedUnit => Requirement.FixedUnit is not null;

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
        if (IsOfGetter && Requirement.IsMetBy(dataset))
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

    /// <summary>Fetches the requirement. Threads that race here all write the same.</summary>
    private Requirement Resolve()
    {
        var requirement = _requirements.Resolve()[_index];
        if (requirement.FixedUnit is { } unit)
        {
            (_unit, _label) = (unit, CheckedUnit.Of(unit));
            _shortcuts.AddReadyResults(requirement, unit);
        }

        // The volatile field is written last, so whoever sees it sees the unit too.
        _requirement = requirement;
        return requirement;
    }

    private void Refuse(UnitError error, ref CallState state)
    {
        state.Faults ??= new(_requirements.Member);
        state.Faults.Add(_declaration, error);
    }
}
