using Units.Declarations;
using Units.Reflection;

namespace Units.Requests;

/// <summary>Refuses a model that a request would fill in unchecked. It is made with <c>new</c>, so no proxy sees that.</summary>
internal static class BoundModels
{
    /// <summary>A generic class can have properties of ever new types, so the search needs an end.</summary>
    private const int MostTypes = 1000;

    /// <exception cref="DeclarationError">The type, or one within it, has a declared setter that is not woven.</exception>
    public static void RequireWoven(Type model)
    {
        HashSet<Type> seen = [];
        for (var pending = new Queue<Type>([model]); pending.TryDequeue(out var type) && seen.Count < MostTypes;)
        {
            if (!seen.Add(type))
            {
                continue;
            }

            RequireWovenSetters(type);
            PartsOf(type).ToList().ForEach(pending.Enqueue);
        }
    }

    private static void RequireWovenSetters(Type type)
    {
        var unwoven = MethodFamily.DeclaredIn(type, type).FirstOrDefault(family =>
            !family.IsWoven && family.Implementation is { IsAbstract: false, Name: ['s', 'e', 't', '_', ..] });
        if (unwoven is not null)
        {
            throw new DeclarationError(
                $"{MethodTitle.Of(type.Name, unwoven.Entry.Name)} is bound from requests, where only woven code can check "
                + "a property. Reference Units.Expects.Fody in its project.");
        }
    }

    private static IEnumerable<Type> PartsOf(Type type)
    {
        if (type.HasElementType)
        {
            return [type.GetElementType()!];
        }

        var isFrameworks = type.Namespace?.Split('.')[0] is "System" or "Microsoft";
        var properties = isFrameworks ? [] : type.GetProperties().Select(property => property.PropertyType);
        return type.GenericTypeArguments.Concat(properties);
    }
}
