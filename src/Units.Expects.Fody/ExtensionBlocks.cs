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
