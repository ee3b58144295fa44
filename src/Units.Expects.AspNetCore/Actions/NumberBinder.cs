using Microsoft.AspNetCore.Mvc.ModelBinding;
using Units.CompilerServices;
using Units.Requests;

namespace Units.Actions;

/// <summary>Binds a declared <c>double</c> or <c>float</c> as C# would: a quantity is converted, and a number is not.</summary>
internal sealed class NumberBinder : IModelBinder
{
    /// <summary>The rule of a parameter that is one plain number in a fixed unit, or null.</summary>
    public static Rule? RuleFor(string parameter, EndpointContract contract) => contract.NumberRules.GetValueOrDefault(parameter);

    public Task BindModelAsync(ModelBindingContext bindingContext) => QuantityBinder.Bind(bindingContext, (text, culture) =>
    {
        var contract = bindingContext.ActionContext.ActionDescriptor.GetContract()!;
        var number = InDeclaredUnit(Quantity.Parse(text, culture), RuleFor(bindingContext.ModelMetadata.Name!, contract)!);
        return bindingContext.ModelMetadata.UnderlyingOrModelType == typeof(float) ? (float)number : (object)number;
    });

    private static double InDeclaredUnit(Quantity given, Rule rule)
    {
        if (given.IsBare)
        {
            return given.Magnitude;
        }

        var state = default(CallState);
        var converted = rule.Check(given, ref state);
        state.ThrowIfFailed();
        return converted.Magnitude;
    }
}
