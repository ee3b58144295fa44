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
        IPropertyReferenceOperation { Property: { ContainingType.SpecialType: SpecialType.System_Array } property } =>
            property.Name != nameof(Array.SyncRoot),
        IInvocationOperation { TargetMethod: { ContainingType.SpecialType: SpecialType.System_Array } method } =>
            method.Name is nameof(Array.GetLength) or nameof(Array.GetLowerBound) or nameof(Array.GetUpperBound),

        // These are "is null" and "is not null".
        IIsPatternOperation { Pattern: IConstantPatternOperation } => true,
        IIsPatternOperation { Pattern: INegatedPatternOperation { Pattern: IConstantPatternOperation } } => true,

        // A loop converts the array to an interface, and "== null" converts it to object.
        IConversionOperation { Parent: IForEachLoopOperation or IBinaryOperation { OperatorMethod: null } } => true,
        IConversionOperation { Type: { Name: "ReadOnlySpan" or "ReadOnlyMemory", ContainingNamespace.Name: "System" } } => true,

        // Whoever gets an interface can cast it back to the array, so only LINQ is trusted with one.
        IConversionOperation { Type.Name: "IEnumerable" } sequence => OnlyReads(sequence),
        IArgumentOperation { Parent: IInvocationOperation query } argument => IsQuery(query, argument),
        _ => false,
    };

    private static bool IsQuery(IInvocationOperation call, IArgumentOperation argument)
    {
        var takesSequence = argument.Parameter?.OriginalDefinition.Type.Name == "IEnumerable";
        if (!takesSequence || call.TargetMethod.ContainingType.ToDisplayString() != "System.Linq.Enumerable")
        {
            return false;
        }

        // An operator with nothing to do, such as AsEnumerable or Concat after nothing, returns the array itself.
        return call.Type?.Name != "IEnumerable" || OnlyReads(call);
    }
}
