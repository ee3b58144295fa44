using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Flow;

/// <summary>Tells from a type how its values hold a unit. It is safe to share between threads.</summary>
internal sealed class Carriers
{
    private readonly ConcurrentDictionary<ITypeSymbol, Carrier?> _known = new(SymbolEqualityComparer.Default);

    public static bool IsMagnitude(ITypeSymbol? type) => type is INamedTypeSymbol { Name: "Nullable", TypeArguments: [var inner] }
        ? IsMagnitude(inner)
        : RoslynSignatures.IsOurs(type, "Magnitude") || RoslynSignatures.IsOurs(type, "Magnitudes");

    /// <summary>The carrier, or null if there is none. A collection counts as its elements, and a task as its result.</summary>
    public Carrier? Of(ITypeSymbol? type) => type switch
    {
        { SpecialType: SpecialType.System_Double or SpecialType.System_Int32 } => Carrier.Number,
        null or { SpecialType: SpecialType.System_Boolean or SpecialType.System_Void or SpecialType.System_String } => null,
        _ when RoslynSignatures.IsNumeric(type) => Carrier.Number,
        _ => _known.GetOrAdd(type, Find),
    };

    /// <summary>Whether anything can be told of a value of the type.</summary>
    public bool IsFollowed(ITypeSymbol? type) => Of(type) is not null || type is { IsTupleType: true };

    private static Carrier? Find(ITypeSymbol type)
    {
        if (OfOurs(type) is { } carrier)
        {
            return carrier;
        }

        return NumberTypes.HoldsNumbers(type) ? Carrier.Number : OfOurs(NumberTypes.Innermost(type));
    }

    private static Carrier? OfOurs(ITypeSymbol? type) => type?.Name switch
    {
        "Quantity" or "Magnitude" or "Measurement" or "QuantityArray" or "Magnitudes" or "DataArray"
            when RoslynSignatures.IsOurs(type, type.Name) => Carrier.Quantity,
        "Unit" when RoslynSignatures.IsOurs(type, "Unit") => Carrier.Unit,
        _ => null,
    };
}
