using System.Reflection;
using System.Reflection.Emit;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>Emits a class whose methods only call the object behind, for those that Castle leaves out or gets wrong.</summary>
internal static class Forwarder
{
    private const string TargetField = "UnitsTarget";

    /// <summary>Emits the class.</summary>
    /// <param name="parent">The class to derive from.</param>
    /// <param name="implementation">The class of the object behind, or a base of it.</param>
    /// <param name="methods">Methods of the parent, or of interfaces that the class is to have.</param>
    /// <param name="faces">Those interfaces, among which may be some with no methods.</param>
    /// <param name="scope">Where to put it.</param>
    public static Type Emit(Type parent, Type implementation, List<MethodInfo> methods, IEnumerable<Type> faces, ProxyScope scope)
    {
        var type = scope.DefineClass(parent, implementation);
        var target = type.DefineField(TargetField, typeof(object), FieldAttributes.Family);
        faces.ToList().ForEach(type.AddInterfaceImplementation);

        // Castle wants a constructor, though none of a proxy in front of an object is ever run.
        type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, []).GetILGenerator().Emit(OpCodes.Ret);
        foreach (var original in methods)
        {
            var method = type.DefineOverride(original, MethodAttributes.Private | MethodAttributes.Final);
            var il = method.GetILGenerator();
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldfld, target);
            il.Emit(OpCodes.Castclass, original.DeclaringType!);
            method.PassOn(OpCodes.Callvirt, original);
        }

        return type.CreateType();
    }

    /// <summary>The fields in which the forwarders among a proxy's classes keep the object behind.</summary>
    public static IEnumerable<FieldInfo> TargetFieldsOf(Type proxy) =>
        MethodSlot.TypeAndBases(proxy).Select(level => level.GetField(TargetField, MethodSlot.OwnInstanceMembers)).OfType<FieldInfo>();
}
