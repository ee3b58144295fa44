using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports declarations that nothing would enforce, in a build that skips analyzers. It writes no code.</summary>
/// <remarks>It is a generator because the compiler runs those whatever <c>RunAnalyzers</c> says.</remarks>
[Generator(LanguageNames.CSharp)]
public sealed class GuardGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterImplementationSourceOutput(
        context.CompilationProvider.Combine(context.AnalyzerConfigOptionsProvider),
        static (output, input) => Check(input.Left, input.Right, output));

    private static void Check(Compilation compilation, AnalyzerConfigOptionsProvider options, SourceProductionContext output)
    {
        if (!BuildSettings.SkipsAnalyzers(options))
        {
            return;
        }

        var hasWeaver = BuildSettings.HasWeaver(options);
        var model = new UnitModel(DefinedUnits.CatalogueOf(compilation, out _));
        var methods = new DeclarationChecks(model, hasWeaver, new(compilation));
        var properties = new PropertyChecks(model, hasWeaver);
        foreach (var symbol in MembersOf(compilation.Assembly.GlobalNamespace).Concat(FunctionsIn(compilation)))
        {
            output.CancellationToken.ThrowIfCancellationRequested();
            switch (symbol)
            {
                case IMethodSymbol method:
                    methods.Check(method, Report);
                    break;
                case IPropertySymbol property:
                    properties.Check(property, Report);
                    break;
            }
        }

        void Report(Diagnostic diagnostic)
        {
            if (MeansNoCheck(diagnostic.Descriptor, hasWeaver))
            {
                output.ReportDiagnostic(diagnostic);
            }
        }
    }

    /// <summary>A weaver reports faulty declarations itself, and an unknown name fails the first call.</summary>
    private static bool MeansNoCheck(DiagnosticDescriptor rule, bool hasWeaver)
    {
        if (hasWeaver)
        {
            return rule == Rules.NoOverload;
        }

        return rule == Rules.UncheckedEndpoint || (rule.DefaultSeverity == DiagnosticSeverity.Error && rule != Rules.UnknownUnit);
    }

    private static IEnumerable<ISymbol> MembersOf(INamespaceOrTypeSymbol owner) =>
        owner.GetMembers().SelectMany(member => member is INamespaceOrTypeSymbol inner ? MembersOf(inner) : [member]);

    /// <summary>The lambdas and local functions that have an attribute. Only their bodies are bound.</summary>
    private static IEnumerable<ISymbol> FunctionsIn(Compilation compilation)
    {
        foreach (var tree in compilation.SyntaxTrees)
        {
            var semantics = compilation.GetSemanticModel(tree);
            var functions = tree.GetRoot().DescendantNodes()
                .OfType<AttributeListSyntax>()
                .Select(list => list.Parent is ParameterSyntax parameter ? parameter.Parent?.Parent : list.Parent)
                .Where(owner => owner is LambdaExpressionSyntax or LocalFunctionStatementSyntax)
                .Distinct();
            foreach (var function in functions)
            {
                if ((semantics.GetDeclaredSymbol(function!) ?? semantics.GetSymbolInfo(function!).Symbol) is { } symbol)
                {
                    yield return symbol;
                }
            }
        }
    }
}
