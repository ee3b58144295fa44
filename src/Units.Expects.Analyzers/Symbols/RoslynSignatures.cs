using Microsoft.CodeAnalysis;
using Units.Declarations;

namespace Units.Symbols;

/// <summary>Describes the symbol of a method or a property to the declaration reader.</summary>
internal static class RoslynSignatures
{
    public static Signature Of(IMethodSymbol method) => new(
        TitleOf(method),
        [.. method.Parameters.Select(Describe)],
        DescribeResult(method),
        AnnotationOf(method.GetAttributes()));

    public static Signature Of(IPropertySymbol property)
    {
        var passing = property.RefKind == RefKind.None ? Passing.Value : Passing.Ref;
        var annotation = AnnotationOf(property.GetAttributes());
        var value = new Parameter(property.MetadataName, ShapeOf(property.Type), passing, annotation);
        return Signature.OfProperty(TypeNameOf(property), value, property.IsIndexer);
    }

    public static string TitleOf(IMethodSymbol method) =>
        MethodTitle.Of(TypeNameOf(method), method.MethodKind == MethodKind.AnonymousFunction ? "" : method.Name);

    public static bool IsAnnotated(IPropertySymbol property) => FindExpects(property.GetAttributes()) is not null;

    public static bool IsAnnotated(IMethodSymbol method) =>
        FindExpects(method.GetAttributes()) is not null
        || FindExpects(method.GetReturnTypeAttributes()) is not null
        || method.Parameters.Any(parameter => FindExpects(parameter.GetAttributes()) is not null);

    /// <summary>The <c>[Expects]</c> among a symbol's attributes, or null. One that does not compile is passed over.</summary>
    public static AttributeData? FindExpects(IEnumerable<AttributeData> attributes) => attributes.FirstOrDefault(attribute =>
        IsOurs(attribute.AttributeClass, Annotation.TypeName) && attribute.ConstructorArguments.Length == 1);

    /// <summary>Whether a type is the library's type of that name.</summary>
    public static bool IsOurs(ITypeSymbol? type, string name) => type?.Name == name && type.ContainingSymbol
        is INamespaceSymbol { Name: Annotation.Namespace, ContainingNamespace.IsGlobalNamespace: true };

    /// <summary>Whether it is one of C#'s integer, decimal or floating-point types, which are numbered in a row.</summary>
    public static bool IsNumeric(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    public static TypeShape ShapeOf(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return TypeShape.ArrayOf(ShapeOf(array.ElementType), array.Rank, type);
        }

        if (type is not INamedTypeSymbol named)
        {
            return TypeShape.Named("", type.ToDisplayString(), type, []);
        }

        List<TypeShape> arguments = named.IsUnboundGenericType ? [] : [.. named.TypeArguments.Select(ShapeOf)];
        return TypeShape.Named(NamespaceName(named.ContainingSymbol), named.MetadataName, type, arguments);
    }

    private static string TypeNameOf(ISymbol member)
    {
        // An extension block has no name, so the class around it stands for it.
        var type = member.ContainingType is { IsExtension: true } block ? block.ContainingType : member.ContainingType;
        return type?.Name ?? "";
    }

    private static Parameter Describe(IParameterSymbol parameter)
    {
        var annotation = AnnotationOf(parameter.GetAttributes());
        return new(parameter.Name, ShapeOf(parameter.Type), PassingOf(parameter.RefKind), annotation)
        {
            IsOptional = parameter.IsOptional,
            IsParams = parameter.IsParams,
        };
    }

    private static Parameter DescribeResult(IMethodSymbol method)
    {
        var passing = method.RefKind == RefKind.None ? Passing.Value : Passing.Ref;
        return new(Name: "", ShapeOf(method.ReturnType), passing, AnnotationOf(method.GetReturnTypeAttributes()));
    }

    /// <summary>The full name of a namespace. It is empty for the global one, and for a type around a nested type.</summary>
    private static string NamespaceName(ISymbol? container)
    {
        if (container is not INamespaceSymbol { IsGlobalNamespace: false } space)
        {
            return "";
        }

        var outer = NamespaceName(space.ContainingNamespace);
        return outer.Length == 0 ? space.Name : $"{outer}.{space.Name}";
    }

    private static Passing PassingOf(RefKind kind) => kind switch
    {
        RefKind.None => Passing.Value,
        RefKind.Out => Passing.Out,
        RefKind.Ref => Passing.Ref,
        _ => Passing.In,
    };

    private static Annotation? AnnotationOf(IEnumerable<AttributeData> attributes)
    {
        if (FindExpects(attributes) is not { ConstructorArguments: [var units] } attribute)
        {
            return null;
        }

        var isArray = !units.IsNull && units.Kind == TypedConstantKind.Array;
        return Annotation.From(
            isArray ? units.Values.Select(unit => unit.Value) : null,
            name => attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value);
    }
}
