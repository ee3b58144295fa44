using System.Reflection;
using System.Reflection.Emit;

namespace Units.Proxies;

/// <summary>What the classes that are emitted around Castle's have in common.</summary>
internal static class Emitting
{
    /// <summary>Defines a method that overrides or implements another, whatever its own name and access.</summary>
    public static MethodBuilder DefineOverride(this TypeBuilder type, MethodInfo original, MethodAttributes access)
    {
        var attributes = access | MethodAttributes.Virtual | MethodAttributes.NewSlot | MethodAttributes.HideBySig;
        var method = type.DefineMethod(NameOfOverride(original), attributes);
        CopyTypeParameters(original, method);

        var (parameters, result) = (original.GetParameters(), original.ReturnParameter);
        method.SetSignature(
            result.ParameterType,
            result.GetRequiredCustomModifiers(),
            result.GetOptionalCustomModifiers(),
            original.ParameterTypes(),
            Array.ConvertAll(parameters, parameter => parameter.GetRequiredCustomModifiers()),
            Array.ConvertAll(parameters, parameter => parameter.GetOptionalCustomModifiers()));
        foreach (var parameter in parameters)
        {
            var direction = parameter.Attributes & (ParameterAttributes.In | ParameterAttributes.Out);
            method.DefineParameter(parameter.Position + 1, direction, parameter.Name);
        }

        type.DefineMethodOverride(method, original);
        return method;
    }

    /// <summary>A name that no other override in the class has.</summary>
    public static string NameOfOverride(MethodInfo original) =>
        $"{original.DeclaringType}.{original.Name}.{original.MetadataToken}";

    /// <summary>Ends a body: calls a method with the arguments that the body got, and returns the result.</summary>
    public static void PassOn(this MethodBuilder caller, OpCode call, MethodInfo callee)
    {
        var il = caller.GetILGenerator();
        il.LoadArguments(callee);
        il.Emit(call, callee.IsGenericMethod ? callee.MakeGenericMethod(caller.GetGenericArguments()) : callee);
        il.Emit(OpCodes.Ret);
    }

    public static void LoadArguments(this ILGenerator il, MethodBase method)
    {
        // Argument zero is this.
        foreach (var parameter in method.GetParameters())
        {
            il.Emit(OpCodes.Ldarg, (short)(parameter.Position + 1));
        }
    }

    public static Type[] ParameterTypes(this MethodBase method) =>
        Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);

    // A signature names a method's type parameters by position, so the original's can stand in it for the copies.
    private static void CopyTypeParameters(MethodInfo original, MethodBuilder method)
    {
        if (original.GetGenericArguments() is not [_, ..] parameters)
        {
            return;
        }

        var copies = method.DefineGenericParameters(Array.ConvertAll(parameters, parameter => parameter.Name));
        foreach (var (parameter, copy) in parameters.Zip(copies))
        {
            var constraints = parameter.GetGenericParameterConstraints();
            copy.SetGenericParameterAttributes(parameter.GenericParameterAttributes);
            copy.SetInterfaceConstraints(Array.ConvertAll(constraints, constraint => Close(constraint, original.DeclaringType!)));
        }
    }

    /// <summary>Reflection leaves the class's type parameters open in a constraint, even where the class is closed.</summary>
    private static Type Close(Type type, Type owner) => type switch
    {
        { IsGenericTypeParameter: true } => owner.GenericTypeArguments[type.GenericParameterPosition],
        { IsSZArray: true } => Close(type.GetElementType()!, owner).MakeArrayType(),
        { IsGenericType: true } => type.GetGenericTypeDefinition()
            .MakeGenericType(Array.ConvertAll(type.GetGenericArguments(), argument => Close(argument, owner))),
        _ => type,
    };
}
