using Microsoft.CodeAnalysis;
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
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Only text goes on from here, so an edit that changes no definition writes no file.
        var definitions = context.CompilationProvider.Select(static (compilation, _) => AllDefinitions(compilation));
        context.RegisterSourceOutput(definitions, Write);
    }

    private static string AllDefinitions(Compilation compilation) =>
        string.Join("\n", DefinedUnits.In(compilation).Select(found => found.Text));

    private static void Write(SourceProductionContext output, string definitions)
    {
        if (definitions.Length == 0)
        {
            return;
        }

        output.AddSource("Definitions" + GeneratedFile.Ending, $$"""
            {{GeneratedFile.Header}}
            file static class DefinedUnits
            {
                [global::System.Runtime.CompilerServices.ModuleInitializer]
                internal static void Add() => {{GeneratedFile.Runtime}}AssemblyUnits.Add({{CSharpText.Literal(definitions)}});
            }

            """);
    }
}
