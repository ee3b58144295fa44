using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Units.Symbols;

namespace Units.Generation;

/// <summary>Decides whether a method may be given the caller's own array.</summary>
/// <remarks>A series is never written to, so any doubt means a copy.</remarks>
internal static class ArrayUse
{
    public static bool IsOnlyRead(IParameterSymbol parameter, SemanticModel semantics)
    {
        if (BodyOf(parameter.ContainingSymbol, semantics) is not { } body)
        {
            return false;
        }

        return body.Descendants()
            .OfType<IParameterReferenceOperation>()
            .Where(use => SymbolEqualityComparer.Default.Equals(use.Parameter, parameter))
            .All(OnlyReads);
    }

    /// <summary>The body that is sure to run for a method, if it is in the file at hand.</summary>
    private static IOperation? BodyOf(ISymbol symbol, SemanticModel semantics)
    {
        var mayRunAnother = symbol.IsVirtual || symbol.IsAbstract || symbol.IsOverride || symbol.IsExtern;
        var hasNoBodyHere = symbol is not IMethodSymbol { IsPartialDefinition: false };
        if (mayRunAnother || hasNoBodyHere || symbol.DeclaringSyntaxReferences is not [var syntax])
        {
            return null;
        }

        // The whole type can keep a primary constructor's parameter.
        if (syntax.GetSyntax() is TypeDeclarationSyntax)
        {
            return null;
        }

        return syntax.SyntaxTree == semantics.SyntaxTree ? semantics.GetOperation(syntax.GetSyntax()) : null;
    }

    private static bool OnlyReads(IOperation array) => array.Parent switch
    {
        IArrayElementReferenceOperation element => !VariableUse.IsWritten(element),
        IPropertyReferenceOperation => true,

        // These are "is null" and "is not null".
        IIsPatternOperation { Pattern: IConstantPatternOperation } => true,
        IIsPatternOperation { Pattern: INegatedPatternOperation { Pattern: IConstantPatternOperation } } => true,

        // A loop converts the array to an interface, and "== null" converts it to object.
        IConversionOperation { Parent: IForEachLoopOperation or IBinaryOperation } => true,
        IConversionOperation { Type.Name: "ReadOnlySpan" or "ReadOnlyMemory" } => true,
        IConversionOperation { Type.Name: "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" } => true,
        _ => false,
    };
}
