using Units.Definitions;

namespace Units.Contracts;

/// <summary>Holds what assemblies define with <see cref="DefineUnitAttribute"/>, for the registries that read declarations.</summary>
internal static class AssemblyDefinitions
{
    private static readonly Lock Adding = new();
    private static volatile string[] _all = [];

    /// <summary>Keeps the definitions of one assembly, and adds them to the default registry if they fit.</summary>
    public static void Add(string definitions)
    {
        lock (Adding)
        {
            _all = [.. _all, definitions];
        }

        TryDefine(definitions, UnitRegistry.Default);
    }

    /// <summary>Makes sure that a registry has every assembly's definitions, before it reads a declared text.</summary>
    /// <exception cref="UnitError">The registry gives a name in the text another meaning than an assembly does.</exception>
    public static void Prepare(UnitRegistry registry, string declaredText)
    {
        foreach (var definitions in _all)
        {
            if (TryDefine(definitions, registry) is { } error && MayUseMissing(declaredText, definitions, registry))
            {
                throw new DeclarationError($"An [assembly: DefineUnit] could not be added. {error.Message}", error);
            }
        }
    }

    /// <summary>Whether a text holds the spelling of a definition that the registry lacks. It errs towards yes.</summary>
    private static bool MayUseMissing(string text, string definitions, UnitRegistry registry) => registry.Catalogue
        .Missing(Definition.ReadAll(definitions, null))
        .SelectMany(definition => definition.Spellings)
        .Any(spelling => text.Contains(spelling, StringComparison.OrdinalIgnoreCase));

    private static UnitError? TryDefine(string definitions, UnitRegistry registry)
    {
        try
        {
            registry.DefineOnce(definitions);
            return null;
        }
        catch (UnitError error)
        {
            return error;
        }
    }
}
