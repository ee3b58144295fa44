using Units.Algebra;
using Units.Definitions;

namespace Units.Declarations;

/// <summary>A declared parameter or result, or the value that goes into or comes out of a property.</summary>
/// <param name="Position">The parameter's position, or that of the result.</param>
/// <param name="Parameter">The parameter or the result. That of a property has the property's name.</param>
/// <param name="Plan">How the declared text applies to the type.</param>
/// <param name="Declared">The text, with its settings.</param>
internal sealed record Slot(int Position, Parameter Parameter, Plan Plan, Assignment Declared)
{
    public bool IsProperty { get; init; }

    public bool Strict => Declared.Strict;

    public string? Context => Declared.Context;

    /// <summary>Whether the value leaves the method: it is the result or an out parameter.</summary>
    public bool IsOutput => Position == Signature.ResultPosition || Parameter.Passing == Passing.Out;

    /// <summary>The name of the parameter or the property, or null for a method's result.</summary>
    public string? Name => Position == Signature.ResultPosition && !IsProperty ? null : Parameter.Name;

    /// <summary>Whether it is a single value in a fixed unit, passed by value, so that it needs no state of the call.</summary>
    public bool IsScalar
    {
        get
        {
            if (Parameter.Passing != Passing.Value || Plan.Spec?.Kind != SpecKind.Unit)
            {
                return false;
            }

            return Plan.Shape.Kind switch
            {
                ShapeKind.Quantity => true,
                ShapeKind.Magnitude => !IsOutput,

                // An overload takes an optional number as a nullable quantity.
                ShapeKind.Number => !Parameter.IsOptional,
                _ => false,
            };
        }
    }

    /// <summary>The method of a scalar's rule that is tried first. Only temperatures and pressures often come with an offset.</summary>
    public string QuickConversion =>
        Catalogue.BuiltIn.Parse(Plan.Spec!.Text, out _) is { } unit && Dimensions.HasPoints(unit.Value.Dimension)
            ? "TryConvertPoint"
            : "TryConvert";

    /// <summary>What is declared, as a message says it.</summary>
    public string Describe()
    {
        var units = string.Join(", ", Plan.Specs.Select(spec => spec.Text));
        var strictness = Strict ? "" : " with Strict = false";
        var context = Context is null ? "" : $" in the context '{Context}'";
        return $"'{units}'{strictness}{context}";
    }
}
