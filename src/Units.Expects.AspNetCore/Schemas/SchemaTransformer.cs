using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Units.CompilerServices;
using Units.Requests;

namespace Units.Schemas;

/// <summary>Gives our types their schemas, and a model's declared properties their units.</summary>
internal sealed class SchemaTransformer(EndpointContracts contracts) : IOpenApiSchemaTransformer
{
    /// <summary>Where the framework keeps the name under which it shares a schema. One with none stays in its place.</summary>
    private const string SchemaId = "x-schema-id";

    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        Fill(schema, context.JsonTypeInfo.Type);
        AddElements(schema, context);
        AddRequired(schema, context.JsonTypeInfo);
        if (context.JsonPropertyInfo is { } property
            && property.PropertyType == context.JsonTypeInfo.Type
            && property.AttributeProvider is PropertyInfo member
            && DeclaredUnit.Of(member, contracts.Registry, property.AssociatedParameter?.AttributeProvider) is { } declared)
        {
            Describe(schema, declared);
        }

        return Task.CompletedTask;
    }

    private static void Fill(OpenApiSchema schema, Type type)
    {
        // One that has a type is that of a parameter which is bound from text.
        if (schema.Type is not null || schema.OneOf is not null || TypeSchemas.Of(type) is not { } ours)
        {
            return;
        }

        schema.Description ??= ours.Description;
        schema.Type = ours.Type;
        schema.OneOf = ours.OneOf;
        schema.Properties = ours.Properties;
        schema.Required = ours.Required;
        schema.AdditionalProperties = ours.AdditionalProperties;
        schema.AdditionalPropertiesAllowed = ours.AdditionalPropertiesAllowed;
        schema.Examples = ours.Examples;
    }

    /// <summary>The framework knows nothing of a property that is required because its limits exclude zero.</summary>
    private static void AddRequired(OpenApiSchema schema, JsonTypeInfo type)
    {
        var required = type.Properties
            .Where(property => property.AttributeProvider?.IsDefined(typeof(RequiredValueAttribute), inherit: true) == true)
            .Where(property => schema.Properties?.ContainsKey(property.Name) == true);
        foreach (var property in required)
        {
            (schema.Required ??= new HashSet<string>()).Add(property.Name);
        }
    }

    /// <summary>The framework leaves out the elements of a collection where it knows nothing of them.</summary>
    private static void AddElements(OpenApiSchema schema, OpenApiSchemaTransformerContext context)
    {
        if (context.JsonTypeInfo.ElementType is not { } type || TypeSchemas.Of(type) is not { } element)
        {
            return;
        }

        if (Nullable.GetUnderlyingType(type) is not null)
        {
            element.OneOf?.Add(new OpenApiSchema { Type = JsonSchemaType.Null });
        }

        var isText = context is { JsonPropertyInfo: null, ParameterDescription: { } given }
            && given.Source != BindingSource.Body;
        if (context.JsonTypeInfo.Kind == JsonTypeInfoKind.Enumerable)
        {
            schema.Items ??= isText ? new OpenApiSchema { Type = JsonSchemaType.String } : element;
        }
        else if (context.JsonTypeInfo.Kind == JsonTypeInfoKind.Dictionary)
        {
            schema.AdditionalProperties ??= element;
        }
    }

    private static void Describe(OpenApiSchema schema, DeclaredUnit declared)
    {
        // The unit is this property's, and must not get into the schema that all quantities share.
        schema.Metadata?.Remove(SchemaId);
        schema.Description = declared.Describe(schema.Description);
        if (declared.Example(isInJson: true) is not { } example)
        {
            return;
        }

        schema.Examples = [example];
        if (schema.OneOf?.FirstOrDefault(form => form.Type == JsonSchemaType.String) is OpenApiSchema text)
        {
            text.Examples = [declared.Example(isInJson: false)!];
        }
    }
}
