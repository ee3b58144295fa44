using Microsoft.CodeAnalysis;

namespace Units.Symbols;

/// <summary>Recognises the library's types and members, and the framework's durations.</summary>
internal static class OurTypes
{
    /// <summary>Whether a member belongs to one of the library's types.</summary>
    public static bool Declare(ISymbol? member) =>
        member?.ContainingType is { } type
        && RoslynSignatures.IsOurs(type, type.Name)
        && member.DeclaringSyntaxReferences.IsEmpty;

    /// <summary>The name of one of the library's types, whether or not it is nullable. Null for any other type.</summary>
    public static string? NameOf(ITypeSymbol? type) =>
        WithoutNull(type) is { } inner && RoslynSignatures.IsOurs(inner, inner.Name) ? inner.Name : null;

    public static bool IsDuration(ITypeSymbol? type) =>
        WithoutNull(type) is { Name: nameof(TimeSpan) } inner && NumberTypes.IsFrameworks(inner);

    public static bool IsNullable(ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol? WithoutNull(ITypeSymbol? type) =>
        IsNullable(type) ? ((INamedTypeSymbol)type!).TypeArguments[0] : type;
}
