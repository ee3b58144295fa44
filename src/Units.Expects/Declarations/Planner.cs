namespace Units.Declarations;

/// <summary>Lays a declared text over the type of one parameter or result.</summary>
internal sealed class Planner(string subject, bool isOutput, Problems problems)
{
    /// <summary>The plan, or null if the type cannot take the text, which is then reported.</summary>
    public Plan? For(TypeShape shape, Excerpt text) => For(shape, text, container: null);

    private static string? RemedyIfUnsuitable(ShapeKind type, UnitSpec spec) => (type, spec.Kind) switch
    {
        (ShapeKind.Dataset, _) when spec.LimitText is not null => "Give each variable its own limits, as in \"{speed: m/s >= 0}\".",
        (ShapeKind.Dataset, SpecKind.Dataset or SpecKind.Any) => null,
        (ShapeKind.Dataset, _) => "Declare its variables, as in \"{speed: m/s, temperature: degC}\".",
        (_, SpecKind.Dataset) => "Only a Dataset has variables. Declare one unit.",
        (_, SpecKind.Unit) when spec.Source.Items().Count > 1 =>
            "Only a tuple takes a list. Declare one unit, and give each parameter a string of its own.",
        (ShapeKind.Quantity or ShapeKind.QuantityArray or ShapeKind.DataArray or ShapeKind.Measurement, _) => null,
        (_, SpecKind.Unit or SpecKind.Relation) => null,
        _ => "Its number would be in no known unit. Declare a unit, or change the type to Quantity, QuantityArray or DataArray.",
    };

    private Plan? For(TypeShape shape, Excerpt text, ShapeKind? container)
    {
        // A sequence that cannot be checked as it is read is read once, into a list.
        if (shape.Kind == ShapeKind.Enumerable && !MayComeLater(container))
        {
            shape = shape with { Kind = ShapeKind.List };
        }

        if (!CanBeChecked(shape, container))
        {
            return Refuse(shape, text);
        }

        if (shape.HoldsUnit || shape.Kind == ShapeKind.Number || shape.IsSeries || shape.IsGrid)
        {
            return ForLeaf(shape, new UnitSpec(text));
        }

        return shape.Kind == ShapeKind.Tuple ? ForTuple(shape, text) : ForContainer(shape, text);
    }

    private bool CanBeChecked(TypeShape shape, ShapeKind? container)
    {
        // A span cannot outlive the call.
        if (shape.Kind == ShapeKind.Span)
        {
            return container is null && !isOutput;
        }

        return shape.IsDeferred ? MayComeLater(container) : shape.Kind != ShapeKind.Other;
    }

    /// <summary>
    /// An argument is checked whole before the body runs, so only a result can have values that come later.
    /// </summary>
    private bool MayComeLater(ShapeKind? container) =>
        isOutput && container is null or ShapeKind.Task or ShapeKind.ValueTask;

    private Plan? ForLeaf(TypeShape shape, UnitSpec spec)
    {
        if (RemedyIfUnsuitable(shape.Kind, spec) is not { } remedy)
        {
            return new(shape, spec, Parts: []);
        }

        problems.Add(
            ProblemKind.Unsuitable,
            spec.Whole,
            $"{subject} is a {shape.Name}, which cannot be declared '{spec.Whole.Text}'. {remedy}");
        return null;
    }

    /// <summary>The plan for a nullable, a collection, a task or a sequence, whose last part holds the values.</summary>
    private Plan? ForContainer(TypeShape shape, Excerpt text)
    {
        if (For(shape.Parts[^1], text, shape.Kind) is not { } element)
        {
            return null;
        }

        // Of the arrays of plain numbers, an overload can pass only a series or a grid, and those are leaves.
        if (element.IsPlain && shape.Kind is ShapeKind.Array or ShapeKind.Span)
        {
            return Refuse(shape, text);
        }

        return new(shape, Spec: null, shape.Kind == ShapeKind.Dictionary ? [null, element] : [element]);
    }

    private Plan? ForTuple(TypeShape shape, Excerpt text)
    {
        var items = text.Items();
        if (items is [{ Text: ['(', .., ')'] } bracketed])
        {
            items = bracketed.Inside().Items();
        }

        if (items.Count == shape.Width)
        {
            return ForElements(shape, items);
        }

        problems.Add(
            ProblemKind.Assignment,
            text,
            $"{subject} is a tuple of {shape.Width}, but '{text.Text}' lists {items.Count}. "
            + "Give each element a unit, or _ to leave it alone.");
        return null;
    }

    private Plan ForElements(TypeShape tuple, List<Excerpt> items)
    {
        return new(tuple, Spec: null, [.. tuple.Parts.Select(ForPart)]);

        Plan? ForPart(TypeShape part, int index)
        {
            if (index == TypeShape.TupleRest)
            {
                return ForElements(part, items.GetRange(index, items.Count - index));
            }

            return items[index].Text == "_" ? null : For(part, items[index], ShapeKind.Tuple);
        }
    }

    private Plan? Refuse(TypeShape shape, Excerpt text)
    {
        var suitable = isOutput
            ? "Quantity, Measurement, QuantityArray, DataArray or Dataset, or an array, list, dictionary, tuple or task of them"
            : "Magnitude, Quantity, Measurement, Magnitudes, QuantityArray, DataArray or Dataset, "
                + "or an array, list, sequence, dictionary or tuple of them";
        problems.Add(
            ProblemKind.Unsuitable,
            text,
            $"{subject} has the unit '{text.Text}', but a {shape.Name} cannot carry one here. "
            + $"Remove the unit, or use {suitable}. {TypeShape.UseUnitAttribute}");
        return null;
    }
}
