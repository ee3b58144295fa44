using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Units.Reflection;

namespace Units.Requests;

/// <summary>Has a JSON body report all the properties of an object that are refused, and not only the first.</summary>
internal static class RefusedProperties
{
    private static readonly ConditionalWeakTable<object, List<UnitError>> ByOwner = [];

    public static void CollectIn(JsonSerializerOptions options) =>
        options.TypeInfoResolver = options.TypeInfoResolver?.WithAddedModifier(Collect);

    private static void Collect(JsonTypeInfo type)
    {
        // A struct has no identity by which to keep its errors.
        var properties = type.Properties
            .Where(property => property.Set is not null && ReflectedSignatures.MentionsUnits(property.PropertyType))
            .ToList();
        if (properties.Count == 0 || type.Type.IsValueType)
        {
            return;
        }

        properties.ForEach(property => property.Set = Deferring(property.Set!));
        type.OnDeserialized = ThrowIfAnyWasRefused + type.OnDeserialized;
    }

    private static Action<object, object?> Deferring(Action<object, object?> set) => (owner, value) =>
    {
        try
        {
            set(owner, value);
        }
        catch (UnitError error) when (error.IsAboutInput)
        {
            ByOwner.GetOrCreateValue(owner).AddRange(error.Errors);
        }
    };

    private static void ThrowIfAnyWasRefused(object owner)
    {
        if (ByOwner.Remove(owner, out var errors))
        {
            throw UnitError.Combine($"{owner.GetType().Name}: its properties were given the wrong units.", errors);
        }
    }
}
