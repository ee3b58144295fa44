using Mono.Cecil;
using Mono.Cecil.Cil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>Gives a class an explicit implementation that only calls the method that it inherited for an interface.</summary>
/// <remarks>
/// The checks go there where the inherited method cannot hold them: it is in another assembly, or it takes a type
/// parameter that only this class makes a quantity.
/// </remarks>
internal sealed class Bridges(ModuleDefinition module, Resolver resolver)
{
    private const MethodAttributes Explicit = MethodAttributes.Private | MethodAttributes.Final
        | MethodAttributes.Virtual | MethodAttributes.HideBySig | MethodAttributes.NewSlot;

    /// <summary>The attributes that say how a reference is passed. None has arguments.</summary>
    private static readonly string[] Modifiers = ["IsReadOnlyAttribute", "RequiresLocationAttribute", "ScopedRefAttribute"];

    public static bool IsBridge(MethodDefinition method) =>
        method.Name.StartsWith(Declaration.BridgeNameStart, StringComparison.Ordinal);

    public void Add(Mapping mapping)
    {
        var declaredIn = new TypeArguments(module, mapping.Face);
        var face = mapping.Entry == mapping.Declared ? mapping.Face : declaredIn.FillIn(mapping.Entry.DeclaringType);
        var name = $"{Declaration.BridgeNameStart}{TypeHierarchy.KeyOf(face, null)}.{mapping.Entry.Name}";
        var bridge = new MethodDefinition(name, Explicit, module.TypeSystem.Void);
        CopySignature(mapping.Declared, bridge, new(module, mapping.Face, bridge));

        // A method and its re-abstraction may both be declared, and they are one method to implement.
        var key = TypeHierarchy.KeyOf(bridge, null);
        mapping.Bridge = new Level(mapping.Type, Arguments: null).VirtualMethods(name, key).FirstOrDefault();
        if (mapping.Bridge is not null)
        {
            return;
        }

        mapping.Bridge = bridge;
        mapping.Type.Methods.Add(bridge);
        bridge.Overrides.Add(new TypeArguments(module, face).ReferenceTo(mapping.Entry));
        WriteCall(bridge, InheritedMethod(mapping));
    }

    /// <summary>Gives a property to each accessor that implements a declared one and has none.</summary>
    /// <remarks>Bridges are such, and so is what the compiler writes for an inherited one that is not virtual.</remarks>
    public static void AddProperties(IEnumerable<TypeDefinition> types, Ancestry ancestry)
    {
        var orphans = types.SelectMany(type => type.Methods)
            .Where(method => method.HasOverrides && method.Property() is null && CecilSignatures.MayHaveUnits(method))
            .Where(ancestry.InheritsDeclaredProperty)
            .ToList();
        foreach (var accessors in orphans.GroupBy(method => (method.DeclaringType, Name: PropertyNameOf(method))))
        {
            var setter = accessors.FirstOrDefault(accessor => accessor.HasParameters);
            var getter = accessors.FirstOrDefault(accessor => !accessor.HasParameters);
            var type = getter?.ReturnType ?? setter!.Parameters[0].ParameterType;
            var property = new PropertyDefinition(accessors.Key.Name, PropertyAttributes.None, type);
            (property.GetMethod, property.SetMethod) = (getter, setter);
            accessors.Key.DeclaringType.Properties.Add(property);
            foreach (var accessor in accessors)
            {
                accessor.IsSpecialName = true;
            }
        }
    }

    private static string PropertyNameOf(MethodDefinition accessor)
    {
        var implemented = accessor.Overrides[0];
        return $"{TypeHierarchy.KeyOf(implemented.DeclaringType, null)}.{implemented.Name["get_".Length..]}";
    }

    private static void WriteCall(MethodDefinition bridge, MethodReference inherited)
    {
        var il = bridge.Body.GetILProcessor();
        il.Emit(OpCodes.Ldarg_0);
        foreach (var parameter in bridge.Parameters)
        {
            il.Emit(OpCodes.Ldarg, parameter);
        }

        // The call is virtual, since a derived class may override the method.
        il.Emit(OpCodes.Callvirt, bridge.HasGenericParameters ? WithTypeParametersOf(bridge, inherited) : inherited);
        il.Emit(OpCodes.Ret);
    }

    private static GenericInstanceMethod WithTypeParametersOf(MethodDefinition bridge, MethodReference inherited)
    {
        var generic = new GenericInstanceMethod(inherited);
        foreach (var parameter in bridge.GenericParameters)
        {
            generic.GenericArguments.Add(parameter);
        }

        return generic;
    }

    private void CopySignature(MethodDefinition original, MethodDefinition copy, TypeArguments arguments)
    {
        // All the type parameters come first, since a constraint may name a later one.
        foreach (var parameter in original.GenericParameters)
        {
            copy.GenericParameters.Add(new(parameter.Name, copy) { Attributes = parameter.Attributes });
        }

        foreach (var parameter in original.GenericParameters)
        {
            foreach (var constraint in parameter.Constraints)
            {
                copy.GenericParameters[parameter.Position].Constraints.Add(new(arguments.FillIn(constraint.ConstraintType)));
            }
        }

        copy.ReturnType = arguments.FillIn(original.ReturnType);
        foreach (var parameter in original.Parameters)
        {
            copy.Parameters.Add(Copy(parameter, arguments));
        }
    }

    private ParameterDefinition Copy(ParameterDefinition original, TypeArguments arguments)
    {
        var flags = original.Attributes & (ParameterAttributes.In | ParameterAttributes.Out | ParameterAttributes.Optional);
        var copy = new ParameterDefinition(original.Name, flags, arguments.FillIn(original.ParameterType));
        foreach (var attribute in original.CustomAttributes.Where(found => Modifiers.Contains(found.AttributeType.Name)))
        {
            copy.CustomAttributes.Add(new(module.ImportReference(attribute.Constructor)));
        }

        return copy;
    }

    /// <summary>The implementation, on its class with the type arguments that the derived class gives that.</summary>
    private MethodReference InheritedMethod(Mapping mapping)
    {
        var owner = mapping.Type.BaseType;
        while (resolver.Resolve(owner) is { } level && level != mapping.Implementation.DeclaringType)
        {
            owner = new TypeArguments(module, owner).FillIn(level.BaseType);
        }

        return new TypeArguments(module, owner).ReferenceTo(mapping.Implementation);
    }
}
