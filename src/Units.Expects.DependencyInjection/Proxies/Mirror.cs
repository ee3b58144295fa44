using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using Castle.DynamicProxy;
using Microsoft.Extensions.DependencyInjection;

namespace Units.Proxies;

/// <summary>Derives from a proxy type a class with the name and the constructors of the implementation.</summary>
/// <remarks>
/// A registration by type then stays one. The container picks the constructor, passes the service key and sees the
/// dependencies, so it finds cycles and captive scopes. A factory would hide those, and a hidden keyed service would
/// get the wrong key.
/// </remarks>
internal static class Mirror
{
    private const string AssemblyName = "Units.Proxies";

    /// <summary>Writes the body of the constructor that mirrors an original. The field holds the shared object.</summary>
    private delegate void BodyWriter(ILGenerator il, ConstructorInfo original, FieldInfo sharedField);

    /// <summary>A class whose constructors run <c>attach(this, new Implementation(arguments))</c>.</summary>
    public static Type Wrapping(Type proxy, Type implementation, Action<object, object> attach)
    {
        return Emit(proxy, implementation, shared: attach, WriteBody);

        void WriteBody(ILGenerator il, ConstructorInfo original, FieldInfo sharedField)
        {
            il.Emit(OpCodes.Ldsfld, sharedField);
            il.Emit(OpCodes.Ldarg_0);
            LoadArguments(il, original);
            il.Emit(OpCodes.Newobj, original);
            if (implementation.IsValueType)
            {
                il.Emit(OpCodes.Box, implementation);
            }

            il.Emit(OpCodes.Callvirt, attach.GetType().GetMethod(nameof(attach.Invoke))!);
        }
    }

    /// <summary>A class whose constructors run <c>base(interceptors, arguments)</c>, for a proxy that is the object.</summary>
    public static Type Inheriting(Type proxy, Type implementation, IInterceptor[] interceptors)
    {
        return Emit(proxy, implementation, shared: interceptors, WriteBody);

        void WriteBody(ILGenerator il, ConstructorInfo original, FieldInfo sharedField)
        {
            il.Emit(OpCodes.Ldarg_0);
            il.Emit(OpCodes.Ldsfld, sharedField);
            LoadArguments(il, original);
            il.Emit(OpCodes.Call, proxy.GetConstructor([typeof(IInterceptor[]), .. ParameterTypes(original)])!);
        }
    }

    private static Type Emit(Type proxy, Type implementation, object shared, BodyWriter writeBody)
    {
        var name = $"{implementation.Namespace}.{implementation.Name}".TrimStart('.');
        var type = DefineModule(implementation).DefineType(name, TypeAttributes.Public | TypeAttributes.Sealed, proxy);
        var sharedField = type.DefineField("Shared", shared.GetType(), FieldAttributes.Private | FieldAttributes.Static);
        foreach (var original in implementation.GetConstructors())
        {
            var il = CopyConstructor(original, type).GetILGenerator();
            writeBody(il, original, sharedField);
            il.Emit(OpCodes.Ret);
        }

        var created = type.CreateType();
        created.GetField(sharedField.Name, BindingFlags.NonPublic | BindingFlags.Static)!.SetValue(null, shared);
        return created;
    }

    // Castle's assemblies all have one name, and one module cannot tell two of them apart, so each class gets its own.
    private static ModuleBuilder DefineModule(Type implementation)
    {
        var ignoreAccess = typeof(IgnoresAccessChecksToAttribute).GetConstructors()[0];
        var attributes = AssembliesOf(implementation)
            .Distinct()
            .Select(owner => new CustomAttributeBuilder(ignoreAccess, [owner.GetName().Name]));
        var assembly = AssemblyBuilder.DefineDynamicAssembly(new(AssemblyName), AssemblyBuilderAccess.Run, attributes);
        return assembly.DefineDynamicModule(AssemblyName);
    }

    /// <summary>The assemblies of a type and of its type arguments.</summary>
    private static IEnumerable<Assembly> AssembliesOf(Type type) => type.HasElementType
        ? AssembliesOf(type.GetElementType()!)
        : type.GenericTypeArguments.SelectMany(AssembliesOf).Append(type.Assembly);

    private static Type[] ParameterTypes(ConstructorInfo constructor) =>
        Array.ConvertAll(constructor.GetParameters(), parameter => parameter.ParameterType);

    private static void LoadArguments(ILGenerator il, ConstructorInfo constructor)
    {
        // Argument zero is this.
        foreach (var parameter in constructor.GetParameters())
        {
            il.Emit(OpCodes.Ldarg, (short)(parameter.Position + 1));
        }
    }

    /// <summary>Defines a constructor with all that a container reads: the types, default values and key attributes.</summary>
    private static ConstructorBuilder CopyConstructor(ConstructorInfo original, TypeBuilder type)
    {
        var types = ParameterTypes(original);
        var constructor = type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, types);
        foreach (var parameter in original.GetParameters())
        {
            var copy = constructor.DefineParameter(parameter.Position + 1, parameter.Attributes, parameter.Name);
            if (parameter.Attributes.HasFlag(ParameterAttributes.HasDefault))
            {
                var valueType = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
                copy.SetConstant(AsTyped(parameter.RawDefaultValue, valueType));
            }

            foreach (var attribute in parameter.CustomAttributes.Where(IsReadByContainer))
            {
                var arguments = attribute.ConstructorArguments.Select(given => AsTyped(given.Value, given.ArgumentType));
                copy.SetCustomAttribute(new(attribute.Constructor, [.. arguments]));
            }
        }

        return constructor;
    }

    /// <summary>Metadata holds a value of an enum as its number, and the builders want the enum.</summary>
    private static object? AsTyped(object? value, Type type) =>
        type.IsEnum && value is not null ? Enum.ToObject(type, value) : value;

    private static bool IsReadByContainer(CustomAttributeData attribute)
    {
        var type = attribute.AttributeType;
        var isKey = type.IsAssignableTo(typeof(FromKeyedServicesAttribute)) || type.IsAssignableTo(typeof(ServiceKeyAttribute));
        var isDefaultValue = type == typeof(DecimalConstantAttribute) || type == typeof(DateTimeConstantAttribute);
        return isKey || isDefaultValue;
    }
}
