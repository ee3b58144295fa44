using System.Reflection;
using System.Runtime.CompilerServices;

namespace Units.Reflection;

/// <summary>Identifies a method, however reflection came by it: two objects for one method need not be equal.</summary>
internal readonly record struct MethodSlot(Type DeclaringType, int MetadataToken)
{
    public const BindingFlags OwnInstanceMembers =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The identity of the method itself.</summary>
    public static MethodSlot Exactly(MethodInfo method) => new(method.DeclaringType!, method.MetadataToken);

    /// <summary>The identity that a method shares with all that it overrides.</summary>
    public static MethodSlot Of(MethodInfo method)
    {
        var definition = method.IsConstructedGenericMethod ? method.GetGenericMethodDefinition() : method;
        var root = definition.GetBaseDefinition();
        return CovariantBaseOf(root) is { } overridden ? Of(overridden) : Exactly(root);
    }

    public static IEnumerable<Type> TypeAndBases(Type type)
    {
        for (var level = type; level is not null; level = level.BaseType)
        {
            yield return level;
        }
    }

    /// <summary>The methods that a subclass could override, each as its most derived class has it.</summary>
    public static IEnumerable<MethodInfo> Overridable(Type type) => TypeAndBases(type)
        .SelectMany(level => level.GetMethods(OwnInstanceMembers))
        .Where(method => method.IsVirtual)
        .DistinctBy(Of)
        .Where(method => !method.IsFinal);

    public static bool HaveSameParameters(MethodInfo one, MethodInfo other) =>
        ParameterTypes(one).SequenceEqual(ParameterTypes(other));

    // An override with a covariant result takes a new slot, and only this attribute shows that it is an override.
    private static MethodInfo? CovariantBaseOf(MethodInfo method)
    {
        if (!NamedAttributes.Has(method, "PreserveBaseOverridesAttribute"))
        {
            return null;
        }

        return TypeAndBases(method.DeclaringType!)
            .Skip(1)
            .SelectMany(level => level.GetMethods(OwnInstanceMembers))
            .Where(other => other.IsVirtual && other.Name == method.Name)
            .FirstOrDefault(other => HaveSameParameters(other, method));
    }

    // Compared as text, because each generic method has type parameters of its own.
    private static IEnumerable<string> ParameterTypes(MethodInfo method) =>
        method.GetParameters().Select(parameter => parameter.ParameterType.ToString());
}
