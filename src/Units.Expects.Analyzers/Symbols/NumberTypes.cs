using Microsoft.CodeAnalysis;

namespace Units.Symbols;

/// <summary>Tells which types are plain numbers, and what a container holds.</summary>
internal static class NumberTypes
{
    /// <summary>A class that is a sequence of itself would otherwise be unwrapped for ever.</summary>
    private const int MostNesting = 8;

    /// <summary>Whether it is a numeric type, a vector of <c>System.Numerics</c>, or a type parameter that is a number.</summary>
    public static bool IsNumber(ITypeSymbol? type) => type switch
    {
        null => false,
        _ when RoslynSignatures.IsNumeric(type) => true,
        { SpecialType: SpecialType.System_IntPtr or SpecialType.System_UIntPtr } => true,
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(IsNumericInterface),
        { Name: "Half" or "Int128" or "UInt128" or "NFloat" or "BigInteger" } => IsFrameworks(type),
        _ => IsVector(type),
    };

    /// <summary>Whether it has components that share a unit, as a complex number does too.</summary>
    public static bool IsVector(ITypeSymbol? type) =>
        type is { Name: "Complex" or "Vector2" or "Vector3" or "Vector4" or "Vector", IsStatic: false } && IsFrameworks(type);

    /// <summary>Whether it is a number, or a container or a tuple of nothing else.</summary>
    public static bool HoldsNumbers(ITypeSymbol? type) => Innermost(type) switch
    {
        INamedTypeSymbol { IsTupleType: true } tuple => tuple.TupleElements.All(element => IsNumber(Innermost(element.Type))),
        var innermost => IsNumber(innermost),
    };

    /// <summary>What a type holds within all its containers, which is itself if it is no container.</summary>
    public static ITypeSymbol? Innermost(ITypeSymbol? type)
    {
        for (var depth = 0; depth < MostNesting && ContentOf(type) is { } content; depth++)
        {
            type = content;
        }

        return type;
    }

    /// <summary>The elements of a collection, the values of a dictionary or the result of a task. Otherwise null.</summary>
    public static ITypeSymbol? ContentOf(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        IPointerTypeSymbol pointer => pointer.PointedAtType,
        INamedTypeSymbol { TypeArguments: [.., var last] } named when IsWrapper(named) => last,
        INamedTypeSymbol { SpecialType: SpecialType.None, TypeKind: not (TypeKind.Enum or TypeKind.Delegate) } named =>
            named.AllInterfaces.FirstOrDefault(IsSequence)?.TypeArguments[0],
        INamedTypeSymbol named when IsSequence(named) => named.TypeArguments[0],
        _ => null,
    };

    /// <summary>Whether a type or a member is in the namespace <c>System</c> or one below it.</summary>
    public static bool IsFrameworks(ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
        {
            space = space.ContainingNamespace;
        }

        return space?.Name == "System";
    }

    private static bool IsWrapper(INamedTypeSymbol type) =>
        type.Name is "Nullable" or "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" or "Task" or "ValueTask"
            or "IEnumerable" or "IAsyncEnumerable" or "KeyValuePair"
        && IsFrameworks(type);

    private static bool IsSequence(INamedTypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;

    private static bool IsNumericInterface(ITypeSymbol type) =>
        type.Name == "INumberBase" || type.AllInterfaces.Any(face => face.Name == "INumberBase");
}
