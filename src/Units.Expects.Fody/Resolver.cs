using Mono.Cecil;

namespace Units.Weaving;

/// <summary>Finds the definitions of types and methods, also in assemblies that the compiler was not given.</summary>
/// <remarks>
/// With <c>DisableTransitiveProjectReferences</c> a base class's interface may be in such an assembly. The build has
/// copied that next to the one that uses it.
/// </remarks>
internal sealed class Resolver
{
    private readonly Dictionary<string, ModuleDefinition> _neighbours = [];

    /// <summary>Whether a type is one of .NET's own, which declare no units.</summary>
    public static bool IsFramework(TypeReference type) =>
        type.Scope is AssemblyNameReference { Name: var name }
        && (name is "netstandard" or "mscorlib" || name.StartsWith("System.", StringComparison.Ordinal));

    /// <summary>The definition, or null if its assembly is nowhere to be found.</summary>
    public TypeDefinition? Resolve(TypeReference type) =>
        type.Resolve() ?? NeighbourWith(type)?.GetType(type.GetElementType().FullName);

    /// <inheritdoc cref="Resolve(TypeReference)"/>
    public MethodDefinition? Resolve(MethodReference method) =>
        Resolve(method.DeclaringType) is { } type ? MetadataResolver.GetMethod(type.Methods, method) : null;

    private ModuleDefinition? NeighbourWith(TypeReference type)
    {
        var name = type.Scope.Name;
        if (_neighbours.TryGetValue(name, out var known))
        {
            return known;
        }

        var path = Path.GetFullPath(Path.Combine(type.Module.FileName, "..", name + ".dll"));
        if (!File.Exists(path))
        {
            return null;
        }

        // It is read into memory so that the file stays free for the next build.
        var settings = new ReaderParameters { AssemblyResolver = type.Module.AssemblyResolver, InMemory = true };
        return _neighbours[name] = ModuleDefinition.ReadModule(path, settings);
    }
}
