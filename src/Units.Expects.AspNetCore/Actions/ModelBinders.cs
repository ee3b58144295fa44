using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Units.Reflection;
using Units.Requests;

namespace Units.Actions;

/// <summary>Sees to it that MVC fills in a model's declared properties through setters that check.</summary>
internal sealed class ModelBinders : IModelBinderProvider
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context)
    {
        // Start-up knows nothing of a model that an action gives to TryUpdateModelAsync.
        var model = context.Metadata;
        UnwovenModels.Refuse(model.ModelType);
        if (model is not { IsReadOnly: false, ModelType.IsInterface: true, ContainerType: { } owner, PropertyName: { } name })
        {
            return null;
        }

        var isDeclared = ModelUnits.Of(ModelUnits.FindProperty(owner, name), UnitRegistry.Default) is not null;
        return isDeclared && new CollectionModelBinderProvider().GetBinder(context) is { } binder ? new NewListBinder(binder) : null;
    }

    /// <summary>Binds into a new list. MVC would fill the getter's, and drop the values in silence if that is read-only.</summary>
    private sealed class NewListBinder(IModelBinder binder) : IModelBinder
    {
        public Task BindModelAsync(ModelBindingContext bindingContext)
        {
            bindingContext.Model = null;
            return binder.BindModelAsync(bindingContext);
        }
    }
}
