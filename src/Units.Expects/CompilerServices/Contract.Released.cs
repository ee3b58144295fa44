using Units.Declarations;

namespace Units.CompilerServices;

// Only code that releases 1.0 and 1.1 wove or generated calls these. A new option never goes here.
public sealed partial class Contract
{
    /// <summary>Adds the rule for an argument.</summary>
    public Rule Input(string parameter, int position, string unit, string? context, bool strict, bool isOptional)
    {
        var role = isOptional ? ValueRole.OptionalArgument : ValueRole.Argument;
        return Add(new RuleDeclaration(role, parameter, position, unit, OptionsOf(context, strict)));
    }

    /// <summary>Adds the rule for an out parameter or, with no name, for the result.</summary>
    public Rule Output(string? parameter, int position, string unit, string? context) =>
        Add(new RuleDeclaration(ValueRole.Output, parameter, position, unit, OptionsOf(context, strict: true)));

    /// <summary>Adds the rule for a value that goes into a property.</summary>
    public Rule Setter(string property, string unit, string? context, bool strict) =>
        Add(new RuleDeclaration(ValueRole.Setter, property, Position: 0, unit, OptionsOf(context, strict)));

    /// <summary>Adds the rule for a value that comes out of a property.</summary>
    public Rule Getter(string property, string unit, string? context, bool strict) =>
        Add(new RuleDeclaration(ValueRole.Getter, property, Signature.ResultPosition, unit, OptionsOf(context, strict)));

    private static Options OptionsOf(string? context, bool strict) =>
        Options.None.With(nameof(Options.Context), context).With(nameof(Options.Strict), strict);
}
