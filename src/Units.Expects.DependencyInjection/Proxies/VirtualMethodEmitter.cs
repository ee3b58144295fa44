using System.Reflection;
using System.Reflection.Emit;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>Derives a class in which explicit and default interface methods are virtual, for Castle to intercept.</summary>
internal static class VirtualMethodEmitter
{
    /// <summary>The class, or the implementation itself if there is nothing to open.</summary>
    public static Type Emit(Type implementation, List<MethodFamily> closed, ProxyScope scope)
    {
        if (closed.Count == 0)
        {
            return implementation;
        }

        var type = scope.DefineClass(implementation, implementation);
        closed.Select(family => family.Entry.DeclaringType!).Distinct().ToList().ForEach(type.AddInterfaceImplementation);
        foreach (var original in implementation.GetConstructors())
        {
            var il = type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, original.ParameterTypes())
                .GetILGenerator();
            il.Emit(OpCodes.Ldarg_0);
            il.LoadArguments(original);
            il.Emit(OpCodes.Call, original);
            il.Emit(OpCodes.Ret);
        }

        foreach (var family in closed)
        {
            var method = type.DefineOverride(family.Entry, MethodAttributes.Public);
            method.GetILGenerator().Emit(OpCodes.Ldarg_0);
            method.PassOn(OpCodes.Call, family.Implementation);
        }

        return type.CreateType();
    }

    /// <summary>The virtual method that an opened class has for an interface's.</summary>
    public static MethodInfo MethodFor(MethodFamily family, Type opened) =>
        opened.GetMethod(Emitting.NameOfOverride(family.Entry))!;
}
