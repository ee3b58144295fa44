using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Units.Symbols;

/// <summary>Relates a property to its accessors, and to the parameters of a record.</summary>
internal static class Properties
{
    public static IEnumerable<IMethodSymbol> AccessorsOf(IPropertySymbol property) =>
        new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>();

    /// <summary>The properties that either accessor overrides or implements.</summary>
    public static IEnumerable<IPropertySymbol> AncestorsOf(IPropertySymbol property) => AccessorsOf(property)
        .SelectMany(UnitModel.AncestorsOf)
        .Select(accessor => accessor.AssociatedSymbol)
        .OfType<IPropertySymbol>()
        .Distinct<IPropertySymbol>(SymbolEqualityComparer.Default);

    /// <summary>The primary constructor of a positional record, or null for any other type.</summary>
    public static IMethodSymbol? PrimaryConstructorOf(INamedTypeSymbol type) =>
        type.IsRecord ? type.InstanceConstructors.FirstOrDefault(IsPrimary) : null;

    /// <summary>The property or field of a name, in a type or else in its bases.</summary>
    public static ISymbol? FindMember(INamedTypeSymbol type, string name) => Nesting.TypeAndBases(type)
        .SelectMany(level => level.GetMembers(name))
        .FirstOrDefault(member => member is IPropertySymbol or IFieldSymbol);

    private static bool IsPrimary(IMethodSymbol constructor)
    {
        if (constructor.DeclaringSyntaxReferences is [var written, ..])
        {
            return written.GetSyntax() is RecordDeclarationSyntax;
        }

        // Metadata does not mark it, but has a Deconstruct with the same parameters.
        var names = constructor.Parameters.Select(parameter => parameter.Name);
        return constructor.ContainingType.GetMembers("Deconstruct")
            .OfType<IMethodSymbol>()
            .Any(method => method.Parameters.Select(parameter => parameter.Name).SequenceEqual(names));
    }
}
