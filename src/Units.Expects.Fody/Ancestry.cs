using Mono.Cecil;

namespace Units.Weaving;

/// <summary>Finds the methods that a method overrides or implements, in any assembly.</summary>
internal sealed class Ancestry
{
    private readonly Dictionary<TypeDefinition, List<Mapping>> _interfaceMaps = [];

    /// <summary>The interface methods that a base class's method implements only for a derived class.</summary>
    private readonly ILookup<MethodDefinition, MethodDefinition> _adopted;

    public Ancestry(List<TypeDefinition> types)
    {
        var inherited = types
            .SelectMany(InterfaceMapOf)
            .Where(mapping => mapping.Implementation.DeclaringType != mapping.Type)
            .ToList();
        _adopted = inherited.ToLookup(mapping => mapping.Implementation, mapping => mapping.InterfaceMethod);
        ForeignImplementations = inherited
            .Where(mapping => mapping.Implementation.Module != mapping.Type.Module)
            .Select(mapping => (mapping.Type, mapping.Implementation))
            .ToList();
    }

    /// <summary>The types that implement a declared interface method with one inherited from another assembly.</summary>
    public IReadOnlyList<(TypeDefinition Type, MethodDefinition Method)> ForeignImplementations { get; }

    public IEnumerable<MethodDefinition> Of(MethodDefinition method)
    {
        var chain = WithOverridden(method);
        var implemented = TypeHierarchy.Of(method.DeclaringType)
            .SelectMany(level => InterfaceMapOf(level.Type))
            .Where(mapping => chain.Contains(mapping.Implementation))
            .Select(mapping => mapping.InterfaceMethod);
        var adopted = chain.SelectMany(link => _adopted[link]);
        return chain.Skip(1).Concat(implemented).Concat(adopted).Distinct();
    }

    /// <summary>The properties that either of a property's accessors overrides or implements.</summary>
    public IEnumerable<PropertyDefinition> Of(PropertyDefinition property) =>
        property.Accessors().SelectMany(Of).Select(accessor => accessor.Property()).OfType<PropertyDefinition>().Distinct();

    /// <summary>A method, then all that it overrides or implements explicitly, however far up.</summary>
    private static List<MethodDefinition> WithOverridden(MethodDefinition method)
    {
        var chain = new List<MethodDefinition> { method };
        for (var i = 0; i < chain.Count; i++)
        {
            var named = chain[i].Overrides.Select(overridden => overridden.Resolve());
            var found = named.Append(OverriddenBySignature(chain[i])).OfType<MethodDefinition>();
            chain.AddRange(found.Except(chain).ToList());
        }

        return chain;
    }

    /// <summary>The base method of an ordinary override, which metadata does not name.</summary>
    private static MethodDefinition? OverriddenBySignature(MethodDefinition method)
    {
        if (method is not { IsVirtual: true, IsNewSlot: false, IsStatic: false })
        {
            return null;
        }

        var key = TypeHierarchy.KeyOf(method, null);
        return TypeHierarchy.Of(method.DeclaringType)
            .Skip(1)
            .SelectMany(level => VirtualMethods(level, method.Name, key))
            .FirstOrDefault();
    }

    private static IEnumerable<MethodDefinition> VirtualMethods(Level level, string name, string key) =>
        level.Type.Methods.Where(method =>
            method.IsVirtual && method.Name == name && TypeHierarchy.KeyOf(method, level.Arguments) == key);

    /// <summary>As the runtime chooses: the nearest class wins, and within it an explicit implementation.</summary>
    private static MethodDefinition? FindImplementation(TypeDefinition type, TypeReference face, MethodDefinition wanted)
    {
        var faceKey = TypeHierarchy.KeyOf(face, null);
        var methodKey = TypeHierarchy.KeyOf(wanted, TypeHierarchy.ArgumentsOf(face, null));
        foreach (var level in TypeHierarchy.Of(type))
        {
            var found = level.Type.Methods.FirstOrDefault(method => ImplementsExplicitly(method, level))
                ?? VirtualMethods(level, wanted.Name, methodKey).FirstOrDefault(method => method.IsPublic);
            if (found is not null)
            {
                return found;
            }
        }

        return null;

        // The interface's key tells IReader<int> from IReader<string>, which resolve to the same method.
        bool ImplementsExplicitly(MethodDefinition method, Level level) => method.Overrides.Any(overridden =>
            overridden.Name == wanted.Name
            && TypeHierarchy.KeyOf(overridden.DeclaringType, level.Arguments) == faceKey
            && overridden.Resolve() == wanted);
    }

    private static IEnumerable<Mapping> MapInterface(TypeDefinition type, TypeReference face)
    {
        foreach (var method in TypeHierarchy.ResolveOutsideFramework(face)?.Methods ?? [])
        {
            var isDeclared = CecilSignatures.IsAnnotated(method) || CecilSignatures.IsAnnotated(method.Property());
            if (method.IsVirtual && isDeclared && FindImplementation(type, face, method) is { } implementation)
            {
                yield return new(type, method, implementation);
            }
        }
    }

    /// <summary>The declared methods of the interfaces that a class lists, each with the method that implements it.</summary>
    private List<Mapping> InterfaceMapOf(TypeDefinition type)
    {
        if (type.IsInterface)
        {
            return [];
        }

        if (!_interfaceMaps.TryGetValue(type, out var map))
        {
            map = [.. type.Interfaces.SelectMany(face => MapInterface(type, face.InterfaceType))];
            _interfaceMaps[type] = map;
        }

        return map;
    }

    private sealed record Mapping(TypeDefinition Type, MethodDefinition InterfaceMethod, MethodDefinition Implementation);
}
