using Microsoft.CodeAnalysis;
using Units.Declarations;

namespace Units.Generation;

/// <summary>The types of an overload: those of the method, with quantities for its declared numbers.</summary>
internal static class QuantityTypes
{
    public const string Quantity = "global::Units.Quantity";
    public const string Series = "global::Units.QuantityArray";
    public const string Grid = "global::Units.DataArray";

    /// <summary>The type that the method itself has.</summary>
    public static string PlainOf(Plan plan) => CSharpText.Type(SymbolOf(plan.Shape));

    /// <summary>The type that the overload has.</summary>
    public static string Of(Plan plan)
    {
        var type = SymbolOf(plan.Shape);
        var nullMark = type.IsReferenceType && type.NullableAnnotation == NullableAnnotation.Annotated ? "?" : "";
        return plan.Shape.Kind switch
        {
            ShapeKind.Number => Quantity,
            ShapeKind.Array when plan.Spec is null => Of(plan.Element) + "[]",
            ShapeKind.Array when plan.Shape.IsGrid => Grid + nullMark,
            ShapeKind.Array or ShapeKind.Span => Series + nullMark,
            ShapeKind.Nullable => Of(plan.Parts[0]!) + "?",
            ShapeKind.Tuple when plan.Shape.Width > 1 => TupleOf(plan, (INamedTypeSymbol)type),
            _ => $"global::{type.ContainingNamespace}.{type.Name}<{string.Join(", ", PartsOf(plan))}>{nullMark}",
        };
    }

    /// <summary>The type of a declared parameter or result. An optional one is nullable, and null stands for its default.</summary>
    public static string Of(Slot slot, IMethodSymbol method)
    {
        var type = Of(slot.PlanAsPassed);
        var isMarked = slot.Parameter.IsOptional && LanguageFeatures.HasNullableReferences(method);
        return isMarked ? type.TrimEnd('?') + "?" : type;
    }

    /// <summary>A type argument of a combination. That for a collection itself is never nullable.</summary>
    public static string Of(TypeArgument argument) =>
        argument.IsContainer ? Of(argument.Plan!).TrimEnd('?') : OfPart(argument.Plan, SymbolOf(argument.Shape));

    /// <summary>The type arguments of a container.</summary>
    public static IEnumerable<string> PartsOf(Plan plan) =>
        plan.Parts.Zip(plan.Shape.Parts, (part, shape) => OfPart(part, SymbolOf(shape)));

    private static ITypeSymbol SymbolOf(TypeShape shape) => (ITypeSymbol)shape.Handle;

    /// <summary>A part that is left alone keeps its type.</summary>
    private static string OfPart(Plan? part, ITypeSymbol type) => part is null ? CSharpText.Type(type) : Of(part);

    private static string TupleOf(Plan plan, INamedTypeSymbol tuple)
    {
        return $"({string.Join(", ", tuple.TupleElements.Zip(plan.Elements, Element))})";

        static string Element(IFieldSymbol element, Plan? part)
        {
            var type = OfPart(part, element.Type);
            return element.IsExplicitlyNamedTupleElement ? $"{type} @{element.Name}" : type;
        }
    }
}
