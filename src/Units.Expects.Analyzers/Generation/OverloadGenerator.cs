using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Units.Declarations;
using Units.Definitions;
using Units.Symbols;

namespace Units.Generation;

/// <summary>The text of one overload. It holds no symbol, so an edit that changes no overload writes no file.</summary>
/// <param name="File">The name of the file, which the overloads of a type share.</param>
/// <param name="Scope">The declarations around the member.</param>
/// <param name="Member">The overload.</param>
/// <param name="Fields">The fields that keep its contract.</param>
internal sealed record Overload(string File, Scope Scope, string Member, string Fields);

/// <summary>Adds, to each declared method with plain numbers, an overload that takes and returns quantities.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class OverloadGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                $"{Annotation.Namespace}.{Annotation.TypeName}",
                static (node, _) => MayBePlain(node),
                static (found, _) => Write(found))
            .Collect()
            .SelectMany(static (overloads, _) => Files(overloads));
        context.RegisterSourceOutput(
            files, static (output, file) => output.AddSource(file.Name + GeneratedFile.Ending, file.Text));
    }

    /// <summary>A quick test that spares the weaver's methods a look at their symbols.</summary>
    private static bool MayBePlain(SyntaxNode node)
    {
        var owner = node is ParameterSyntax ? node.Parent?.Parent : node;
        return owner is MethodDeclarationSyntax method && !method.ParameterList.Parameters.Any(IsMagnitude);

        static bool IsMagnitude(ParameterSyntax parameter) =>
            parameter.Type is IdentifierNameSyntax { Identifier.ValueText: "Magnitude" };
    }

    private static Overload? Write(GeneratorAttributeSyntaxContext found)
    {
        // The attribute is on the method or on one of its parameters.
        var written = found.TargetSymbol as IMethodSymbol ?? (IMethodSymbol)found.TargetSymbol.ContainingSymbol;
        var method = written.PartialDefinitionPart ?? written;

        // Unknown names do not stop an overload, so the users' own units need not be read here.
        var model = new UnitModel(Catalogue.BuiltIn);
        if (Placement.Of(method, model) is not { Obstacle: null } placement)
        {
            return null;
        }

        return new OverloadWriter(method, model.DeclarationOf(method)!, placement.IsMember, found.SemanticModel).Write();
    }

    // A method with several attributes is found once for each. File names must differ by more than case.
    private static IEnumerable<(string Name, string Text)> Files(ImmutableArray<Overload?> overloads) => overloads
        .OfType<Overload>()
        .Distinct()
        .GroupBy(overload => overload.File.ToUpperInvariant())
        .Select(file => (file.First().File, FileText([.. file])));

    private static string FileText(List<Overload> overloads)
    {
        var members = overloads
            .GroupBy(overload => overload.Scope, overload => overload.Member)
            .Select(scope => scope.Key.Open + string.Join("\n", scope) + scope.Key.Close);
        var holders = overloads
            .GroupBy(overload => overload.File, overload => overload.Fields)
            .Select(fields => ContractWriter.Holder(fields.Key, fields));
        return GeneratedFile.Header + string.Concat(members) + string.Concat(holders);
    }
}
