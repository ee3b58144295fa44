using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Units.Algebra;
using Units.Declarations;
using Units.Definitions;

namespace Units.Symbols;

/// <summary>The declarations of one compilation, each read once. It is safe to share between threads.</summary>
internal sealed class UnitModel(Catalogue catalogue)
{
    private readonly ConcurrentDictionary<IMethodSymbol, (Declaration?, List<Problem>)> _declarations =
        new(SymbolEqualityComparer.Default);

    private readonly ConcurrentDictionary<IPropertySymbol, (PropertyDeclaration?, List<Problem>)> _properties =
        new(SymbolEqualityComparer.Default);

    private readonly ConcurrentDictionary<string, UnitExpression?> _units = new(StringComparer.Ordinal);

    public Catalogue Catalogue => catalogue;

    /// <summary>The methods that a method overrides or implements.</summary>
    public static List<IMethodSymbol> AncestorsOf(IMethodSymbol method)
    {
        if (!MayHaveAncestors(method))
        {
            return [];
        }

        var chain = new List<IMethodSymbol>();
        for (var link = method; link is not null; link = link.OverriddenMethod)
        {
            chain.Add(link);
        }

        var ancestors = chain.Skip(1).Concat(method.ExplicitInterfaceImplementations);

        // Only a public method implements an interface's method by its name.
        if (method.DeclaredAccessibility == Accessibility.Public)
        {
            var type = method.ContainingType;
            var namesakes = type.AllInterfaces.SelectMany(face => face.GetMembers(method.Name).OfType<IMethodSymbol>());
            ancestors = ancestors.Concat(namesakes.Where(member =>
                chain.Contains(type.FindImplementationForInterfaceMember(member), SymbolEqualityComparer.Default)));
        }

        var found = ancestors.ToList();
        return [.. found.Concat(ReabstractionsOf(found, method)).Select(ancestor => ancestor.OriginalDefinition)];
    }

    /// <summary>The method's own or inherited declaration, or null if it has none or a faulty one.</summary>
    public Declaration? DeclarationOf(IMethodSymbol method) => Read(method).Declaration;

    public (Declaration? Declaration, List<Problem> Problems) Read(IMethodSymbol method) =>
        _declarations.GetOrAdd(method.OriginalDefinition, ReadAfresh);

    /// <summary>
    /// The property's own, inherited or positional declaration, or null if it has none or a faulty one.
    /// </summary>
    public PropertyDeclaration? DeclarationOf(IPropertySymbol property) => Read(property).Declaration;

    public (PropertyDeclaration? Declaration, List<Problem> Problems) Read(IPropertySymbol property) =>
        _properties.GetOrAdd(property.OriginalDefinition, ReadAfresh);

    /// <summary>What holds within a method's body. For an accessor that may be its property's declaration.</summary>
    public Declaration? DeclarationWithin(IMethodSymbol method)
    {
        var own = DeclarationOf(method);
        if (own is not null
            || method.AssociatedSymbol is not IPropertySymbol owner
            || DeclarationOf(owner) is not { } property)
        {
            return own;
        }

        var signature = RoslynSignatures.Of(method);
        return method.ReturnsVoid ? property.ForSetter(signature) : property.ForGetter(signature, isAutomatic: false);
    }

    /// <summary>The unit, or null if it cannot be read.</summary>
    public UnitExpression? Parse(string text) => _units.GetOrAdd(text, key => catalogue.Parse(key, out _));

    /// <summary>A quick test that most methods fail. It is asked for each of their parameters too.</summary>
    public static bool MayHaveAncestors(IMethodSymbol method)
    {
        if (method.IsOverride || !method.ExplicitInterfaceImplementations.IsEmpty)
        {
            return true;
        }

        if (method.DeclaredAccessibility != Accessibility.Public)
        {
            return false;
        }

        foreach (var face in method.ContainingType.AllInterfaces)
        {
            if (!face.GetMembers(method.Name).IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The members by which a type's interfaces make any of some methods abstract again.</summary>
    private static IEnumerable<IMethodSymbol> ReabstractionsOf(List<IMethodSymbol> ancestors, IMethodSymbol method) =>
        method.ContainingType.AllInterfaces
            .Where(face => !face.Interfaces.IsEmpty && face.SpecialType == SpecialType.None)
            .SelectMany(face => face.GetMembers().OfType<IMethodSymbol>())
            .Where(member => member is { IsAbstract: true, ExplicitInterfaceImplementations: [var hidden] }
                && ancestors.Contains(hidden, SymbolEqualityComparer.Default));

    private (Declaration?, List<Problem>) ReadAfresh(IMethodSymbol method)
    {
        // Nearly every method ends here, before its types are described.
        var ancestors = AncestorsOf(method).FindAll(RoslynSignatures.IsAnnotated);
        if (ancestors.Count == 0 && !RoslynSignatures.IsAnnotated(method))
        {
            return (null, []);
        }

        var signatures = ancestors.Select(RoslynSignatures.Of);
        var declaration = Declaration.Read(RoslynSignatures.Of(method), signatures, catalogue, out var problems);
        return (declaration, problems);
    }

    private (PropertyDeclaration?, List<Problem>) ReadAfresh(IPropertySymbol property)
    {
        var ancestors = Properties.AncestorsOf(property).ToList();
        var records = new PrimaryConstructors(OfPrimaryConstructor(property), ancestors.ConvertAll(OfPrimaryConstructor));
        var annotated = ancestors.FindAll(RoslynSignatures.IsAnnotated);
        if (annotated.Count == 0 && !records.AnyIsDeclared && !RoslynSignatures.IsAnnotated(property))
        {
            return (null, []);
        }

        var signatures = annotated.ConvertAll(RoslynSignatures.Of);
        var declaration = PropertyDeclaration.Read(RoslynSignatures.Of(property), signatures, records, catalogue, out var problems);
        return (declaration, problems);
    }

    private Declaration? OfPrimaryConstructor(IPropertySymbol property) =>
        Properties.PrimaryConstructorOf(property.ContainingType) is { } primary ? DeclarationOf(primary) : null;
}
