using System.Reflection;
using System.Reflection.Emit;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>Emits a class whose methods only call another object, for those that Castle leaves out or gets wrong.</summary>
/// <param name="parent">The class to derive from.</param>
/// <param name="implementation">The class of the object behind, or a base of it.</param>
/// <param name="scope">Where to put it.</param>
internal sealed class ForwarderEmitter(Type parent, Type implementation, ProxyScope scope)
{
    public const string TargetField = "UnitsTarget";
    public const string InnerProxyField = "UnitsInnerProxy";

    private readonly TypeBuilder _type = scope.DefineClass(parent, implementation);

    /// <summary>The fields of a name in all of a proxy's classes.</summary>
    public static IEnumerable<FieldInfo> FieldsOf(Type proxy, string name) => MethodSlot.TypeAndBases(proxy)
        .Select(level => level.GetField(name, MethodSlot.OwnInstanceMembers))
        .OfType<FieldInfo>();

    /// <summary>Adds methods that call the object behind.</summary>
    /// <param name="methods">Methods of the parent, or of interfaces that the class is to have.</param>
    /// <param name="faces">Those interfaces, among which may be some with no methods.</param>
    public ForwarderEmitter ToTarget(IEnumerable<MethodInfo> methods, IEnumerable<Type> faces) => Add(TargetField, methods, faces);

    /// <summary>Adds methods that call a second proxy of that object.</summary>
    public ForwarderEmitter ToInnerProxy(IEnumerable<MethodInfo> methods, IEnumerable<Type> faces) =>
        Add(InnerProxyField, methods, faces);

    public Type Create()
    {
        // Castle wants a constructor, though none of a proxy in front of an object is ever run.
        _type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, []).GetILGenerator().Emit(OpCodes.Ret);
        return _type.CreateType();
    }

    private ForwarderEmitter Add(string fieldName, IEnumerable<MethodInfo> methods, IEnumerable<Type> faces)
    {
        var field = _type.DefineField(fieldName, typeof(object), FieldAttributes.Family);
        faces.ToList().ForEach(_type.AddInterfaceImplementation);
        foreach (var original in methods)
        {
            var method = _type.DefineOverride(original, MethodAttributes.Private | MethodAttributes.Final);
            var il = method.GetILGenerator();
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldfld, field);
            il.Emit(OpCodes.Castclass, original.DeclaringType!);
            method.PassOn(OpCodes.Callvirt, original);
        }

        return this;
    }
}
