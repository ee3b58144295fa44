using Microsoft.CodeAnalysis;

namespace Units.Symbols;

/// <summary>Recognises the actions of ASP.NET Core's controllers, and its pages.</summary>
internal static class Controllers
{
    public const string NonAction = Mvc + ".NonActionAttribute";
    public const string NonHandler = Mvc + ".RazorPages.NonHandlerAttribute";

    private const string Mvc = "Microsoft.AspNetCore.Mvc";

    public static bool MayBeAction(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, IsStatic: false, DeclaredAccessibility: Accessibility.Public };

    public static bool IsAction(IMethodSymbol method)
    {
        var levels = Nesting.TypeAndBases(method.ContainingType).ToList();
        if (!MayBeAction(method) || Has(method, NonAction) || levels.Exists(type => Has(type, Mvc + ".NonControllerAttribute")))
        {
            return false;
        }

        // MVC goes by the name alone too, but a PidController with no route is an ordinary service.
        var isNamedSo = method.ContainingType.Name.EndsWith("Controller", StringComparison.OrdinalIgnoreCase);
        return levels.Exists(type => Has(type, Mvc + ".ControllerAttribute") || Has(type, Mvc + ".ApiControllerAttribute"))
            || (isNamedSo && (HasAnyOfMvc(method) || levels.Exists(HasAnyOfMvc)));
    }

    public static bool IsPage(INamedTypeSymbol type) =>
        Nesting.TypeAndBases(type).Any(level => Has(level, Mvc + ".RazorPages.Infrastructure.PageModelAttribute"));

    public static bool Has(ISymbol symbol, string attribute) =>
        symbol.GetAttributes().Any(found => found.AttributeClass?.ToDisplayString() == attribute);

    private static bool HasAnyOfMvc(ISymbol symbol) =>
        symbol.GetAttributes().Any(found => found.AttributeClass?.ContainingNamespace?.ToDisplayString() == Mvc);
}
