using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Units.Declarations;

namespace Units.Symbols;

/// <summary>Finds where a part of a declaration or of a string was written.</summary>
internal static class SourceSpans
{
    /// <summary>The place, and whether it holds exactly the excerpt's text, so that a fix may replace it.</summary>
    public static (Location Location, bool IsExact) Of(IMethodSymbol method, Excerpt excerpt)
    {
        var owner = excerpt.Site.Owner;
        var parameter = owner >= 0 ? method.Parameters[owner].Locations.FirstOrDefault() : null;
        return InAttribute(AttributesOf(method, owner), excerpt) ?? (parameter ?? NameOf(method), IsExact: false);
    }

    /// <inheritdoc cref="Of(IMethodSymbol, Excerpt)"/>
    public static (Location Location, bool IsExact) Of(IPropertySymbol property, Excerpt excerpt) =>
        InAttribute(property.GetAttributes(), excerpt) ?? (NameOf(property), IsExact: false);

    /// <summary>The place of a part of a string, or that of the whole expression where the part cannot be told.</summary>
    public static (Location Location, bool IsExact) Within(SyntaxNode text, int offset, int length)
    {
        if (length == 0 || PlainLiteral(text) is not { } token || offset + length > token.ValueText.Length)
        {
            return (text.GetLocation(), IsExact: false);
        }

        // Counted back from the closing quote, since there may be an @ before the opening one.
        var valueStart = token.Span.End - 1 - token.ValueText.Length;
        return (Location.Create(text.SyntaxTree, new(valueStart + offset, length)), IsExact: true);
    }

    public static Location NameOf(ISymbol member) =>
        member.Locations.FirstOrDefault() ?? member.ContainingType.Locations[0];

    /// <summary>
    /// The place of an excerpt in the <c>[Expects]</c> among some attributes, or null if it is not in one.
    /// </summary>
    private static (Location Location, bool IsExact)? InAttribute(ImmutableArray<AttributeData> attributes, Excerpt excerpt)
    {
        var argument = excerpt.Site.Argument;
        var attribute = RoslynSignatures.FindExpects(attributes);
        if (argument == Site.Itself || attribute?.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax syntax)
        {
            return null;
        }

        return Within(ArgumentOf(syntax, argument) ?? (SyntaxNode)syntax, excerpt.Offset, excerpt.Text.Length);
    }

    private static ImmutableArray<AttributeData> AttributesOf(IMethodSymbol method, int owner) => owner switch
    {
        Site.Method => method.GetAttributes(),
        Signature.ResultPosition => method.GetReturnTypeAttributes(),
        _ => method.Parameters[owner].GetAttributes(),
    };

    /// <summary>The token of a string literal with no escapes, in which each character of the value is one of source.</summary>
    private static SyntaxToken? PlainLiteral(SyntaxNode node)
    {
        if (node is not LiteralExpressionSyntax { Token: var token } || !token.IsKind(SyntaxKind.StringLiteralToken))
        {
            return null;
        }

        return token.Text.TrimStart('@') == $"\"{token.ValueText}\"" ? token : null;
    }

    private static ExpressionSyntax? ArgumentOf(AttributeSyntax attribute, int index)
    {
        var arguments = attribute.ArgumentList?.Arguments ?? default;
        if (index == Site.Returns)
        {
            var returns = arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == "Returns");
            return returns?.Expression;
        }

        // The strings are a params array, which may also be written as an array.
        var units = arguments.Where(argument => argument.NameEquals is null).Select(argument => argument.Expression).ToList();
        var elements = units switch
        {
            [CollectionExpressionSyntax collection] =>
                collection.Elements.OfType<ExpressionElementSyntax>().Select(element => element.Expression),
            [ImplicitArrayCreationExpressionSyntax array] => array.Initializer.Expressions,
            [ArrayCreationExpressionSyntax { Initializer: { } initializer }] => initializer.Expressions,
            _ => units,
        };
        return elements.ElementAtOrDefault(index);
    }
}
