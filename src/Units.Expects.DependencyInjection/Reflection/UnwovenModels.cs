using System.Collections.Concurrent;
using System.Reflection;
using Units.CompilerServices;
using Units.Declarations;

namespace Units.Reflection;

/// <summary>Refuses a model that would be filled in unchecked. It is made with <c>new</c>, so no proxy sees that.</summary>
internal static class UnwovenModels
{
    private const string Requests = "requests";

    private static readonly ConcurrentDictionary<Type, string?> UncheckedByModel = new();

    /// <exception cref="DeclarationError">The type, or one within it, has a declaration that is not woven.</exception>
    public static void Refuse(Type model) => Refuse(UncheckedByModel.GetOrAdd(model, FindUncheckedWithin), Requests);

    /// <summary>The same for a property of a controller or a page that is bound, and for what it holds.</summary>
    public static void Refuse(PropertyInfo property)
    {
        var isUnchecked = property.SetMethod is { } setter && MethodFamily.Of(setter, property.ReflectedType!) is { IsWoven: false };
        Refuse(isUnchecked ? $"{property.ReflectedType!.Name}.{property.Name}" : null, Requests);
        Refuse(property.PropertyType);
    }

    /// <summary>The same for a type of options. It is not remembered, which would pin a plugin.</summary>
    public static void RefuseOptions(Type options) => Refuse(FindUncheckedWithin(options), "settings");

    private static void Refuse(string? member, string source)
    {
        if (member is not null)
        {
            throw new DeclarationError(
                $"{member} is bound from {source}, where only woven code can check it. Reference Units.Expects.Fody in its project.");
        }
    }

    private static string? FindUncheckedWithin(Type model) => ModelTypes.Within(model)
        .Where(type => !type.IsInterface && !type.ContainsGenericParameters)
        .Select(type => FindUncheckedProperty(type) ?? FindUncheckedConstructor(type))
        .FirstOrDefault(member => member is not null);

    private static string? FindUncheckedProperty(Type type)
    {
        var unwoven = MethodFamily.DeclaredIn(type, type).FirstOrDefault(family =>
            family is { IsWoven: false, Implementation.IsAbstract: false } && IsFilledIn(family.Implementation, type));
        return unwoven is null ? null : MethodTitle.Of(type.Name, unwoven.Entry.Name);
    }

    /// <summary>Whether a method is a setter, or the getter of a property that a constructor fills.</summary>
    private static bool IsFilledIn(MethodInfo accessor, Type type)
    {
        if (ReflectedSignatures.PropertyOf(accessor) is not { } property)
        {
            return false;
        }

        if (accessor.ReturnType == typeof(void))
        {
            return true;
        }

        return property.SetMethod is null && ModelTypes.ConstructorFills(property, type);
    }

    private static string? FindUncheckedConstructor(Type type) => type.GetConstructors()
        .Where(constructor => !constructor.IsDefined(typeof(WovenAttribute)))
        .Where(constructor => constructor.GetParameters().Any(parameter => ReflectedSignatures.MentionsUnits(parameter.ParameterType)))
        .Select(ReflectedSignatures.Of)
        .FirstOrDefault(signature => signature.IsAnnotated)?.Title;
}
