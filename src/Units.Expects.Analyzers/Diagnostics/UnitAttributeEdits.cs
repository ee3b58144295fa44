using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Units.Generation;

namespace Units.Diagnostics;

/// <summary>Writes the changes that put <c>[Unit]</c> on a declaration, in the layout of the code around it.</summary>
internal static class UnitAttributeEdits
{
    /// <summary>The node that takes the attribute of a parameter, a field, a property or a method's result.</summary>
    public static SyntaxNode? DeclarationOf(ISymbol value)
    {
        var declared = value is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } ? value.ContainingType : value;
        return declared.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field } => field,
            ParameterSyntax { Type: null } or ArrowExpressionClauseSyntax or TypeDeclarationSyntax => null,
            var other => other,
        };
    }

    /// <summary>Adds an attribute: in front of a parameter, and on a line of its own before a member that starts one.</summary>
    /// <param name="declaration">The node that takes it.</param>
    /// <param name="name">How the attribute's name is written.</param>
    /// <param name="unit">The unit.</param>
    /// <param name="isResult">Whether it is for the result of a method.</param>
    public static TextChange Add(SyntaxNode declaration, string name, string unit, bool isResult)
    {
        var attribute = Attribute(name, unit, isResult);
        var line = declaration.SyntaxTree.GetText().Lines.GetLineFromPosition(declaration.SpanStart);
        var indent = line.Text!.ToString(TextSpan.FromBounds(line.Start, declaration.SpanStart));
        var isOwnLine = declaration is not ParameterSyntax && indent.Trim().Length == 0;
        return new(new(declaration.SpanStart, 0), attribute + (isOwnLine ? LineBreakOf(line) + indent : " "));
    }

    public static string Attribute(string name, string unit, bool isResult) =>
        $"[{(isResult ? "return: " : "")}{name}({CSharpText.Literal(unit)})]";

    /// <summary>Takes an attribute out, with its brackets and its line if it has those to itself.</summary>
    public static TextChange Remove(AttributeSyntax attribute)
    {
        var list = (AttributeListSyntax)attribute.Parent!;
        if (list.Attributes.Count == 1)
        {
            var hasComment = list.GetTrailingTrivia().Any(trivia => !string.IsNullOrWhiteSpace(trivia.ToString()));
            var next = list.GetLastToken().GetNextToken();
            var isOnlySpace = !hasComment && next.LeadingTrivia.All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
            return new(isOnlySpace ? TextSpan.FromBounds(list.SpanStart, next.SpanStart) : list.Span, "");
        }

        var index = list.Attributes.IndexOf(attribute);
        return index == 0
            ? new(TextSpan.FromBounds(attribute.SpanStart, list.Attributes[1].SpanStart), "")
            : new(TextSpan.FromBounds(list.Attributes[index - 1].Span.End, attribute.Span.End), "");
    }

    /// <summary>Adds <c>using Units;</c> after a file's other using directives, or else before its first code.</summary>
    public static TextChange AddUsing(CompilationUnitSyntax file)
    {
        var lineBreak = LineBreakOf(file.SyntaxTree.GetText().Lines[0]);
        var blankLine = file.Usings.Count == 0 ? lineBreak : "";

        // After a directive that stands in an #if, the new one would be conditional too.
        var canFollow = file.Usings.Count > 0 && !file.Usings.Any(directive => directive.ContainsDirectives);
        var position = canFollow ? file.Usings[^1].FullSpan.End : FirstPlaceForUsing(file);
        return new(new(position, 0), $"using Units;{lineBreak}{blankLine}");
    }

    /// <summary>The position after all that must come first: a licence, #define, extern aliases and global usings.</summary>
    private static int FirstPlaceForUsing(CompilationUnitSyntax file)
    {
        var start = file.GetFirstToken().LeadingTrivia;
        var licence = start.TakeWhile(IsHeader).Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        var defines = start.Where(trivia => trivia.Kind() is SyntaxKind.DefineDirectiveTrivia or SyntaxKind.UndefDirectiveTrivia);
        var globals = file.Usings.Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword));
        return licence.Concat(defines).Select(trivia => trivia.FullSpan.End)
            .Concat(file.Externs.Concat<SyntaxNode>(globals).Select(node => node.FullSpan.End))
            .DefaultIfEmpty()
            .Max();
    }

    /// <summary>Whether it may be part of a licence. After an #if or a doc comment, a new line would become part of that.</summary>
    private static bool IsHeader(SyntaxTrivia trivia) =>
        !trivia.IsDirective && trivia.ToFullString() is var text
        && !text.StartsWith("///", StringComparison.Ordinal) && !text.StartsWith("/** ", StringComparison.Ordinal);

    private static string LineBreakOf(TextLine line) =>
        line.EndIncludingLineBreak > line.End ? line.Text!.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak)) : "\n";
}
