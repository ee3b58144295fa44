using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Units.Symbols;

namespace Units.Generation;

/// <summary>Hands the units of <c>[assembly: DefineUnit]</c> to the program before its code runs, with no reflection.</summary>
/// <remarks>
/// Those of referenced assemblies are included, since none of their code need have run when one of their units is
/// first read.
/// </remarks>
[Generator(LanguageNames.CSharp)]
public sealed class DefinitionsGenerator : IIncrementalGenerator
{
    private const string OwnAttribute = """
        namespace System.Runtime.CompilerServices
        {
            internal sealed class ModuleInitializerAttribute : global::System.Attribute { }
        }

        """;

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Only text goes on from here, so an edit that changes no definition writes no file.
        var file = context.CompilationProvider
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (project, _) => Write(project.Left, project.Right.GlobalOptions));
        context.RegisterSourceOutput(file, static (output, text) =>
        {
            if (text is not null)
            {
                output.AddSource("Definitions" + GeneratedFile.Ending, text);
            }
        });
    }

    /// <summary>The file, or null. Where the language is too old for one, the analyzer says so.</summary>
    private static string? Write(Compilation compilation, AnalyzerConfigOptions options)
    {
        var definitions = string.Join("\n", DefinedUnits.In(compilation).Select(found => found.Text));
        if (definitions.Length == 0 || !LanguageFeatures.HasModuleInitializers(compilation))
        {
            return null;
        }

        // PolySharp is a generator too, so the copy that it is about to add cannot be seen from here.
        var hasAttribute = LanguageFeatures.HasAttribute(compilation, "ModuleInitializer")
            || options.TryGetValue("build_property.PolySharpIncludeGeneratedTypes", out _);
        return $$"""
            {{GeneratedFile.Header}}
            internal static class __Units_DefinedUnits
            {
                [global::System.Runtime.CompilerServices.ModuleInitializer]
                internal static void Add() => {{GeneratedFile.Runtime}}AssemblyUnits.Add({{CSharpText.Literal(definitions)}});
            }

            {{(hasAttribute ? "" : OwnAttribute)}}
            """;
    }
}
