using Microsoft.AspNetCore.Mvc.ModelBinding;
using Units.Requests;

namespace Units.Actions;

/// <summary>Binds text to a quantity, a magnitude or a measurement. Unlike MVC's own binder, it names a fault.</summary>
internal sealed class QuantityBinder : IModelBinderProvider, IModelBinder
{
    public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
        RequestText.CanRead(context.Metadata.ModelType) ? this : null;

    public Task BindModelAsync(ModelBindingContext bindingContext) =>
        Bind(bindingContext, (text, culture) => RequestText.Read(bindingContext.ModelType, text, culture));

    /// <summary>Binds the request's text, if it has any. The reader throws a <see cref="UnitError"/> to refuse it.</summary>
    public static Task Bind(ModelBindingContext context, Func<string, IFormatProvider, object> read)
    {
        var given = context.ValueProvider.GetValue(context.ModelName);
        if (given.FirstValue is not { } text)
        {
            return Task.CompletedTask;
        }

        context.ModelState.SetModelValue(context.ModelName, given);
        try
        {
            var isNull = string.IsNullOrWhiteSpace(text) && context.ModelMetadata.IsNullableValueType;
            context.Result = ModelBindingResult.Success(isNull ? null : read(text, given.Culture));
        }
        catch (UnitError error)
        {
            context.ModelState.TryAddModelError(context.ModelName, error.Errors[0].Message);
        }

        return Task.CompletedTask;
    }
}
