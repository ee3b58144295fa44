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
/// <param name="HasAnnotations">Whether the language has nullable references.</param>
internal sealed record Overload(string File, Scope Scope, string Member, string Fields, bool HasAnnotations);

/// <summary>
/// Adds, to each declared method or constructor with plain numbers, an overload that takes and returns quantities.
/// </summary>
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
        var parameters = owner switch
        {
            MethodDeclarationSyntax method => method.ParameterList,
            ConstructorDeclarationSyntax constructor => constructor.ParameterList,
            TypeDeclarationSyntax primary => primary.ParameterList,
            _ => null,
        };
        return parameters is not null && !parameters.Parameters.Any(IsMagnitude);

        static bool IsMagnitude(ParameterSyntax parameter) =>
            parameter.Type is IdentifierNameSyntax { Identifier.ValueText: "Magnitude" };
    }

    private static Overload? Write(GeneratorAttributeSyntaxContext found)
    {
        if (MethodAt(found) is not { } written)
        {
            return null;
        }

        var method = written.PartialDefinitionPart ?? written;

        // Unknown names do not stop an overload, so the users' own units need not be read here.
        var model = new UnitModel(Catalogue.BuiltIn);
        if (Placement.Of(method, model) is not { Obstacle: null } placement)
        {
            return null;
        }

        return new OverloadWriter(method, model.DeclarationOf(method)!, placement.IsMember, found.SemanticModel).Write();
    }

    /// <summary>
    /// The attribute is on the method, on one of its parameters, or on the type of a primary constructor.
    /// </summary>
    private static IMethodSymbol? MethodAt(GeneratorAttributeSyntaxContext found) => found.TargetSymbol switch
    {
        IMethodSymbol method => method,
        INamedTypeSymbol type => type.InstanceConstructors.FirstOrDefault(constructor =>
            constructor.DeclaringSyntaxReferences.Any(part => part.GetSyntax() == found.TargetNode)),
        var parameter => parameter.ContainingSymbol as IMethodSymbol,
    };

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
        var directive = overloads[0].HasAnnotations ? GeneratedFile.NullableAnnotations : "";
        return GeneratedFile.Header + directive + string.Concat(members) + string.Concat(holders);
    }
}
