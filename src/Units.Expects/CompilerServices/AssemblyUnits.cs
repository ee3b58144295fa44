using System.ComponentModel;
using Units.Contracts;

namespace Units.CompilerServices;

/// <summary>For generated code: takes what assemblies define with <see cref="DefineUnitAttribute"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AssemblyUnits
{
    /// <summary>Adds the definitions that one assembly sees to the default registry.</summary>
    /// <remarks>
    /// A module initializer must not throw, so a clash with another assembly is reported by the declarations that it
    /// affects.
    /// </remarks>
    public static void Add(string definitions) => AssemblyDefinitions.Add(definitions);
}
