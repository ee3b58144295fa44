using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Units.Symbols;

/// <summary>Finds the <c>[Unit]</c> attributes that speak of a value. A method stands for its result.</summary>
internal static class UnitAttributes
{
    /// <summary>The attribute that is written on a symbol itself, or null.</summary>
    public static AttributeData? On(ISymbol symbol)
    {
        foreach (var attribute in AttributesOf(symbol))
        {
            if (RoslynSignatures.IsOurs(attribute.AttributeClass, "UnitAttribute") && attribute.ConstructorArguments.Length == 1)
            {
                return attribute;
            }
        }

        return null;
    }

    /// <summary>The attribute's string. It is null if null was written.</summary>
    public static string? TextOf(AttributeData attribute) => attribute.ConstructorArguments[0].Value as string;

    public static ITypeSymbol? TypeOf(ISymbol symbol) => symbol switch
    {
        IParameterSymbol parameter => parameter.Type,
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IMethodSymbol method => method.ReturnType,
        _ => null,
    };

    /// <summary>The symbol that stands for a value. Accessors and a backing field give way to their property.</summary>
    public static ISymbol OwnerOf(ISymbol symbol) => symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.PropertyGet, AssociatedSymbol: { } property } => property,
        IFieldSymbol { AssociatedSymbol: IPropertySymbol property } => property,
        IParameterSymbol { ContainingSymbol: IMethodSymbol { AssociatedSymbol: IPropertySymbol property } } parameter =>
            property.Parameters.ElementAtOrDefault(parameter.Ordinal) ?? (ISymbol)property,
        _ => symbol,
    };

    /// <summary>The places where the unit of a value may be written, its own first.</summary>
    public static IEnumerable<ISymbol> PlacesOf(ISymbol owner)
    {
        ISymbol?[] places = owner switch
        {
            IPropertySymbol property =>
            [
                property, property.GetMethod, property.SetMethod?.Parameters.Last(), PositionalParameterOf(property),
                property.ContainingType.GetMembers($"<{property.Name}>k__BackingField").FirstOrDefault(),
            ],
            IParameterSymbol parameter => [parameter, PositionalPropertyOf(parameter)],
            _ => [owner],
        };
        return places.OfType<ISymbol>();
    }

    /// <summary>The same value in the members that its own overrides or implements.</summary>
    public static IEnumerable<ISymbol> AncestorsOf(ISymbol owner) => owner switch
    {
        IMethodSymbol { MethodKind: not (MethodKind.AnonymousFunction or MethodKind.LocalFunction) } method =>
            UnitModel.AncestorsOf(method),
        IPropertySymbol property => Properties.AncestorsOf(property),
        IParameterSymbol parameter => AncestorsOf(parameter.ContainingSymbol)
            .Select(ancestor => ParametersOf(ancestor).ElementAtOrDefault(parameter.Ordinal))
            .OfType<ISymbol>(),
        _ => [],
    };

    public static ImmutableArray<IParameterSymbol> ParametersOf(ISymbol member) => member switch
    {
        IMethodSymbol method => method.Parameters,
        IPropertySymbol property => property.Parameters,
        _ => [],
    };

    private static ImmutableArray<AttributeData> AttributesOf(ISymbol symbol) =>
        symbol is IMethodSymbol method ? method.GetReturnTypeAttributes() : symbol.GetAttributes();

    /// <summary>Whether the compiler may have made it of a record's parameter. One that is written out may hold anything.</summary>
    private static bool MayBePositional(IPropertySymbol property) =>
        property.ContainingType.IsRecord
        && property.DeclaringSyntaxReferences.All(reference => reference.GetSyntax() is ParameterSyntax);

    private static IParameterSymbol? PositionalParameterOf(IPropertySymbol property) => MayBePositional(property)
        ? Properties.PrimaryConstructorOf(property.ContainingType)?.Parameters.FirstOrDefault(parameter => parameter.Name == property.Name)
        : null;

    /// <summary>The property that a record's constructor fills from a parameter, or that <c>Deconstruct</c> reads into it.</summary>
    private static IPropertySymbol? PositionalPropertyOf(IParameterSymbol parameter)
    {
        if (parameter is not { ContainingType.IsRecord: true, ContainingSymbol.Name: ".ctor" or "Deconstruct" })
        {
            return null;
        }

        var property = parameter.ContainingType.GetMembers(parameter.Name).OfType<IPropertySymbol>().FirstOrDefault();
        return property is not null && MayBePositional(property) ? property : null;
    }
}
