using Mono.Cecil;

namespace Units.Weaving;

/// <summary>A class or one of its bases.</summary>
/// <param name="Type">The class.</param>
/// <param name="Arguments">The keys of its type arguments, in the terms of the class that the walk started from.</param>
internal sealed record Level(TypeDefinition Type, string[]? Arguments)
{
    /// <summary>Its virtual methods that have a name and a key.</summary>
    public IEnumerable<MethodDefinition> VirtualMethods(string name, string key) => Type.Methods.Where(method =>
        method.IsVirtual && method.Name == name && TypeHierarchy.KeyOf(method, Arguments) == key);
}

/// <summary>Walks up from a class to its bases, and makes keys by which methods of different levels compare.</summary>
/// <remarks>Cecil does not fill in type arguments, so <c>Base&lt;T&gt;.M(T)</c> and its override differ without this.</remarks>
internal static class TypeHierarchy
{
    /// <summary>A type and its bases, as far as they can be found.</summary>
    public static IEnumerable<Level> Of(TypeDefinition type, Resolver resolver)
    {
        string[]? arguments = null;
        for (var level = type; level is not null; level = level.BaseType is { } next ? resolver.Resolve(next) : null)
        {
            yield return new(level, arguments);
            arguments = ArgumentsOf(level.BaseType, arguments);
        }
    }

    /// <summary>The keys of a type's arguments, or null if it has none.</summary>
    public static string[]? ArgumentsOf(TypeReference? type, string[]? arguments) =>
        (type as GenericInstanceType)?.GenericArguments.Select(argument => KeyOf(argument, arguments)).ToArray();

    /// <summary>Text that is equal for methods with one signature, once the class's type arguments are filled in.</summary>
    public static string KeyOf(MethodDefinition method, string[]? arguments)
    {
        var parameters = method.Parameters.Select(parameter => KeyOf(parameter.ParameterType, arguments));
        return $"{method.GenericParameters.Count}({string.Join(",", parameters)}){KeyOf(method.ReturnType, arguments)}";
    }

    /// <summary>Text that is equal for one type. Type parameters go by position, since an override may rename them.</summary>
    public static string KeyOf(TypeReference type, string[]? arguments) => type switch
    {
        GenericParameter { Type: GenericParameterType.Method } parameter => $"!!{parameter.Position}",
        GenericParameter parameter => arguments?[parameter.Position] ?? $"!{parameter.Position}",
        GenericInstanceType generic =>
            $"{generic.ElementType.FullName}<{string.Join(",", ArgumentsOf(generic, arguments)!)}>",
        ArrayType array => $"{KeyOf(array.ElementType, arguments)}[{array.Rank}]",
        IModifierType modifier => KeyOf(modifier.ElementType, arguments),
        ByReferenceType or PointerType => KeyOf(((TypeSpecification)type).ElementType, arguments) + "&",
        _ => type.FullName,
    };
}
