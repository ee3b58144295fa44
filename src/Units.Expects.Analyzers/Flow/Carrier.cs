using Microsoft.CodeAnalysis;
using Units.Symbols;

namespace Units.Flow;

/// <summary>How a value holds its unit.</summary>
internal enum Carrier
{
    /// <summary>A double that is understood to be in the unit. Nothing converts it.</summary>
    Number,

    /// <summary>A quantity, a magnitude or a series that has the unit at run time.</summary>
    Quantity,

    /// <summary>A quantity with no unit at run time. Its number may still be known to be in one.</summary>
    Bare,

    /// <summary>A <c>Unit</c>.</summary>
    Unit,
}

/// <summary>Tells from a type how its values hold a unit.</summary>
internal static class Carriers
{
    /// <summary>The carrier, or null if there is none. A series counts as its elements, and a task as its result.</summary>
    public static Carrier? Of(ITypeSymbol? type) => type switch
    {
        _ when RoslynSignatures.IsNumeric(type) => Carrier.Number,
        IArrayTypeSymbol array => Of(array.ElementType),
        INamedTypeSymbol { Name: "Nullable" or "ReadOnlySpan" or "Task" or "ValueTask", TypeArguments: [var inner] } =>
            Of(inner),
        { Name: "Quantity" or "Magnitude" or "Measurement" or "QuantityArray" or "Magnitudes" }
            when RoslynSignatures.IsOurs(type, type.Name) => Carrier.Quantity,
        _ when RoslynSignatures.IsOurs(type, "Unit") => Carrier.Unit,
        _ => null,
    };
}
