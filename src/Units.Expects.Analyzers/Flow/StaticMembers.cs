using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Units.Flow;

/// <summary>Finds the value of a static field or property that serves as a constant.</summary>
internal static class StaticMembers
{
    /// <summary>The initializer of a member that nothing else can assign, or null.</summary>
    /// <param name="member">The field or property.</param>
    /// <param name="user">The model of the file that uses it.</param>
    public static IOperation? InitializerOf(ISymbol member, SemanticModel? user)
    {
        if (user is null || !IsSetOnlyByInitializer(member) || InitializerSyntaxOf(member) is not { } value)
        {
            return null;
        }

        // In an editor, a member of a referenced project has syntax too, but in a compilation of its own.
        if (!user.Compilation.ContainsSyntaxTree(value.SyntaxTree))
        {
            return null;
        }

#pragma warning disable RS1030 // Only for a constant of the library's types that another file declares.
        var semantics = value.SyntaxTree == user.SyntaxTree ? user : user.Compilation.GetSemanticModel(value.SyntaxTree);
#pragma warning restore RS1030

        // The conversion to the member's type has no syntax, so it is found above the expression.
        var operation = semantics.GetOperation(value);
        return operation?.Parent as IConversionOperation ?? operation;
    }

    private static bool IsSetOnlyByInitializer(ISymbol member) =>
        member is IFieldSymbol { IsStatic: true, IsReadOnly: true } or IPropertySymbol { IsStatic: true, SetMethod: null }
        && member.ContainingType.StaticConstructors.All(constructor => constructor.IsImplicitlyDeclared);

    private static ExpressionSyntax? InitializerSyntaxOf(ISymbol member) =>
        member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
}
