using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Units.Symbols;

/// <summary>The types that a member is declared in.</summary>
internal static class Nesting
{
    /// <summary>The types that contain a member, outermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesAround(ISymbol member) =>
        member.ContainingType is { } type ? TypesAround(type).Append(type) : [];

    /// <summary>The declarations that keep generated code from adding to a member's type.</summary>
    public static IEnumerable<TypeDeclarationSyntax> NonPartialDeclarationsAround(ISymbol member) => TypesAround(member)
        .SelectMany(type => type.DeclaringSyntaxReferences)
        .Select(part => part.GetSyntax())
        .OfType<TypeDeclarationSyntax>()
        .Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword));

    public static IEnumerable<INamedTypeSymbol> TypeAndBases(INamedTypeSymbol type)
    {
        for (var level = type; level is not null; level = level.BaseType)
        {
            yield return level;
        }
    }
}
