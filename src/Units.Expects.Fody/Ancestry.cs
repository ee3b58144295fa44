using Mono.Cecil;

namespace Units.Weaving;

/// <summary>Finds the methods that a method overrides or implements, in any assembly.</summary>
internal sealed class Ancestry
{
    private readonly Resolver _resolver;
    private readonly InterfaceMaps _interfaceMaps;

    /// <summary>The interface methods that a base class's method implements only for a derived class.</summary>
    private readonly ILookup<MethodDefinition, MethodDefinition> _adopted;

    public Ancestry(List<TypeDefinition> types, Resolver resolver)
    {
        _resolver = resolver;
        _interfaceMaps = new(resolver);
        Inherited = [.. types.SelectMany(_interfaceMaps.Of).Where(mapping => mapping.IsInherited)];
        _adopted = Inherited
            .Where(mapping => !mapping.IsGenericInUnits)
            .ToLookup(mapping => mapping.Implementation, mapping => mapping.Declared);
    }

    /// <summary>Where the types implement a declared interface method with one that they inherit.</summary>
    public List<Mapping> Inherited { get; }

    public IEnumerable<MethodDefinition> Of(MethodDefinition method)
    {
        var chain = WithOverridden(method);
        var implemented = TypeHierarchy.Of(method.DeclaringType, _resolver)
            .SelectMany(level => _interfaceMaps.Of(level.Type))
            .Where(mapping => chain.Contains(mapping.Implementation))
            .Select(mapping => mapping.Declared);
        var adopted = chain.SelectMany(link => _adopted[link]);
        var bridged = Inherited.Where(mapping => mapping.Bridge == method).Select(mapping => mapping.Declared);
        return chain.Skip(1).Concat(implemented).Concat(adopted).Concat(bridged).Distinct();
    }

    /// <summary>The properties that either of a property's accessors overrides or implements.</summary>
    public IEnumerable<PropertyDefinition> Of(PropertyDefinition property) =>
        property.Accessors().SelectMany(Of).Select(accessor => accessor.Property()).OfType<PropertyDefinition>().Distinct();

    /// <summary>Whether a method overrides or implements an accessor of a declared property.</summary>
    public bool InheritsDeclaredProperty(MethodDefinition method) =>
        Of(method).Any(ancestor => CecilSignatures.IsAnnotated(ancestor.Property()));

    /// <summary>A supertype that cannot be found, though an override might inherit a declaration from it. Or null.</summary>
    public TypeReference? FindMissing(MethodDefinition method)
    {
        if (!IsOrdinaryOverride(method))
        {
            return null;
        }

        // Where the method is first introduced, the classes above cannot have declared it.
        var chain = WithOverridden(method);
        var root = chain.Find(link => !link.DeclaringType.IsInterface && !IsOrdinaryOverride(link) && !link.HasOverrides);
        var levels = TypeHierarchy.Of(method.DeclaringType, _resolver).Select(level => level.Type).ToList();
        var relevant = root is null ? levels : levels.Take(levels.IndexOf(root.DeclaringType) + 1);
        var faces = relevant.SelectMany(type => type.Interfaces).Select(face => face.InterfaceType);
        var supertypes = root is null ? faces.Append(levels[^1].BaseType) : faces;
        return supertypes.FirstOrDefault(type =>
            type is not null && !Resolver.IsFramework(type) && _resolver.Resolve(type) is null);
    }

    private static bool IsOrdinaryOverride(MethodDefinition method) =>
        method is { IsVirtual: true, IsNewSlot: false, IsStatic: false, DeclaringType.IsInterface: false };

    /// <summary>A method, then all that it overrides or implements explicitly, however far up.</summary>
    private List<MethodDefinition> WithOverridden(MethodDefinition method)
    {
        var chain = new List<MethodDefinition> { method };
        for (var i = 0; i < chain.Count; i++)
        {
            var named = chain[i].Overrides.Select(_resolver.Resolve);
            var found = named.Append(OverriddenBySignature(chain[i])).OfType<MethodDefinition>();
            chain.AddRange(found.Except(chain).ToList());
        }

        return chain;
    }

    /// <summary>The base method of an ordinary override, which metadata does not name.</summary>
    private MethodDefinition? OverriddenBySignature(MethodDefinition method)
    {
        if (!IsOrdinaryOverride(method))
        {
            return null;
        }

        var key = TypeHierarchy.KeyOf(method, null);
        return TypeHierarchy.Of(method.DeclaringType, _resolver)
            .Skip(1)
            .SelectMany(level => level.VirtualMethods(method.Name, key))
            .FirstOrDefault();
    }
}
