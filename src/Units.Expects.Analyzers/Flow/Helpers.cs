using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Units.Reasoning;

namespace Units.Flow;

/// <summary>Infers what a small method or getter with no declared result gives, by following it with its arguments.</summary>
internal sealed class Helpers(ProjectUnits project, Bodies bodies)
{
    /// <summary>The size of the largest helper, which is about ten lines of arithmetic.</summary>
    private const int MostTokens = 150;

    private readonly ConcurrentDictionary<IMethodSymbol, Helper?> _helpers = new(SymbolEqualityComparer.Default);

    public static bool IsSmall(SyntaxNode code) => !code.DescendantTokens().Skip(MostTokens).Any();

    /// <summary>What a method returns, or null.</summary>
    /// <param name="method">The method.</param>
    /// <param name="argumentFor">What is known of the argument for a parameter's position.</param>
    /// <param name="depth">How many members the value has been followed through already.</param>
    public Inferred? ResultOf(IMethodSymbol method, Func<int, Inferred?> argumentFor, int depth)
    {
        var original = method.OriginalDefinition;
        if (depth >= Bodies.MostDepth || original.DeclaringSyntaxReferences.IsEmpty || _helpers.GetOrAdd(original, Find) is not { } helper)
        {
            return null;
        }

        // The depth is part of the key, or the result would depend on which caller came first.
        var arguments = original.Parameters.Select(parameter => project.HasUnit(parameter) ? null : argumentFor(parameter.Ordinal));
        return helper.Results.GetOrAdd(new(depth, [.. arguments]), key =>
            new UnitFlow(project, helper.Body, new(helper.Method, key.Arguments), depth + 1).CommonTo(helper.Returned));
    }

    /// <summary>The values that a method of this compilation returns. There are none unless it is a helper.</summary>
    public IEnumerable<(IOperation Value, Body Body)> ReturnedBy(IMethodSymbol method) =>
        _helpers.GetOrAdd(method.OriginalDefinition, Find) is { } helper
            ? helper.Returned.Select(value => (value, helper.Body))
            : [];

    private static SyntaxNode? CodeOf(SyntaxNode declaration) => declaration switch
    {
        BaseMethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
        AccessorDeclarationSyntax getter => (SyntaxNode?)getter.Body ?? getter.ExpressionBody,
        ArrowExpressionClauseSyntax getter => getter,
        _ => null,
    };

    private Helper? Find(IMethodSymbol declared)
    {
        // An override may compute something else.
        var method = declared.PartialImplementationPart ?? declared;
        if (method.IsVirtual || method.IsAbstract || (method.IsOverride && !method.IsSealed && !method.ContainingType.IsSealed))
        {
            return null;
        }

        if (CodeOf(method.DeclaringSyntaxReferences[0].GetSyntax()) is not { } code || !IsSmall(code))
        {
            return null;
        }

        return bodies.Find(code) is var (_, body) ? new(method, body, [.. Body.ResultsOf(body.Root)]) : null;
    }

    private sealed record Helper(IMethodSymbol Method, Body Body, List<IOperation> Returned)
    {
        public ConcurrentDictionary<Use, Inferred?> Results { get; } = new();
    }

    private sealed record Use(int Depth, Inferred?[] Arguments)
    {
        public bool Equals(Use? other) => other is not null && Depth == other.Depth && Arguments.SequenceEqual(other.Arguments);

        public override int GetHashCode() => Arguments.Aggregate(Depth, (hash, value) => (hash * 31) ^ (value?.GetHashCode() ?? 0));
    }
}
