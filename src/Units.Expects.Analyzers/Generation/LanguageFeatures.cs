using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Units.Generation;

/// <summary>What a project's language version and framework let generated code use. The least is C# 7.3.</summary>
internal static class LanguageFeatures
{
    private const string CompilerServices = "System.Runtime.CompilerServices.";

    public static bool HasNullableReferences(ISymbol symbol) => VersionOf(symbol) >= LanguageVersion.CSharp8;

    public static bool HasExtensionBlocks(ISymbol symbol) => VersionOf(symbol) >= LanguageVersion.CSharp14;

    public static bool HasPriorities(Compilation compilation) =>
        VersionOf(compilation) >= LanguageVersion.CSharp13 && HasAttribute(compilation, "OverloadResolutionPriority");

    public static bool HasModuleInitializers(Compilation compilation) => VersionOf(compilation) >= LanguageVersion.CSharp9;

    /// <summary>Whether one of the compiler's attributes is there to use, in the framework or as a copy.</summary>
    public static bool HasAttribute(Compilation compilation, string name) =>
        compilation.GetTypesByMetadataName($"{CompilerServices}{name}Attribute").Any(type =>
            type.DeclaredAccessibility == Accessibility.Public
            || SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly));

    private static LanguageVersion VersionOf(Compilation compilation) => ((CSharpCompilation)compilation).LanguageVersion;

    private static LanguageVersion VersionOf(ISymbol symbol) =>
        (symbol.Locations.FirstOrDefault()?.SourceTree?.Options as CSharpParseOptions)?.LanguageVersion ?? LanguageVersion.Latest;
}
