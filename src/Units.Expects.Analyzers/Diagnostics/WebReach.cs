using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Tells which methods ASP.NET Core calls for a request, and whether <c>AddUnitsForWeb</c> will check them.</summary>
/// <remarks>It searches the source only when it is first asked, which a project with a weaver never does.</remarks>
internal sealed class WebReach
{
    private const string Package = "Units.Expects.AspNetCore";

    private static readonly string[] MapMethods =
        ["Map", "MapGet", "MapPost", "MapPut", "MapDelete", "MapPatch", "MapMethods", "MapFallback"];

    private readonly Compilation _compilation;
    private readonly Lazy<HashSet<Location>> _handlers;
    private readonly Lazy<bool> _isSetUp;

    public WebReach(Compilation compilation)
    {
        _compilation = compilation;
        _handlers = new(FindHandlers);
        _isSetUp = new(FindSetUp);
    }

    public bool IsSetUp => _isSetUp.Value;

    /// <summary>Whether it is a controller's action, or a handler that this project maps.</summary>
    /// <remarks>A handler is known by its place, since each binding of a lambda has a symbol of its own.</remarks>
    public bool IsEndpoint(IMethodSymbol method) =>
        Controllers.IsAction(method) || method.OriginalDefinition.Locations.Any(_handlers.Value.Contains);

    private static string? NameOf(InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
        _ => null,
    };

    private static IMethodSymbol? HandlerOf(InvocationExpressionSyntax call, SemanticModel semantics)
    {
        if (semantics.GetSymbolInfo(call).Symbol is not { ContainingType.Name: var owner }
            || owner is not ("EndpointRouteBuilderExtensions" or "FallbackEndpointRouteBuilderExtensions"))
        {
            return null;
        }

        // A method group that becomes a Delegate has a candidate, and no symbol.
        return call.ArgumentList.Arguments
            .Select(argument => semantics.GetSymbolInfo(argument.Expression))
            .Select(found => found.Symbol ?? found.CandidateSymbols.FirstOrDefault())
            .OfType<IMethodSymbol>()
            .LastOrDefault();
    }

    private IEnumerable<InvocationExpressionSyntax> CallsOf(params string[] names) => _compilation.SyntaxTrees
        .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>())
        .Where(call => names.Contains(NameOf(call)));

    private HashSet<Location> FindHandlers()
    {
        HashSet<Location> handlers = [];
        if (_compilation.GetTypeByMetadataName("Microsoft.AspNetCore.Builder.EndpointRouteBuilderExtensions") is null)
        {
            return handlers;
        }

        // A model remembers what it has bound, and a file's calls are mostly in one body.
        foreach (var calls in CallsOf(MapMethods).GroupBy(call => call.SyntaxTree))
        {
#pragma warning disable RS1030 // A handler may be mapped in any file, and only the calls that map one are bound.
            var semantics = _compilation.GetSemanticModel(calls.Key);
#pragma warning restore RS1030
            handlers.UnionWith(calls.SelectMany(call => HandlerOf(call, semantics)?.Locations ?? []));
        }

        return handlers;
    }

    private bool FindSetUp()
    {
        var referenced = _compilation.SourceModule.ReferencedAssemblySymbols;
        if (!referenced.Any(assembly => assembly.Name == Package))
        {
            return false;
        }

        // A library leaves the call to its program, and a program may leave it to a library.
        return _compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary
            || CallsOf("AddUnitsForWeb").Any()
            || referenced.SelectMany(assembly => assembly.Modules).Any(MaySetUp);

        static bool MaySetUp(IModuleSymbol module) => module.ReferencedAssemblies.Any(used => used.Name == Package);
    }
}
