using System.Reflection;
using Units.Declarations;
using Units.Reflection;

namespace Units.Requests;

/// <summary>Finds what is declared for a property of a model.</summary>
internal static class ModelUnits
{
    /// <summary>The property's own or inherited declaration, or else that of the constructor's parameter that fills it.</summary>
    public static Slot? Of(PropertyInfo? property, UnitRegistry registry)
    {
        if (property is null || !ReflectedSignatures.MentionsUnits(property.PropertyType))
        {
            return null;
        }

        var accessor = (property.SetMethod ?? property.GetMethod)!;
        if (MethodFamily.Of(accessor, property.ReflectedType!)?.Read(accessor, registry, out _) is { Slots: [var value] })
        {
            return value;
        }

        return property.DeclaringType!.GetConstructors()
            .Select(constructor => Declaration.Read(ReflectedSignatures.Of(constructor), [], registry.Catalogue, out _))
            .SelectMany(declaration => declaration?.Inputs ?? [])
            .FirstOrDefault(slot => property.Name.Equals(slot.Name, StringComparison.OrdinalIgnoreCase));
    }
}
