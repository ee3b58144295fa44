using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Units.CompilerServices;
using Units.Reflection;
using Units.Requests;

namespace Units.Actions;

/// <summary>Answers 400 once an action's arguments are bound, with what is unreadable and what is refused together.</summary>
internal sealed class BindingFilter : IActionFilter, IOrderedFilter
{
    /// <summary>Just before the filter of <c>[ApiController]</c>, which would answer with the unreadable alone.</summary>
    public int Order => -2001;

    public void OnActionExecuting(ActionExecutingContext context)
    {
        var isAnyUnreadable = !context.ModelState.IsValid && (HasUnboundQuantity(context) || HasMissingValue(context));
        var entries = RefusedProperties.TakeFrom(context.ModelState);
        if (entries.Count > 0)
        {
            ForgetUnmadeModels(context);
        }

        entries.AddRange(TakeRefusedJson(context));
        if (context.ActionDescriptor.GetContract() is { } contract)
        {
            var declared = context.ActionDescriptor.Parameters
                .Where(parameter => contract.Declaration.Inputs.Any(slot => slot.Name == parameter.Name))
                .ToLookup(parameter => IsUnreadable(parameter, context));
            var errors = context.CheckArguments(contract, out _);
            entries.AddRange(declared[false].SelectMany(parameter => EntriesFor(parameter, errors, context)));
            isAnyUnreadable |= declared[true].Any();
        }

        if (isAnyUnreadable || entries.Count > 0)
        {
            context.Result = context.Refuse(entries);
        }
    }

    public void OnActionExecuted(ActionExecutedContext context)
    {
    }

    private static bool HasUnboundQuantity(ActionExecutingContext context) =>
        QuantityBinder.HasFailed(context.HttpContext) || UnboundBodies(context).Any();

    private static IEnumerable<ParameterDescriptor> UnboundBodies(ActionExecutingContext context) =>
        context.ActionDescriptor.Parameters.Where(parameter =>
            parameter.BindingInfo?.BindingSource == BindingSource.Body
            && !context.ActionArguments.ContainsKey(parameter.Name)
            && ModelTypes.HasUnits(parameter.ParameterType));

    /// <summary>Validation has made the entries already, but only <c>[ApiController]</c> would answer with them.</summary>
    private static bool HasMissingValue(ActionExecutingContext context)
    {
        var arguments = context.ActionDescriptor.Parameters
            .Where(parameter => parameter.BindingInfo?.BindingSource?.IsFromRequest != false)
            .Select(parameter => context.ActionArguments.TryGetValue(parameter.Name, out var argument) ? argument : null);
        var properties = context.ActionDescriptor.BoundProperties.OfType<ControllerBoundPropertyDescriptor>()
            .Select(property => property.PropertyInfo.GetValue(context.Controller));
        return arguments.Concat(properties).OfType<object>().Any(model =>
            RequiredValues.IsMissing(model) || (MissingValues.MayBeIn(model.GetType()) && new MissingValues().In(model).Any()));
    }

    /// <summary>Ends the reading of a body. MVC keeps a refusal there under its object, and calls the whole body missing.</summary>
    private static IEnumerable<(string Key, string Message)> TakeRefusedJson(ActionExecutingContext context)
    {
        if (RequestBinding.Current is not { IsReadingModels: true } binding)
        {
            return [];
        }

        binding.IsReadingModels = false;
        if (binding.JsonError is not RefusedJson { Path: { } path } refused)
        {
            return [];
        }

        context.ModelState.Remove(path);
        UnboundBodies(context).ToList().ForEach(body => context.ModelState.Remove(KeyOf(body)));
        return refused.Entries;
    }

    /// <summary>MVC also calls a model missing whose constructor refused its arguments, which would mislead.</summary>
    private static void ForgetUnmadeModels(ActionExecutingContext context)
    {
        var unmade = context.ActionDescriptor.Parameters.Where(parameter =>
            !context.ActionArguments.ContainsKey(parameter.Name)
            && parameter.ParameterType.GetConstructors().Any(constructor => ReflectedSignatures.Of(constructor).IsAnnotated));
        foreach (var model in unmade)
        {
            context.ModelState.Remove(KeyOf(model));
        }
    }

    private static string KeyOf(ParameterDescriptor parameter) => parameter.BindingInfo?.BinderModelName ?? parameter.Name;

    // The errors of a body are kept under their paths, and not under its parameter.
    private static bool IsUnreadable(ParameterDescriptor parameter, ActionExecutingContext context) =>
        parameter.BindingInfo?.BindingSource == BindingSource.Body
            ? !context.ModelState.IsValid && !context.ActionArguments.ContainsKey(parameter.Name)
            : context.ModelState.GetFieldValidationState(KeyOf(parameter)) == ModelValidationState.Invalid;

    private static IEnumerable<(string Key, string Message)> EntriesFor(
        ParameterDescriptor parameter, IReadOnlyList<UnitError> errors, ActionExecutingContext context)
    {
        var isGiven = context.ActionArguments.ContainsKey(parameter.Name);
        return errors
            .Where(error => error.ParameterName == parameter.Name)
            .Select(error => (KeyOf(parameter), isGiven ? error.Message : RequestText.Missing));
    }
}
