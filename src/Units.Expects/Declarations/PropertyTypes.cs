namespace Units.Declarations;

/// <summary>Finds what a parameter could be declared as, and a property cannot.</summary>
internal static class PropertyTypes
{
    /// <summary>The cause and the remedy, or null.</summary>
    public static string? FindFault(Plan plan, MemberKind kind)
    {
        if (plan.IsPlain)
        {
            return $"the property is a {plan.Shape.Name}, which has no unit to check. "
                + "Make it a Magnitude, which reads as a double, Magnitudes for a series, or a DataArray for a grid. "
                + TypeShape.UseUnitAttribute;
        }

        if (plan.Specs.FirstOrDefault(spec => spec.Kind == SpecKind.Relation) is { } relation)
        {
            return $"the property is set on its own, so '{relation.Text}' has nothing to relate it to. Declare a unit.";
        }

        // A record's parameter may be any collection, and what 'with' puts in its place is checked as the argument was.
        var writable = plan.Shapes.FirstOrDefault(shape => shape.IsWritable || shape.Kind == ShapeKind.Span);
        if (writable is null || kind == MemberKind.PositionalProperty)
        {
            return null;
        }

        return $"the elements of a {writable.Name} could change without the property being set, and go unchecked. "
            + "Use QuantityArray, IReadOnlyList, ImmutableArray or IReadOnlyDictionary.";
    }
}
