using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Units.Requests;

namespace Units.Schemas;

/// <summary>The JSON format of our types as schemas. OpenAPI cannot look into a converter, and would allow anything.</summary>
internal static class TypeSchemas
{
    /// <summary>The schema, or null for a type that is not ours.</summary>
    public static OpenApiSchema? Of(Type type)
    {
        var value = RequestText.WithoutNull(type);
        var isOurs = value.Assembly == typeof(Quantity).Assembly || value.Assembly == typeof(Magnitude).Assembly;
        return isOurs ? Named(value.Name) : null;
    }

    private static OpenApiSchema? Named(string name) => name switch
    {
        nameof(Quantity) or nameof(Magnitude) =>
            ObjectOrText("A number with its unit.", "12.5 km/h", ("value", Number()), ("unit", UnitText())),
        nameof(Measurement) => ObjectOrText(
            "A number with its uncertainty and its unit.",
            "20.0(5) m",
            ("value", Number()),
            ("uncertainty", Number()),
            ("unit", UnitText())),
        nameof(QuantityArray) or nameof(Magnitudes) => Series(),
        nameof(DataArray) => LabelledArray(),
        nameof(Dataset) => ByName("Series and grids by their names.", WithDimensions(Variable())),
        nameof(Unit) => Text("A unit.", "km / h"),
        nameof(Dimension) => Text("A dimension.", "[length] / [time]"),
        _ => null,
    };

    private static OpenApiSchema Text(string description, string example) =>
        new() { Type = JsonSchemaType.String, Description = description, Examples = [JsonValue.Create(example)] };

    /// <summary>JSON has no numbers for NaN and the infinities, so those are text.</summary>
    private static OpenApiSchema Number() => new()
    {
        Type = JsonSchemaType.Number | JsonSchemaType.String,
        Format = "double",
        Pattern = @"^(NaN|-?Infinity|-?\d+(\.\d+)?([eE][+-]?\d+)?)$",
    };

    private static OpenApiSchema UnitText() =>
        new() { Type = JsonSchemaType.String | JsonSchemaType.Null, Description = "The unit, or null for a bare number." };

    private static OpenApiSchema Fields(params (string Name, OpenApiSchema Schema)[] fields) => new()
    {
        Type = JsonSchemaType.Object,
        Properties = fields.ToDictionary(field => field.Name, IOpenApiSchema (field) => field.Schema),
        Required = fields.Select(field => field.Name).ToHashSet(),
        AdditionalPropertiesAllowed = false,
    };

    private static OpenApiSchema ObjectOrText(
        string description, string example, params (string, OpenApiSchema)[] fields)
    {
        var text = Text("As text, which only a request may have.", example);
        return new() { Description = description, OneOf = [Fields(fields), text] };
    }

    private static OpenApiSchema Series()
    {
        var value = Number();
        value.Type |= JsonSchemaType.Null;
        var series = Fields(("values", new() { Type = JsonSchemaType.Array, Items = value }), ("unit", UnitText()));
        series.Description = "Numbers in one unit.";
        return series;
    }

    private static OpenApiSchema Variable()
    {
        var variable = Series();
        variable.Properties!["attributes"] = ByName(description: null, new() { Type = JsonSchemaType.String });
        return variable;
    }

    private static OpenApiSchema WithDimensions(OpenApiSchema variable)
    {
        variable.Properties!["dimensions"] = ListOf(JsonSchemaType.String, "The names. The last varies fastest in the values.");
        variable.Properties["shape"] = ListOf(JsonSchemaType.Integer, "The length of each dimension.");
        return variable;

        static OpenApiSchema ListOf(JsonSchemaType type, string description) =>
            new() { Type = JsonSchemaType.Array, Description = description, Items = new OpenApiSchema { Type = type } };
    }

    private static OpenApiSchema LabelledArray()
    {
        var array = WithDimensions(Variable());
        array.Description = "A grid of numbers in one unit.";
        array.Required!.UnionWith(["dimensions", "shape"]);
        array.Properties!["coordinates"] = ByName("The labels of each dimension that has some.", Variable());
        return array;
    }

    private static OpenApiSchema ByName(string? description, OpenApiSchema each) =>
        new() { Type = JsonSchemaType.Object, Description = description, AdditionalProperties = each };
}
