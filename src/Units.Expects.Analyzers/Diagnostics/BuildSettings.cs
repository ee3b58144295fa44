using Microsoft.CodeAnalysis.Diagnostics;

namespace Units.Diagnostics;

/// <summary>What the packages' targets tell the compiler about the build.</summary>
internal static class BuildSettings
{
    public static bool HasWeaver(AnalyzerConfigOptionsProvider options) => IsSet("UnitsWeaver", options);

    public static bool SkipsAnalyzers(AnalyzerConfigOptionsProvider options) => IsSet("UnitsAnalyzersAreSkipped", options);

    public static bool GeneratesBinder(AnalyzerConfigOptionsProvider options) =>
        IsSet("EnableConfigurationBindingGenerator", options);

    // MSBuild's conditions ignore case.
    private static bool IsSet(string property, AnalyzerConfigOptionsProvider options) =>
        options.GlobalOptions.TryGetValue($"build_property.{property}", out var value)
        && string.Equals(value, "true", StringComparison.OrdinalIgnoreCase);
}
