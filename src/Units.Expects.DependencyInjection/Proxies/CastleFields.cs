using System.Reflection;
using Castle.DynamicProxy;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>The one way to Castle's private fields, which another version of it may name otherwise.</summary>
internal static class CastleFields
{
    private const BindingFlags OwnMembers = MethodSlot.OwnInstanceMembers | BindingFlags.Static;

    private static readonly Assembly Castle = typeof(ProxyUtil).Assembly;

    /// <summary>A field of a class that Castle has or generates, or of one of its bases.</summary>
    /// <exception cref="DeclarationError">There is no such field.</exception>
    public static FieldInfo Of(Type owner, string name) =>
        MethodSlot.TypeAndBases(owner).Select(level => level.GetField(name, OwnMembers)).OfType<FieldInfo>().FirstOrDefault()
        ?? throw Missing(name);

    /// <summary>The value of a static field, in a class that is named from the namespace <c>Castle.DynamicProxy</c> on.</summary>
    /// <exception cref="DeclarationError">There is no such field, or it is not of this type.</exception>
    public static T ReadStatic<T>(string owner, string name)
        where T : class => Read<T>(Castle.GetType($"Castle.DynamicProxy.{owner}") ?? throw Missing(name), name, instance: null);

    /// <summary>The value of a field in one of Castle's objects.</summary>
    /// <exception cref="DeclarationError">There is no such field, or it is not of this type.</exception>
    public static T Read<T>(object instance, string name)
        where T : class => Read<T>(instance.GetType(), name, instance);

    private static T Read<T>(Type owner, string name, object? instance)
        where T : class => Of(owner, name).GetValue(instance) as T ?? throw Missing(name);

    private static DeclarationError Missing(string name) =>
        new($"This version of Castle.Core lacks the private field '{name}', which proxies need. "
            + $"Use Castle.Core 5.2.1 or a newer Units.Expects.DependencyInjection, {Refusals.OrWeave}");
}
