using Mono.Cecil;

namespace Units.Weaving;

/// <summary>Finds, as the runtime would, the methods that implement the declared methods of interfaces.</summary>
internal sealed class InterfaceMaps(Resolver resolver)
{
    private readonly Dictionary<TypeDefinition, List<Mapping>> _maps = [];

    /// <summary>The mappings for the interfaces that a type itself lists.</summary>
    public List<Mapping> Of(TypeDefinition type)
    {
        if (!_maps.TryGetValue(type, out var map))
        {
            var faces = type.Interfaces.Select(face => face.InterfaceType).Where(face => !Resolver.IsFramework(face));
            map = [.. faces.SelectMany(face => Map(type, face))];
            _maps[type] = map;
        }

        return map;
    }

    private static bool IsDeclared(MethodDefinition method) =>
        method.IsVirtual && (CecilSignatures.IsAnnotated(method) || CecilSignatures.IsAnnotated(method.Property()));

    private IEnumerable<Mapping> Map(TypeDefinition type, TypeReference face)
    {
        foreach (var method in resolver.Resolve(face)?.Methods.Where(IsDeclared) ?? [])
        {
            var isReabstraction = method is { IsAbstract: true, HasOverrides: true };
            var entry = isReabstraction ? method.Overrides[0] : method;
            var arguments = TypeHierarchy.ArgumentsOf(face, null);
            var wanted = new Wanted(
                resolver.Resolve(entry),
                isReabstraction ? TypeHierarchy.KeyOf(entry.DeclaringType, arguments) : TypeHierarchy.KeyOf(face, null),
                TypeHierarchy.KeyOf(method, arguments));
            if (FindImplementation(type, wanted) is { } implementation)
            {
                yield return new(type, face, method, entry, implementation);
            }
        }
    }

    /// <summary>The nearest class wins, and within it an explicit implementation. An interface has only those.</summary>
    private MethodDefinition? FindImplementation(TypeDefinition type, Wanted wanted)
    {
        if (wanted.Method is null)
        {
            return null;
        }

        foreach (var level in TypeHierarchy.Of(type, resolver))
        {
            var byName = type.IsInterface ? [] : level.VirtualMethods(wanted.Method.Name, wanted.MethodKey);
            var found = level.Type.Methods.FirstOrDefault(method => ImplementsExplicitly(method, level, wanted))
                ?? byName.FirstOrDefault(method => method.IsPublic);
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    // A bridge is passed over, so that an override of the method behind it still inherits the declaration.
    private bool ImplementsExplicitly(MethodDefinition method, Level level, Wanted wanted) =>
        !Bridges.IsBridge(method) && method.Overrides.Any(overridden =>
            overridden.Name == wanted.Method!.Name
            && TypeHierarchy.KeyOf(overridden.DeclaringType, level.Arguments) == wanted.FaceKey
            && resolver.Resolve(overridden) == wanted.Method);

    /// <summary>A method of an interface. The key tells <c>IReader&lt;int&gt;</c> from <c>IReader&lt;string&gt;</c>.</summary>
    private sealed record Wanted(MethodDefinition? Method, string FaceKey, string MethodKey);
}
