using System.Globalization;
using System.Reflection;
using Microsoft.AspNetCore.Http;
using Units.CompilerServices;
using Units.Declarations;
using Units.Requests;

namespace Units.Handlers;

/// <summary>Finds the fields of a form that a model's quantities could not take. The form's mapper only logs them.</summary>
internal static class FormFields
{
    public static IEnumerable<(string Key, string Message)> RefusedBy(Type model, IFormCollection form)
    {
        foreach (var (key, texts) in form)
        {
            if (PropertyAt(key, model) is { } property && FindFault(property, texts.ToString()) is { } message)
            {
                yield return (key, message);
            }
        }
    }

    /// <summary>The property that a key such as <c>Tanks[0].Level</c> leads to, or null.</summary>
    private static PropertyInfo? PropertyAt(string key, Type model)
    {
        PropertyInfo? property = null;
        Type? owner = model;
        foreach (var step in key.Split('.'))
        {
            var name = step.Split('[')[0];
            property = owner?.GetProperties()
                .FirstOrDefault(found => found.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            owner = name.Length == 0 ? owner : property?.PropertyType;
            if (name != step)
            {
                owner = owner?.GetElementType() ?? owner?.GenericTypeArguments.LastOrDefault();
            }
        }

        return property;
    }

    private static string? FindFault(PropertyInfo property, string text)
    {
        var isNull = text.Length == 0 && Nullable.GetUnderlyingType(property.PropertyType) is not null;
        if (isNull || !RequestText.CanRead(property.PropertyType))
        {
            return null;
        }

        try
        {
            var type = RequestText.WithoutNull(property.PropertyType);
            Check(property, type == typeof(Measurement)
                ? Measurement.Parse(text, CultureInfo.InvariantCulture).Value
                : Quantity.Parse(text, CultureInfo.InvariantCulture));
            return null;
        }
        catch (UnitError error) when (error is not DeclarationError)
        {
            return error.Errors[0].Message;
        }
    }

    // A model is woven, and so has the default registry. A relation says nothing of one value alone.
    private static void Check(PropertyInfo property, Quantity value)
    {
        if (ModelUnits.Of(property, UnitRegistry.Default) is not { } slot
            || slot.Plan.Specs.First() is not { Kind: not SpecKind.Relation } spec)
        {
            return;
        }

        var state = default(CallState);
        var setter = new RuleDeclaration(ValueRole.Setter, property.Name, Position: 0, spec.Text, slot.Options);
        new Contract(property.DeclaringType!.Name).Add(setter).Check(value, ref state);
        state.ThrowIfFailed();
    }
}
