using Microsoft.CodeAnalysis;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Tells what a proxy could intercept, for a project that has no weaver.</summary>
internal static class ProxyReach
{
    /// <summary>What sort of method it is, if that keeps any proxy from it, or null.</summary>
    public static string? FindObstacle(IMethodSymbol method)
    {
        var sort = method.AssociatedSymbol is IPropertySymbol ? "property" : "method";
        return method.MethodKind switch
        {
            MethodKind.Constructor => "a constructor",
            MethodKind.LocalFunction => "a local function",
            MethodKind.AnonymousFunction => "a lambda",
            _ when method.IsStatic || method.ContainingType.IsExtension => $"a static {sort}",
            _ when method.IsVirtual || method.IsAbstract || UnitModel.AncestorsOf(method).Count > 0 => null,
            _ => $"a {sort} that is neither virtual nor part of an interface",
        };
    }

    /// <summary>Whether a call may land on a proxy.</summary>
    public static bool IsVirtualCall(IMethodSymbol method) => method.IsVirtual || method.IsAbstract || method.IsOverride;

    /// <summary>Whether a member is in the project at hand. One of another assembly may have been woven.</summary>
    public static bool IsInProject(ISymbol member, IOperation use) =>
        SymbolEqualityComparer.Default.Equals(member.ContainingAssembly, use.SemanticModel!.Compilation.Assembly);
}
