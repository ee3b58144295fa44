using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Units.Requests;

namespace Units.Actions;

/// <summary>Keeps a client's bad or missing value from making MVC's validation throw, which would answer 500.</summary>
internal sealed class ModelValidation : IValidationMetadataProvider, IPropertyValidationFilter, IMetadataBasedModelValidatorProvider
{
    /// <summary>Validation reads every getter, and one that is computed throws if it needs a missing value.</summary>
    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        if (context.Key is { PropertyInfo: { } property, ContainerType: { } model }
            && MissingValues.MayBeIn(model)
            && MissingValues.IsComputed(property))
        {
            context.ValidationMetadata.PropertyValidationFilter ??= this;
        }
    }

    public bool ShouldValidateEntry(ValidationEntry entry, ValidationEntry parentEntry) => !new MissingValues().In(parentEntry.Model).Any();

    /// <summary>An attribute such as <c>[Range]</c> compares a value that may be in any unit.</summary>
    public void CreateValidators(ModelValidatorProviderContext context)
    {
        if (!RequestText.CanRead(context.ModelMetadata.ModelType))
        {
            return;
        }

        foreach (var item in context.Results.Where(item => item.Validator is not (null or Guarded)))
        {
            item.Validator = new Guarded(item.Validator!);
        }
    }

    /// <summary>It only wraps those of other providers.</summary>
    public bool HasValidators(Type modelType, IList<object> validatorMetadata) => false;

    private sealed class Guarded(IModelValidator validator) : IModelValidator
    {
        public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
        {
            try
            {
                return [.. validator.Validate(context)];
            }
            catch (DimensionalityError error)
            {
                return [new(memberName: null, error.Message)];
            }
        }
    }
}
