using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Declarations;

namespace Units.Flow;

/// <summary>Takes an expression apart into the values that a declaration speaks of.</summary>
internal static class Values
{
    /// <summary>Each branch, tuple element and array element that is written out, with what is declared for it.</summary>
    public static IEnumerable<(IOperation Value, UnitSpec Spec)> Under(IOperation value, Plan? plan)
    {
        if (plan is null)
        {
            return [];
        }

        return Unconverted(value) switch
        {
            IConditionalOperation { WhenFalse: { } otherwise } choice => UnderEach([choice.WhenTrue, otherwise], plan),
            ISwitchExpressionOperation choice => UnderEach(choice.Arms.Select(arm => arm.Value), plan),
            _ when plan.Shape.Kind == ShapeKind.Nullable => Under(value, plan.Parts[0]),
            ITupleOperation tuple when plan.Shape.Kind == ShapeKind.Tuple =>
                tuple.Elements.Zip(plan.Elements, Under).SelectMany(values => values),

            // An array that is converted to a series is one value, and not its elements.
            IArrayCreationOperation { Initializer: { } elements } when value.Type is IArrayTypeSymbol =>
                UnderEach(elements.ElementValues, ElementOf(plan)),
            ICollectionExpressionOperation collection => UnderEach(collection.Elements, ElementOf(plan)),
            _ when plan.Spec is { } spec => [(value, spec)],
            _ => [],
        };
    }

    public static IOperation Unconverted(IOperation value) =>
        value is IConversionOperation conversion ? Unconverted(conversion.Operand) : value;

    /// <summary>The value of a numeric constant, or null.</summary>
    public static double? NumberOf(IOperation value) =>
        value.ConstantValue.Value is IConvertible number and not (string or bool or char)
            ? number.ToDouble(CultureInfo.InvariantCulture)
            : null;

    private static IEnumerable<(IOperation Value, UnitSpec Spec)> UnderEach(IEnumerable<IOperation> values, Plan? plan) =>
        values.SelectMany(value => Under(value, plan));

    /// <summary>The plan for a collection's elements. A series of doubles has one spec for itself and for them.</summary>
    private static Plan? ElementOf(Plan plan) => plan.Spec is null ? plan.Parts[0] : plan;
}
