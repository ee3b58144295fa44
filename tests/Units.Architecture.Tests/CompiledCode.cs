using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Units.Tests;

/// <summary>A type of one layer that uses a type of another.</summary>
internal sealed record Use(string From, string To, string Description);

/// <summary>The layers of the product, and how they use each other, as read from its assemblies.</summary>
/// <remarks>A layer is a namespace below <c>Units</c>, and so a folder.</remarks>
internal static class CompiledCode
{
    /// <summary>What stands for the namespace <c>Units</c> itself, which holds the everyday types and the errors.</summary>
    public const string PublicTypes = "the public types";

    private static readonly string[] Assemblies =
    [
        "Units.Core", "Units.Expects", "Units.Expects.DependencyInjection", "Units.Expects.Fody", "Units.Expects.Analyzers",
        "Units.Expects.AspNetCore",
    ];

    private static readonly List<IType> Types = [.. Assemblies.SelectMany(Load).Where(type => LayerOf(type) is not null)];

    public static HashSet<string> Layers { get; } = [.. Types.Select(LayerOf).OfType<string>().Except([PublicTypes])];

    public static List<Use> Uses { get; } = [.. Types.SelectMany(UsesOf).Distinct()];

    // Each is loaded alone, because the build tools hold copies of the runtime's types under the same names.
    private static IEnumerable<IType> Load(string assembly) =>
        new ArchLoader().LoadFilteredDirectory(AppContext.BaseDirectory, $"{assembly}.dll").Build().Types;

    private static IEnumerable<Use> UsesOf(IType type)
    {
        var from = LayerOf(type)!;
        foreach (var target in type.Dependencies.Select(dependency => dependency.Target))
        {
            if (LayerOf(target) is { } to && to != from)
            {
                yield return new(from, to, $"{type.FullName} uses {target.FullName}");
            }
        }
    }

    /// <summary>The layer, or null for a type that is not the product's.</summary>
    private static string? LayerOf(IType type) => type.Namespace?.FullName.Split('.') switch
    {
        ["Units"] => PublicTypes,
        ["Units", var layer, ..] => layer,
        _ => null,
    };
}
