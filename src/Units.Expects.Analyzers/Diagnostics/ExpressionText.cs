using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Units.Flow;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Writes the expressions of fixes, with the brackets and the qualified names that their place needs.</summary>
internal static class ExpressionText
{
    /// <summary>The shortest name that means <c>Quantity</c> at a place, which may lack the using directive.</summary>
    public static string QuantityAt(IOperation place) =>
        place.SemanticModel!.Compilation.GetTypeByMetadataName("Units.Quantity")
            ?.ToMinimalDisplayString(place.SemanticModel, place.Syntax.SpanStart) ?? "global::Units.Quantity";

    /// <summary>A magnitude with a cast to a quantity, or to a series of them.</summary>
    public static string AsQuantity(IOperation magnitude)
    {
        var ending = OurTypes.NameOf(magnitude.Type) == "Magnitudes" ? "Array" : NullMark(magnitude.Type);
        return $"({QuantityAt(magnitude)}{ending}){Primary(magnitude.Syntax)}";
    }

    /// <summary>The number of a magnitude, or the numbers of a series of them.</summary>
    public static string AsNumber(IOperation magnitude) =>
        Member(magnitude, OurTypes.NameOf(magnitude.Type) == "Magnitudes" ? "Values" : "Value");

    /// <summary>A member of a value, which is null if the value is.</summary>
    public static string Member(IOperation value, string member) => $"{Primary(value.Syntax)}{NullMark(value.Type)}.{member}";

    /// <summary>A member of <c>Quantity</c>, for a value that may be a magnitude.</summary>
    public static string MemberOfQuantity(IOperation value, string member) => Carriers.IsMagnitude(value.Type)
        ? $"({AsQuantity(value)}){NullMark(value.Type)}.{member}"
        : Member(value, member);

    /// <summary>An expression that a dot may follow, or that may be an operand.</summary>
    public static string Primary(SyntaxNode expression) => Primary(expression, expression.ToString());

    /// <inheritdoc cref="Primary(SyntaxNode)"/>
    /// <param name="expression">The expression.</param>
    /// <param name="text">Its text, which may have been changed.</param>
    public static string Primary(SyntaxNode expression, string text) => expression
        is SimpleNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax
        or ParenthesizedExpressionSyntax or ObjectCreationExpressionSyntax or LiteralExpressionSyntax
        or FieldExpressionSyntax or PostfixUnaryExpressionSyntax
        ? text
        : $"({text})";

    /// <summary>The text of an expression after those of some changes that lie within it.</summary>
    public static string Changed(SyntaxNode expression, IEnumerable<TextChange> changes)
    {
        var within = changes
            .Where(change => expression.Span.Contains(change.Span))
            .Select(change => new TextChange(new(change.Span.Start - expression.SpanStart, change.Span.Length), change.NewText!))
            .OrderBy(change => change.Span.Start);
        return SourceText.From(expression.ToString()).WithChanges(within).ToString();
    }

    public static string NullMark(ITypeSymbol? type) => OurTypes.IsNullable(type) ? "?" : "";
}
