using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.Options;
using Units.CompilerServices;
using Units.Reflection;
using Units.Requests;

namespace Units.Actions;

/// <summary>Adds the binders and filters to MVC. A wrong declaration on an action stops start-up.</summary>
internal sealed class MvcSetup(EndpointContracts contracts)
    : IPostConfigureOptions<MvcOptions>, IPostConfigureOptions<RazorPagesOptions>,
        IApplicationModelConvention, IPageApplicationModelConvention
{
    public void PostConfigure(string? name, RazorPagesOptions options) => options.Conventions.Add(this);

    public void PostConfigure(string? name, MvcOptions options)
    {
        // The binders for bodies, services and a parameter's own choice come earlier, and keep their turn.
        var general = options.ModelBinderProviders.TakeWhile(provider => provider is not SimpleTypeModelBinderProvider);
        var position = general.Count();
        options.ModelBinderProviders.Insert(position, new QuantityBinder());
        options.ModelBinderProviders.Insert(position, new ModelBinders());
        options.ModelMetadataDetailsProviders.Add(new ModelValidation());
        options.ModelValidatorProviders.Add(new ModelValidation());
        options.Filters.Add(new BindingFilter());
        options.Filters.Add(new RefusalFilter());
        options.Conventions.Add(this);
    }

    public void Apply(ApplicationModel application)
    {
        foreach (var controller in application.Controllers)
        {
            // Release 1.0 did not mark its overloads as no actions.
            var overloads = controller.Actions.Where(action => action.Attributes.OfType<OverloadOfAttribute>().Any());
            overloads.ToList().ForEach(overload => controller.Actions.Remove(overload));
            controller.Actions.ToList().ForEach(Apply);
            RefuseUnwoven(controller.ControllerProperties.Select(property => (property.PropertyInfo, property.BindingInfo)));
        }
    }

    public void Apply(PageApplicationModel model)
    {
        RefuseUnwoven(model.HandlerProperties.Select(property => (property.PropertyInfo, property.BindingInfo)));
        var parameters = model.HandlerMethods.SelectMany(handler => handler.Parameters);
        FromRequest(parameters).ForEach(parameter => UnwovenModels.Refuse(parameter.ParameterType));
    }

    private static List<ParameterModelBase> FromRequest(IEnumerable<ParameterModelBase> parameters) =>
        [.. parameters.Where(parameter => parameter.BindingInfo?.BindingSource?.IsFromRequest != false)];

    private static void RefuseUnwoven(IEnumerable<(PropertyInfo Property, BindingInfo? Binding)> properties)
    {
        foreach (var (property, binding) in properties)
        {
            if (binding is { BindingSource: null or { IsFromRequest: true } })
            {
                UnwovenModels.Refuse(property);
            }
        }
    }

    private void Apply(ActionModel action)
    {
        var bound = FromRequest(action.Parameters);
        bound.ForEach(parameter => UnwovenModels.Refuse(parameter.ParameterType));
        var bodies = bound.Where(parameter => parameter.BindingInfo?.BindingSource == BindingSource.Body);
        if (bodies.Any(body => ModelTypes.HasUnits(body.ParameterType)))
        {
            action.Filters.Add(new BodyFilter());
        }

        if (contracts.Of(action.ActionMethod, action.Controller.ControllerType) is not { } contract)
        {
            return;
        }

        action.Properties[typeof(EndpointContract)] = contract;
        if (!contract.IsSelfChecking)
        {
            action.Filters.Add(new ContractFilter(contract));
        }

        var numbers = action.Parameters.Where(parameter => NumberBinder.RuleFor(parameter.Name, contract) is not null);
        foreach (var parameter in numbers)
        {
            var binding = parameter.BindingInfo ??= new();
            if (binding.BinderType is null && binding.BindingSource?.IsGreedy != true)
            {
                binding.BinderType = typeof(NumberBinder);
            }
        }
    }
}
