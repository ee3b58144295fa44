using Microsoft.CodeAnalysis;

namespace Units.Symbols;

/// <summary>Recognises the overloads that the generator wrote, in this assembly or another.</summary>
internal static class GeneratedOverloads
{
    public static bool IsOverload(IMethodSymbol method) => MarkerOf(method) is not null;

    /// <summary>The method behind a generated overload, or null for any other method.</summary>
    public static IMethodSymbol? OriginalOf(IMethodSymbol overload)
    {
        if (MarkerOf(overload) is not { ConstructorArguments: [{ Value: INamedTypeSymbol type }, { Value: string id }] })
        {
            return null;
        }

        var namesakes = type.OriginalDefinition.GetMembers(overload.Name).OfType<IMethodSymbol>();
        return namesakes.FirstOrDefault(method => IdOf(method) == id);
    }

    /// <summary>What tells a method from its namesakes.</summary>
    /// <remarks>Libraries that earlier releases built hold this text in their attributes, so it cannot change.</remarks>
    public static string IdOf(IMethodSymbol method)
    {
        var types = method.Parameters.Select(parameter => RoslynSignatures.ShapeOf(parameter.Type).Name);
        return $"{method.Arity}({string.Join(", ", types)})";
    }

    private static AttributeData? MarkerOf(IMethodSymbol method) =>
        method.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "OverloadOfAttribute");
}
