using System.Reflection;
using System.Runtime.CompilerServices;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>Decides whether a proxy can stand in for an existing object of a class.</summary>
/// <remarks>The members that it cannot override run on the proxy's own fields, and not on the object's.</remarks>
internal static class ClassState
{
    /// <summary>The fields that never change, so that a copy in the proxy stays true.</summary>
    public static FieldInfo[] FixedFields(Type type) => [.. FieldsOf(type).Where(field => field.IsInitOnly)];

    /// <summary>The name of a member that would see or change the proxy's state in place of the object's, or null.</summary>
    public static string? FindStray(Type type)
    {
        var changingFields = FieldsOf(type).Where(field => !field.IsInitOnly).ToList();
        if (changingFields.Count == 0)
        {
            return null;
        }

        var methods = MethodSlot.TypeAndBases(type)
            .Where(level => level != typeof(object))
            .SelectMany(level => level.GetMethods(MethodSlot.OwnInstanceMembers));
        return methods.FirstOrDefault(IsStray)?.Name
            ?? changingFields.Find(field => !field.IsPrivate && !field.IsFamily)?.Name;
    }

    public static IEnumerable<FieldInfo> FieldsOf(Type type) =>
        MethodSlot.TypeAndBases(type).SelectMany(level => level.GetFields(MethodSlot.OwnInstanceMembers));

    private static bool IsStray(MethodInfo method)
    {
        var isForwarded = method.IsVirtual && !method.IsFinal && !method.IsAssembly;

        // A private virtual method is an explicit implementation, which callers reach through its interface.
        var isHidden = method.IsFamily || (method.IsPrivate && !method.IsVirtual);
        return !isForwarded && !isHidden && !IsGetterOfFixedField(method);
    }

    private static bool IsGetterOfFixedField(MethodInfo method)
    {
        var isAutomaticGetter = method.IsSpecialName
            && method.Name.StartsWith("get_", StringComparison.Ordinal)
            && method.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
        if (!isAutomaticGetter)
        {
            return false;
        }

        var property = method.Name["get_".Length..];
        var field = method.DeclaringType!.GetField($"<{property}>k__BackingField", MethodSlot.OwnInstanceMembers);
        return field is { IsInitOnly: true };
    }
}
