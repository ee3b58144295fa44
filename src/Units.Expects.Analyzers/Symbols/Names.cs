using Microsoft.CodeAnalysis;

namespace Units.Symbols;

/// <summary>Names a parameter, a field, a property or a method's result in a message.</summary>
internal static class Names
{
    /// <summary>The member that it is or belongs to, such as <c>Pump.Head</c>.</summary>
    public static string TitleOf(ISymbol symbol) => UnitAttributes.OwnerOf(symbol) switch
    {
        IParameterSymbol parameter => TitleOf(parameter.ContainingSymbol),
        IMethodSymbol method => RoslynSignatures.TitleOf(method),
        var member => $"{member.ContainingType.Name}.{member.Name}",
    };

    public static string SubjectOf(ISymbol symbol) => UnitAttributes.OwnerOf(symbol) switch
    {
        IParameterSymbol parameter => $"parameter '{parameter.Name}'",
        IMethodSymbol => "the result",
        IFieldSymbol field => field.IsConst ? "the constant" : "the field",
        _ => "the property",
    };
}
