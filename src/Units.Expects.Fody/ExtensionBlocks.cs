using Mono.Cecil;

namespace Units.Weaving;

/// <summary>Recognises what the compiler makes of an extension block.</summary>
/// <remarks>
/// It makes a nested type, the skeleton, that only describes the members. The members that run are static methods of
/// the class around it, which take the receiver first.
/// </remarks>
internal static class ExtensionBlocks
{
    public static bool IsSkeleton(TypeDefinition type) =>
        type.IsNested && (type.Name.StartsWith("<G>$", StringComparison.Ordinal) || IsSkeleton(type.DeclaringType));

    /// <summary>Whether a method runs an instance member of a block, so that its first parameter is the receiver.</summary>
    public static bool HasReceiver(MethodDefinition method) => method.IsStatic && method.DeclaringType.NestedTypes
        .Where(IsSkeleton)
        .SelectMany(skeleton => skeleton.Methods)
        .Any(member => Describes(member, method));

    /// <summary>The method that runs for an accessor. That is the accessor itself, unless it is a skeleton's.</summary>
    public static MethodDefinition ImplementationOf(MethodDefinition accessor)
    {
        var skeleton = accessor.DeclaringType;
        if (!IsSkeleton(skeleton))
        {
            return accessor;
        }

        // The block's type parameters are those of the method that runs.
        string[] arguments = [.. skeleton.GenericParameters.Select(parameter => $"!!{parameter.Position}")];
        var parameters = accessor.IsStatic ? accessor.Parameters : accessor.Parameters.Prepend(ReceiverOf(accessor));
        var wanted = KeysOf(parameters, arguments).ToList();
        return skeleton.DeclaringType.Methods.First(method =>
            method.Name == accessor.Name
            && method.GenericParameters.Count == arguments.Length
            && KeysOf(method.Parameters, arguments: null).SequenceEqual(wanted));
    }

    private static IEnumerable<string> KeysOf(IEnumerable<ParameterDefinition> parameters, string[]? arguments) =>
        parameters.Select(parameter => TypeHierarchy.KeyOf(parameter.ParameterType, arguments));

    /// <summary>An attribute on each member names a nested type, whose one method takes the block's receiver.</summary>
    private static ParameterDefinition ReceiverOf(MethodDefinition member)
    {
        var marker = member.CustomAttributes.First(attribute => attribute.AttributeType.Name == "ExtensionMarkerAttribute");
        var name = (string)marker.ConstructorArguments[0].Value;
        return member.DeclaringType.NestedTypes.First(type => type.Name == name).Methods[0].Parameters[0];
    }

    private static bool Describes(MethodDefinition member, MethodDefinition method) =>
        !member.IsStatic
        && member.Name == method.Name
        && member.Parameters.Count + 1 == method.Parameters.Count
        && member.Parameters.All(parameter => IsSame(parameter, method.Parameters[parameter.Index + 1]));

    private static bool IsSame(ParameterDefinition described, ParameterDefinition real)
    {
        // The skeleton has type parameters of its own, so types that use them cannot be compared by name.
        var type = real.ParameterType;
        return real.Name == described.Name
            && (type.ContainsGenericParameter || type.FullName == described.ParameterType.FullName);
    }
}
