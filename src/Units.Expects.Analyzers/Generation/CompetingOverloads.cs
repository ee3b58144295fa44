using Microsoft.CodeAnalysis;
using Units.Declarations;
using Units.Symbols;

namespace Units.Generation;

/// <summary>Settles which of a type's methods gets a signature that several have or want for their overloads.</summary>
internal static class CompetingOverloads
{
    /// <summary>A method that has the overload's signature already, or has a better claim to it. Null if none has.</summary>
    public static IMethodSymbol? Of(IMethodSymbol method, Declaration declaration, UnitModel model)
    {
        var namesakes = method.ContainingType.GetMembers(method.Name)
            .OfType<IMethodSymbol>()
            .Where(other => other.Arity == method.Arity && !GeneratedOverloads.IsOverload(other))
            .ToList();
        if (namesakes.Count < 2)
        {
            return null;
        }

        var wanted = SignatureOf(method, declaration);
        var best = namesakes
            .Where(other => SignatureOf(other, PlainDeclarationOf(other)) == wanted)
            .OrderBy(other => Cost(PlainDeclarationOf(other)))
            .FirstOrDefault();
        return SymbolEqualityComparer.Default.Equals(best, method) ? null : best;

        Declaration? PlainDeclarationOf(IMethodSymbol other) =>
            model.DeclarationOf(other) is { IsPlain: true } plain ? plain : null;
    }

    /// <summary>Whether a namesake takes an object, an interface or a type parameter, and so would take a quantity.</summary>
    public static bool AnyTakesAnything(IMethodSymbol method) => method.ContainingType.GetMembers(method.Name)
        .OfType<IMethodSymbol>()
        .Where(other => !SymbolEqualityComparer.Default.Equals(other, method))
        .SelectMany(other => other.Parameters)
        .Any(parameter => IsOpenEnded(parameter.IsParams ? NumberTypes.ContentOf(parameter.Type) : parameter.Type));

    private static bool IsOpenEnded(ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType
        || type?.TypeKind is TypeKind.TypeParameter or TypeKind.Dynamic or TypeKind.Interface;

    /// <summary>The lowest wins. A method that needs no overload has the signature itself, and so comes first.</summary>
    private static int Cost(Declaration? plain)
    {
        if (plain is null)
        {
            return -1;
        }

        // Number types are listed from the best, and count for more than that an array may need a copy where a span does not.
        var leaves = plain.Slots.SelectMany(slot => slot.Plan.Leaves);
        return leaves.Sum(leaf => 2 * (leaf.Shape.NumberWithin - NumberType.Double) + (leaf.Shape.Kind == ShapeKind.Array ? 1 : 0));
    }

    /// <summary>Text that is equal exactly where overloads would clash. With no declaration it is the method's own.</summary>
    private static string SignatureOf(IMethodSymbol method, Declaration? declaration) =>
        string.Join(", ", method.Parameters.Select(parameter => KeyOf(parameter, declaration?.At(parameter.Ordinal))));

    // Overloads cannot differ only in ref, in and out, nor only in whether a reference may be null.
    private static string KeyOf(IParameterSymbol parameter, Slot? slot)
    {
        if (slot is null)
        {
            var ownType = parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
            return parameter.RefKind == RefKind.None ? ownType : $"ref {ownType}";
        }

        var type = QuantityTypes.Of(slot, (IMethodSymbol)parameter.ContainingSymbol).Replace(QuantityTypes.Series + "?", QuantityTypes.Series);
        if (slot.Plan.Shape.Kind is ShapeKind.List or ShapeKind.Dictionary)
        {
            type = type.TrimEnd('?');
        }

        return slot.IsOutput ? $"ref {type}" : type;
    }
}
