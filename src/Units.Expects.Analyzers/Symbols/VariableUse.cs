using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Units.Symbols;

/// <summary>Tells the uses of a variable that may change it from those that only read it.</summary>
internal static class VariableUse
{
    /// <summary>Whether a variable or an element is assigned here, or handed out by a reference that could assign it.</summary>
    public static bool IsWritten(IOperation variable) => variable.Parent switch
    {
        IAssignmentOperation assignment when assignment.Target == variable => true,
        IIncrementOrDecrementOperation or IAddressOfOperation or IDeclarationExpressionOperation => true,
        IForEachLoopOperation loop => loop.LoopControlVariable == variable,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,

        // It is written if the tuple is, as in (a, b) = (b, a).
        ITupleOperation tuple => IsWritten(tuple),

        // "ref x" has no operation of its own, so only the syntax shows it.
        _ => variable.Syntax.Parent is RefExpressionSyntax,
    };

    /// <summary>Whether it is a primary constructor's parameter that some member of the type may assign.</summary>
    /// <remarks>No single body shows that, so it goes by the name alone, and errs towards yes.</remarks>
    public static bool IsAssignedInType(IParameterSymbol parameter)
    {
        var declaration = parameter.ContainingSymbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (declaration is not TypeDeclarationSyntax)
        {
            return false;
        }

        return parameter.ContainingType.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>())
            .Any(name => name.Identifier.ValueText == parameter.Name && MayBeWritten(name));
    }

    /// <summary>Whether syntax alone leaves it open that a name is assigned here.</summary>
    public static bool MayBeWritten(ExpressionSyntax name) => name.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == name,
        ArgumentSyntax { Parent: TupleExpressionSyntax } => true,
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        RefExpressionSyntax => true,
        { RawKind: var kind } => (SyntaxKind)kind is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression
            or SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression,
        _ => false,
    };
}
