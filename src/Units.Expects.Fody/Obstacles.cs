using Mono.Cecil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>Finds what keeps a valid declaration from being woven.</summary>
internal static class Obstacles
{
    /// <summary>The cause and the remedy, or null.</summary>
    public static string? Find(MethodDefinition method, Declaration declaration)
    {
        if (!method.HasBody)
        {
            return Declaration.NoBody;
        }

        if (!CanHandOutReference(method))
        {
            return null;
        }

        if (declaration.Inputs.FirstOrDefault(slot => IsUnscopedIn(slot, method)) is not { } leaked)
        {
            return null;
        }

        return $"parameter '{leaked.Name}' would refer to a converted copy, which the method could hand out though it "
            + "ends with the call. Pass it by value, or mark it 'scoped in'.";
    }

    private static bool IsUnscopedIn(Slot slot, MethodDefinition method) =>
        slot.Parameter.Passing == Passing.In && !method.Parameters[slot.Position].HasAttribute("ScopedRefAttribute");

    /// <summary>Whether a reference could outlive the call: as the result, or in a ref struct of the caller's.</summary>
    private static bool CanHandOutReference(MethodDefinition method)
    {
        if (method.ReturnType.IsByRef() || IsRefStruct(method.ReturnType))
        {
            return true;
        }

        var parameterTypes = method.Parameters.Select(parameter => parameter.ParameterType);
        return (method.HasThis && IsRefStruct(method.DeclaringType))
            || parameterTypes.Any(type => type.IsByRef() && IsRefStruct(type));
    }

    private static bool IsRefStruct(TypeReference type) =>
        type.WithoutRef() is { IsValueType: true, IsPrimitive: false } value
        && value.Resolve() is { } definition
        && definition.HasAttribute("IsByRefLikeAttribute");
}
