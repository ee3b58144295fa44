using System.ComponentModel;
using Units.Contracts;
using Units.Declarations;

namespace Units.CompilerServices;

/// <summary>
/// For woven and generated code: the rules of one method or property, built once. The proxy builds the same.
/// </summary>
/// <remarks>
/// Building one reads no unit and throws nothing, because it happens in a static constructor, which would wrap the
/// error and keep it for ever. Units are read at the first call, and again at each call until that succeeds.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Contract
{
    private readonly string _method;
    private readonly UnitRegistry? _registry;
    private readonly List<Rule> _rules = [];

    /// <summary>Starts the contract of a method, with the name that messages give it.</summary>
    public Contract(string method) => _method = method;

    internal Contract(string method, UnitRegistry registry)
    {
        _method = method;
        _registry = registry;
    }

    /// <summary>Adds the rule for an argument.</summary>
    public Rule Input(string parameter, int position, string unit, string? context, bool strict, bool isOptional)
    {
        var bare = (strict, isOptional) switch
        {
            (strict: false, _) => BareNumbers.Accepted,
            (_, isOptional: true) => BareNumbers.IfDefault,
            _ => BareNumbers.Refused,
        };
        return Add(new Place(_method, parameter, position, IsOutput: false), unit, context, bare);
    }

    /// <summary>Adds the rule for an out parameter or, with no name, for the result.</summary>
    public Rule Output(string? parameter, int position, string unit, string? context) =>
        Add(new Place(_method, parameter, position, IsOutput: true), unit, context, BareNumbers.Attached);

    /// <summary>Adds the rule for a value that goes into a property.</summary>
    public Rule Setter(string property, string unit, string? context, bool strict)
    {
        // With no unit to give it, a property that was never set reads as a bare zero, which must be able to go back in.
        var namesNoUnit = UnitSpec.KindOf(unit) is SpecKind.Dimension or SpecKind.Any;
        var whenStrict = namesNoUnit ? BareNumbers.IfDefault : BareNumbers.Refused;
        var place = new Place(_method, property, Position: 0, IsOutput: false) { IsProperty = true };
        return Add(place, unit, context, strict ? whenStrict : BareNumbers.Accepted);
    }

    /// <summary>
    /// Adds the rule for a value that comes out of a property. It passes whatever the setter's rule did.
    /// </summary>
    public Rule Getter(string property, string unit, string? context, bool strict)
    {
        var whenStrict = UnitSpec.KindOf(unit) == SpecKind.Dimension ? BareNumbers.IfDefault : BareNumbers.Attached;
        var place = new Place(_method, property, Signature.ResultPosition, IsOutput: true) { IsProperty = true };
        return Add(place, unit, context, strict ? whenStrict : BareNumbers.Accepted);
    }

    /// <summary>Reads the units of all the rules, so that a bad result unit shows before the body runs.</summary>
    /// <exception cref="DeclarationError">A unit or a context is unknown.</exception>
    internal void Resolve()
    {
        var registry = _registry ?? UnitRegistry.Default;
        var isDeltaAVariable = _rules.Exists(rule => rule.DeclaresVariableDelta);
        var requirements = new Requirement[_rules.Count];
        for (var i = 0; i < requirements.Length; i++)
        {
            requirements[i] = _rules[i].Read(registry, isDeltaAVariable);
        }

        // No rule gets its requirement until all are read. One that had it would not bring the next call back here.
        for (var i = 0; i < requirements.Length; i++)
        {
            _rules[i].Adopt(requirements[i]);
        }
    }

    private Rule Add(Place place, string unit, string? context, BareNumbers bare)
    {
        var rule = new Rule(this, place, unit, context, bare);
        _rules.Add(rule);
        return rule;
    }
}
