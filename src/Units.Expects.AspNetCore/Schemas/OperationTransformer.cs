using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Units.Actions;
using Units.Declarations;
using Units.Requests;

namespace Units.Schemas;

/// <summary>Shows the declared units of an action or a handler, each with an example.</summary>
internal sealed class OperationTransformer(EndpointContracts contracts) : IOpenApiOperationTransformer
{
    public Task TransformAsync(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellationToken)
    {
        var action = context.Description.ActionDescriptor;
        var handler = action.EndpointMetadata.OfType<MethodInfo>().FirstOrDefault();
        var contract = handler is null ? action.GetContract() : contracts.Of(handler);
        foreach (var parameter in context.Description.ParameterDescriptions)
        {
            Describe(parameter, DeclarationOf(parameter, contract), operation);
        }

        if (contract?.Declaration.At(Signature.ResultPosition) is { } result
            && operation.Responses?.GetValueOrDefault("200") is OpenApiResponse response)
        {
            var declared = new DeclaredUnit(result, contract.Declaration, contracts.Registry);
            response.Description = declared.Describe(response.Description is "OK" ? null : response.Description);
            AddExamples(response.Content, declared);
        }

        return Task.CompletedTask;
    }

    private static void AddExamples(IDictionary<string, OpenApiMediaType>? content, DeclaredUnit declared)
    {
        foreach (var format in content?.Values.Where(format => format.Examples is not { Count: > 0 }) ?? [])
        {
            // MVC describes a body that is one quantity by its text form.
            format.Example ??= declared.Example(isInJson: format.Schema is not OpenApiSchema { Type: JsonSchemaType.String });
        }
    }

    /// <summary>Describes a form's field. Where a form has several, each is in an object of its own.</summary>
    private static void DescribeField(IOpenApiSchema? form, string name, DeclaredUnit declared)
    {
        foreach (var part in form?.AllOf ?? [])
        {
            DescribeField(part, name, declared);
        }

        if (form?.Properties is not { } fields || !fields.TryGetValue(name, out var known))
        {
            return;
        }

        // A handler's field has the JSON schema that all quantities share, though a form holds only text.
        var field = known is OpenApiSchema { OneOf: null } own ? own : new OpenApiSchema { Type = JsonSchemaType.String };
        field.Description = declared.Describe(field.Description);
        field.Examples ??= declared.Example(isInJson: false) is { } example ? [example] : null;
        fields[name] = field;
    }

    private static void Describe(ApiParameterDescription parameter, DeclaredUnit? declared, OpenApiOperation operation)
    {
        if (declared is null)
        {
            return;
        }

        if (parameter.Source == BindingSource.Body && operation.RequestBody is OpenApiRequestBody body)
        {
            body.Description = declared.Describe(body.Description);
            AddExamples(body.Content, declared);
        }
        else if (parameter.Source == BindingSource.Form || parameter.Source == BindingSource.FormFile)
        {
            // Minimal APIs call every field of a form a file.
            foreach (var form in operation.RequestBody?.Content?.Values.Select(format => format.Schema).Distinct() ?? [])
            {
                DescribeField(form, parameter.Name, declared);
            }
        }
        else if (operation.Parameters?.FirstOrDefault(found => found.Name == parameter.Name) is OpenApiParameter text)
        {
            text.Description = declared.Describe(text.Description);
            declared.Constrain(text.Schema);
            text.Example ??= text.Examples is { Count: > 0 } ? null : declared.Example(isInJson: false);
        }
    }

    /// <summary>What is declared for a parameter, or for the property that stands for one.</summary>
    private DeclaredUnit? DeclarationOf(ApiParameterDescription parameter, EndpointContract? contract)
    {
        var info = (parameter.ParameterDescriptor as IParameterInfoParameterDescriptor)?.ParameterInfo;
        var property = parameter.ModelMetadata is { ContainerType: { } model, PropertyName: { } name }
            ? ModelUnits.FindProperty(model, name)
            : info?.Member as PropertyInfo;
        if (property is not null)
        {
            return DeclaredUnit.Of(property, contracts.Registry);
        }

        var slot = info is null ? null : contract?.Declaration.At(info.Position) ?? ModelUnits.OfValidated(info, info.ParameterType);
        return slot is null ? null : new(slot, contract?.Declaration, contracts.Registry);
    }
}
