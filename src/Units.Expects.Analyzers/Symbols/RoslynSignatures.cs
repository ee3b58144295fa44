using Microsoft.CodeAnalysis;
using Units.Declarations;

namespace Units.Symbols;

/// <summary>Describes a method's symbol to the declaration reader.</summary>
internal static class RoslynSignatures
{
    public static Signature Of(IMethodSymbol method) => new(
        TitleOf(method),
        [.. method.Parameters.Select(parameter =>
            new Parameter(parameter.Name, ShapeOf(parameter.Type), PassingOf(parameter.RefKind), AnnotationOf(parameter.GetAttributes())) { IsOptional = parameter.IsOptional })],
        new("", ShapeOf(method.ReturnType), method.RefKind == RefKind.None ? Passing.Value : Passing.Ref, AnnotationOf(method.GetReturnTypeAttributes())),
        AnnotationOf(method.GetAttributes()));

    public static string TitleOf(IMethodSymbol method) => MethodTitle.Of(
        (method.ContainingType is { IsExtension: true } block ? block.ContainingType : method.ContainingType)?.Name ?? "",
        method.MethodKind == MethodKind.AnonymousFunction ? "" : method.Name);

    public static bool IsAnnotated(IMethodSymbol method) =>
        Find(method.GetAttributes()) is not null || Find(method.GetReturnTypeAttributes()) is not null || method.Parameters.Any(parameter => Find(parameter.GetAttributes()) is not null);

    /// <summary>The <c>[Expects]</c> among a symbol's attributes, or null.</summary>
    public static AttributeData? Find(IEnumerable<AttributeData> attributes) =>
        attributes.FirstOrDefault(attribute => IsOurs(attribute.AttributeClass, Annotation.TypeName) && attribute.ConstructorArguments.Length == 1);

    /// <summary>Whether a type is the library's type of that name.</summary>
    public static bool IsOurs(ITypeSymbol? type, string name) =>
        type?.Name == name && type.ContainingSymbol is INamespaceSymbol { Name: Annotation.Namespace, ContainingNamespace.IsGlobalNamespace: true };

    public static TypeShape ShapeOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => TypeShape.ArrayOf(ShapeOf(array.ElementType), array.Rank, type),
        INamedTypeSymbol named => TypeShape.Named(NameOf(named.ContainingSymbol), named.MetadataName, type, named.IsUnboundGenericType ? [] : [.. named.TypeArguments.Select(ShapeOf)]),
        _ => TypeShape.Named("", type.ToDisplayString(), type, []),
    };

    private static string NameOf(ISymbol? container) => container is not INamespaceSymbol { IsGlobalNamespace: false } space ? ""
        : space.ContainingNamespace.IsGlobalNamespace ? space.Name
        : $"{NameOf(space.ContainingNamespace)}.{space.Name}";

    private static Passing PassingOf(RefKind kind) => kind switch
    {
        RefKind.None => Passing.Value,
        RefKind.Out => Passing.Out,
        RefKind.Ref => Passing.Ref,
        _ => Passing.In,
    };

    private static Annotation? AnnotationOf(IEnumerable<AttributeData> attributes) => Find(attributes) is { ConstructorArguments: [var units] } attribute
        ? Annotation.From(
            units.IsNull || units.Kind != TypedConstantKind.Array ? null : units.Values.Select(unit => unit.Value),
            name => attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value)
        : null;
}
