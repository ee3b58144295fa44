using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Units.Flow;
using Units.Generation;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>The compiler's entry point: checks declarations, calls and bodies.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnitAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A declaration in generated code must be enforced like any other.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        var model = new UnitModel(DefinedUnits.CatalogueOf(context.Compilation, out var faults));
        var declarations = new DeclarationChecks(model, HasWeaver(context.Options));
        var properties = new PropertyChecks(model, HasWeaver(context.Options));
        context.RegisterSymbolAction(
            symbol => CheckSymbol(symbol, declarations, properties),
            SymbolKind.Method, SymbolKind.Property, SymbolKind.NamedType);
        context.RegisterOperationBlockAction(block => CheckBlock(block, model, declarations, properties));
        context.RegisterCompilationEndAction(end => ReportDefinitions(end, faults));
    }

    /// <summary>Whether the project references the weaver, whose package sets this property.</summary>
    private static bool HasWeaver(AnalyzerOptions options) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.UnitsWeaver", out var value)
        && value == "true";

    private static void CheckSymbol(
        SymbolAnalysisContext context, DeclarationChecks declarations, PropertyChecks properties)
    {
        switch (context.Symbol)
        {
            case IMethodSymbol method:
                declarations.Check(method, context.ReportDiagnostic);
                break;
            case IPropertySymbol property:
                properties.Check(property, context.ReportDiagnostic);
                break;

            // The compiler does not visit a delegate's Invoke method, so it is reached through the type.
            case INamedTypeSymbol { DelegateInvokeMethod: { } invoke }:
                declarations.Check(invoke, context.ReportDiagnostic);
                break;
            case INamedTypeSymbol type:
                properties.CheckWith(type, context.ReportDiagnostic);
                break;
        }
    }

    private static void ReportDefinitions(
        CompilationAnalysisContext context, List<(string Message, AttributeData Attribute)> faults)
    {
        foreach (var (message, attribute) in faults)
        {
            // An attribute of a referenced assembly has no place in this one's source.
            var location = attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Location.None;
            context.ReportDiagnostic(Rules.BadDefinition.At(location, $"[assembly: DefineUnit]: {message}"));
        }
    }

    private static void CheckBlock(
        OperationBlockAnalysisContext context, UnitModel model, DeclarationChecks declarations, PropertyChecks properties)
    {
        if (context.IsGeneratedCode && context.OperationBlocks.Any(block => GeneratedFile.IsOurs(block.Syntax.SyntaxTree)))
        {
            return;
        }

        var flow = new UnitFlow(model, context.OwningSymbol, context.OperationBlocks);
        var calls = new CallChecks(model, flow, context.ReportDiagnostic);
        var bodies = new BodyChecks(model, flow, context.ReportDiagnostic);
        var code = context.OperationBlocks.Where(block => block.Kind != OperationKind.Attribute);
        foreach (var operation in code.SelectMany(block => block.DescendantsAndSelf()))
        {
            if (UnitFlow.FunctionOf(operation) is { } function)
            {
                declarations.Check(function, context.ReportDiagnostic);
            }
            else if (!context.IsGeneratedCode)
            {
                // These are warnings, which nobody could mend in another tool's output.
                declarations.CheckBypass(operation, context.ReportDiagnostic);
                properties.CheckBypass(operation, context.ReportDiagnostic);
                calls.Check(operation);
                bodies.Check(operation);
            }
        }
    }
}
