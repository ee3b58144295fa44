using System.Globalization;
using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Units.Declarations;
using Units.Requests;

namespace Units.Schemas;

/// <summary>Words a declared parameter, result or property for the readers of an OpenAPI document.</summary>
/// <param name="slot">What is declared.</param>
/// <param name="method">The declaration that it is part of, or null for a property.</param>
/// <param name="registry">The registry that reads the units.</param>
internal sealed class DeclaredUnit(Slot slot, Declaration? method, UnitRegistry registry)
{
    private const string MarkdownSigns = @"*_[]<>&~\";

    private readonly DeclaredRange _range = new(method, registry);

    private bool TakesPlainNumbers => slot.Plan.Leaves.Any(leaf => leaf.Shape.NumberWithin != NumberType.None);

    /// <summary>What a model's property declares or validates, or null.</summary>
    /// <param name="property">The property.</param>
    /// <param name="registry">The registry that reads the units.</param>
    /// <param name="parameter">The constructor's parameter that fills it, where a record has its validators.</param>
    public static DeclaredUnit? Of(PropertyInfo property, UnitRegistry registry, ICustomAttributeProvider? parameter = null)
    {
        var slot = ModelUnits.OfValidated(property, property.PropertyType)
            ?? ModelUnits.OfValidated(parameter, property.PropertyType)
            ?? ModelUnits.Of(property, registry);
        return slot is null ? null : new(slot, method: null, registry);
    }

    /// <summary>The declared unit after whatever the application's own description says.</summary>
    public string Describe(string? existing)
    {
        var sentences = slot.Plan.Specs.Select(spec => DescribeUnit(spec) + DescribeLimits(spec)).Distinct().Prepend(existing);
        return string.Join(" ", sentences.Where(sentence => !string.IsNullOrWhiteSpace(sentence)));
    }

    /// <summary>A value that would be accepted or given, or null where the declaration names no unit for one.</summary>
    /// <param name="isInJson">Whether it is in a body, and not in the text of a route, a query or a header.</param>
    public JsonNode? Example(bool isInJson) => ExampleOf(slot.Plan, isInJson);

    /// <summary>Puts the limits of a plain number into its schema.</summary>
    public void Constrain(IOpenApiSchema? schema)
    {
        if (schema is OpenApiSchema own && slot is { IsSingleValue: true, Plan.IsPlain: true })
        {
            _range.Constrain(own, slot.Plan.Specs.Single());
        }
    }

    /// <summary>A description is Markdown, in which <c>N*m*s</c> would lose its stars.</summary>
    private static string Verbatim(string text) => text.Any(MarkdownSigns.Contains) ? $"`{text}`" : text;

    private static string DescribeLimit(Limit limit, UnitSpec spec)
    {
        var takesDeclaredUnit = limit is { Parameter: null, Unit: null } && spec is { Kind: SpecKind.Unit, Text: not ("" or "1") };
        return $"{limit.Phrase} {Verbatim(takesDeclaredUnit ? $"{limit.Operand.Text} {spec.Text}" : limit.Operand.Text)}";
    }

    private string DescribeLimits(UnitSpec spec)
    {
        var conditions = spec.Limits.Select(limit => DescribeLimit(limit, spec)).Concat(slot.Options.Finite ? ["finite"] : []).ToList();
        var subject = slot.IsSingleValue || slot.Plan.Shape.Kind is ShapeKind.Other or ShapeKind.Nullable ? "It" : "Each value";
        var verb = slot.IsOutput ? "is" : "must be";
        return conditions.Count == 0 ? "" : $" {subject} {verb} {string.Join(" and ", conditions)}.";
    }

    private string DescribeUnit(UnitSpec spec) => spec.Kind switch
    {
        _ when slot.Plan.Shape.Name.TrimEnd('?') == nameof(TimeSpan) => "A duration.",
        SpecKind.Unit when spec.Text is "" or "1" => "A plain ratio.",
        SpecKind.Unit when slot.IsOutput || TakesPlainNumbers => $"In {Verbatim(spec.Text)}.",
        SpecKind.Unit => $"In {Verbatim(spec.Text)}, or any unit that converts to it.",
        SpecKind.Dimension => $"In any unit of {Verbatim(spec.Text)}.",
        SpecKind.Relation => $"In the unit {Verbatim(spec.Text[1..].Trim())}, where a name stands for one unit throughout the operation.",
        SpecKind.Dataset => $"With the variables {Verbatim(spec.Text)}.",
        _ => "In any unit.",
    };

    private JsonNode? ExampleOf(Plan plan, bool isInJson) => plan.Shape.Kind switch
    {
        ShapeKind.Nullable => ExampleOf(plan.Element, isInJson),
        ShapeKind.Tuple or ShapeKind.Dictionary or ShapeKind.Dataset => null,
        _ when plan.Spec is null => ExampleOf(plan.Element, isInJson) is { } element ? new JsonArray(element) : null,
        ShapeKind.Number => _range.ExampleFor(plan.Spec),
        _ when plan.Shape.IsGrid => null,
        _ when plan.Shape.IsSeries => new JsonArray(_range.ExampleFor(plan.Spec)),
        _ when plan.Shape.HoldsUnit => ExampleIn(_range.UnitOf(plan.Spec), _range.ExampleFor(plan.Spec), plan.Shape.Kind, isInJson),
        _ => null,
    };

    private static JsonNode? ExampleIn(Unit? unit, double number, ShapeKind kind, bool isInJson)
    {
        if (unit?.ToString("~D", CultureInfo.InvariantCulture) is not { } text)
        {
            return null;
        }

        return (kind, isInJson) switch
        {
            (ShapeKind.Measurement, true) => new JsonObject { ["value"] = number, ["uncertainty"] = 0.1, ["unit"] = text },
            (ShapeKind.Measurement, false) => UrlText.Of(new Measurement(number, 0.1, unit)),
            (ShapeKind.Quantity or ShapeKind.Magnitude, true) => new JsonObject { ["value"] = number, ["unit"] = text },
            (ShapeKind.Quantity or ShapeKind.Magnitude, false) => UrlText.Of(new Quantity(number, unit)),
            (ShapeKind.DataArray, false) => null,
            (ShapeKind.DataArray, true) => new JsonObject
            {
                ["values"] = new JsonArray(number),
                ["unit"] = text,
                ["dimensions"] = new JsonArray("x"),
                ["shape"] = new JsonArray(1),
            },
            (_, true) => new JsonObject { ["values"] = new JsonArray(number), ["unit"] = text },
            _ => FormattableString.Invariant($"[{number}] {text}"),
        };
    }
}
