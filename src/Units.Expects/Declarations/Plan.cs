namespace Units.Declarations;

/// <summary>How a declaration applies to a type: by a spec of its own, or by a plan for each part of a container.</summary>
/// <param name="Shape">The type.</param>
/// <param name="Spec">What is declared, where the type takes a unit itself.</param>
/// <param name="Parts">One plan for each part of the type; null for a part that is left alone.</param>
internal sealed record Plan(TypeShape Shape, UnitSpec? Spec, IReadOnlyList<Plan?> Parts)
{
    /// <summary>The plans that have a spec.</summary>
    public IEnumerable<Plan> Leaves => Spec is not null ? [this] : Parts.SelectMany(part => part?.Leaves ?? []);

    /// <summary>The type, and all those within it that are checked.</summary>
    public IEnumerable<TypeShape> Shapes => Parts.SelectMany(part => part?.Shapes ?? []).Prepend(Shape);

    /// <summary>Everything that is declared within it.</summary>
    public IEnumerable<UnitSpec> Specs => Leaves.Select(leaf => leaf.Spec!);

    /// <summary>The kind of the value that is checked. An overload takes one of the library's types for declared numbers.</summary>
    public ShapeKind CheckedKind => this switch
    {
        { Shape.Kind: ShapeKind.Number } => ShapeKind.Quantity,
        { Spec: not null, Shape.IsSeries: true } => ShapeKind.QuantityArray,
        { Spec: not null, Shape.IsGrid: true } => ShapeKind.DataArray,
        _ => Shape.Kind,
    };

    /// <summary>The plan for what a container other than a tuple holds. Of a dictionary that is the values.</summary>
    public Plan Element => Parts[^1]!;

    /// <summary>A tuple's plans, one for each element, however long it is.</summary>
    public IEnumerable<Plan?> Elements => Parts.Count > TypeShape.TupleRest
        ? Parts.Take(TypeShape.TupleRest).Concat(Parts[TypeShape.TupleRest]!.Elements)
        : Parts;

    /// <summary>Whether the values are plain numbers, which only a generated overload can check.</summary>
    public bool IsPlain => Leaves.Any(leaf => !leaf.Shape.HoldsUnit);
}
