using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Units.Symbols;

/// <summary>A place where the configuration binder would fill one of the library's types.</summary>
/// <param name="Path">The way to it, such as <c>Plant.Pumps[].Head</c>.</param>
/// <param name="Type">The name of the library's type.</param>
/// <param name="IsInCollection">Whether the way leads through a list, a set or a dictionary.</param>
internal sealed record BoundValue(string Path, string Type, bool IsInCollection);

/// <summary>Walks a type as the configuration binder does.</summary>
internal sealed class BoundTypes
{
    /// <summary>A generic type can hold an ever larger form of itself.</summary>
    private const int MostNesting = 12;

    private static readonly string[] Converted =
        ["Quantity", "Magnitude", "Measurement", "QuantityArray", "Magnitudes", "DataArray", "Unit", "Dimension"];

    private readonly HashSet<ITypeSymbol> _seen = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ITypeSymbol> _seenInCollection = new(SymbolEqualityComparer.Default);
    private readonly List<BoundValue> _found = [];

    /// <summary>The values that are read from text by one of the library's type converters.</summary>
    public static List<BoundValue> ValuesIn(ITypeSymbol type)
    {
        var walk = new BoundTypes();
        walk.Visit(type, type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat), isInCollection: false, nesting: 0);
        return walk._found;
    }

    private static string? ConvertedTypeOf(ITypeSymbol type) => Array.Find(Converted, name => name == OurTypes.NameOf(type));

    private static bool IsFilled(IPropertySymbol property)
    {
        if (property is not { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public })
        {
            return false;
        }

        // With no setter, the binder still fills the object or the collection that the getter gives.
        var type = property.Type;
        var isFilledInPlace = type.IsReferenceType && ConvertedTypeOf(type) is null && !IsReadOnly(type);
        return property.SetMethod is { DeclaredAccessibility: Accessibility.Public } || isFilledInPlace;
    }

    private static bool IsReadOnly(ITypeSymbol type) =>
        type is IArrayTypeSymbol || type.Name == "IEnumerable" || type.Name.StartsWith("IReadOnly", StringComparison.Ordinal);

    /// <summary>The parameters of the constructor that the binder calls, which takes none if it can.</summary>
    private static ImmutableArray<IParameterSymbol> ConstructorParametersOf(INamedTypeSymbol type)
    {
        var constructors = type.InstanceConstructors
            .Where(constructor => constructor.DeclaredAccessibility == Accessibility.Public)
            .Where(constructor => !type.IsValueType || !constructor.Parameters.IsEmpty);
        return constructors.ToList() is [var only] ? only.Parameters : [];
    }

    private void Visit(ITypeSymbol type, string path, bool isInCollection, int nesting)
    {
        if (ConvertedTypeOf(type) is { } name)
        {
            _found.Add(new(path, name, isInCollection));
            return;
        }

        if (nesting == MostNesting || !(isInCollection ? _seenInCollection : _seen).Add(type))
        {
            return;
        }

        if (NumberTypes.ContentOf(type) is { } content)
        {
            // A dictionary is a sequence of pairs, which are no collections themselves.
            var isCollection = !OurTypes.IsNullable(type) && type.Name != "KeyValuePair";
            Visit(content, isCollection ? $"{path}[]" : path, isInCollection || isCollection, nesting + 1);
            return;
        }

        if (type is not INamedTypeSymbol named || NumberTypes.IsFrameworks(type))
        {
            return;
        }

        var properties = Nesting.TypeAndBases(named).SelectMany(level => level.GetMembers().OfType<IPropertySymbol>());
        foreach (var property in properties.Where(IsFilled))
        {
            Visit(property.Type, $"{path}.{property.Name}", isInCollection, nesting + 1);
        }

        foreach (var parameter in ConstructorParametersOf(named))
        {
            Visit(parameter.Type, $"{path}.{parameter.Name}", isInCollection, nesting + 1);
        }
    }
}
