using System.Globalization;
using System.Text.Json.Nodes;
using Units.Contracts;
using Units.Declarations;
using Units.Requests;

namespace Units.Schemas;

/// <summary>Words a declared parameter, result or property for the readers of an OpenAPI document.</summary>
internal sealed class DeclaredUnit(Slot slot, UnitRegistry registry)
{
    private const string MarkdownSigns = @"*_[]<>&~\";

    /// <summary>The declared unit after whatever the application's own description says.</summary>
    public string Describe(string? existing)
    {
        var sentences = slot.Plan.Specs.Select(Describe).Distinct().Prepend(existing);
        return string.Join(" ", sentences.Where(sentence => !string.IsNullOrWhiteSpace(sentence)));
    }

    /// <summary>A value that would be accepted or given, or null where the declaration names no unit for one.</summary>
    /// <param name="isInJson">Whether it is in a body, and not in the text of a route, a query or a header.</param>
    public JsonNode? Example(bool isInJson) => ExampleOf(slot.Plan, isInJson);

    /// <summary>A description is Markdown, in which <c>N*m*s</c> would lose its stars.</summary>
    private static string Verbatim(string text) => text.Any(MarkdownSigns.Contains) ? $"`{text}`" : text;

    private string Describe(UnitSpec spec) => spec.Kind switch
    {
        SpecKind.Unit when spec.Text is "" or "1" => "A plain ratio.",
        SpecKind.Unit when slot.IsOutput || slot.Plan.IsPlain => $"In {Verbatim(spec.Text)}.",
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
        ShapeKind.Number => 1,
        _ when plan.Shape.IsGrid => null,
        _ when plan.IsPlain => new JsonArray(1),
        _ => ExampleIn(UnitOf(plan.Spec), plan.Shape.Kind, isInJson),
    };

    private static JsonNode? ExampleIn(Unit? unit, ShapeKind kind, bool isInJson)
    {
        if (unit?.ToString("~D", CultureInfo.InvariantCulture) is not { } text)
        {
            return null;
        }

        return (kind, isInJson) switch
        {
            (ShapeKind.Measurement, true) => new JsonObject { ["value"] = 1, ["uncertainty"] = 0.1, ["unit"] = text },
            (ShapeKind.Measurement, false) => UrlText.Of(new Measurement(1, 0.1, unit)),
            (ShapeKind.Quantity or ShapeKind.Magnitude, true) => new JsonObject { ["value"] = 1, ["unit"] = text },
            (ShapeKind.Quantity or ShapeKind.Magnitude, false) => UrlText.Of(new Quantity(1, unit)),
            (ShapeKind.DataArray, false) => null,
            (ShapeKind.DataArray, true) => new JsonObject
            {
                ["values"] = new JsonArray(1),
                ["unit"] = text,
                ["dimensions"] = new JsonArray("x"),
                ["shape"] = new JsonArray(1),
            },
            (_, true) => new JsonObject { ["values"] = new JsonArray(1), ["unit"] = text },
            _ => $"[1] {text}",
        };
    }

    private Unit? UnitOf(UnitSpec spec) => spec.Kind switch
    {
        SpecKind.Unit => registry.ParseUnit(spec.Text),
        SpecKind.Dimension => Requirement.BaseUnitsOf(spec.Text, registry),
        _ => null,
    };
}
