namespace Units.Declarations;

/// <summary>The checks of one declaration, and their order. The weaver, the generator and the proxy only render it.</summary>
/// <remarks>
/// A call checks the <see cref="Inputs"/> and throws for all that are refused, runs the body, and does the same for the
/// <see cref="Outputs"/>. Code that can be inlined takes <see cref="Scalars"/> and <see cref="OtherInputs"/> for the inputs.
/// </remarks>
internal sealed class CheckTree
{
    public CheckTree(Declaration declaration)
    {
        Title = declaration.Signature.Title;
        Inputs = [.. declaration.Inputs.Select(CheckOf)];
        Outputs = [.. declaration.Outputs.Select(CheckOf)];
        Scalars = [.. Inputs.Where(IsScalar).Select(input => new ScalarCheck(input.Slot, (RuleDeclaration)input.Checker))];
        OtherInputs = [.. Inputs.Where(input => !IsScalar(input))];
    }

    /// <summary>What messages call the method.</summary>
    public string Title { get; }

    public IReadOnlyList<ValueCheck> Inputs { get; }

    public IReadOnlyList<ValueCheck> Outputs { get; }

    public IReadOnlyList<ScalarCheck> Scalars { get; }

    public IReadOnlyList<ValueCheck> OtherInputs { get; }

    /// <summary>Whether the common way through needs no state. A result then goes through <see cref="RuntimeMethods.Return"/>.</summary>
    public bool HasOnlyScalars => OtherInputs.Count == 0 && Outputs.All(IsScalar);

    /// <summary>The check of one value, wherever that is met.</summary>
    public static ValueCheck CheckOf(Slot slot)
    {
        var plan = slot.PlanAsPassed;
        if (slot.IsRequired)
        {
            return new(slot, plan, RuleOf(slot, plan.Spec!), RuntimeMethods.RequiredCheckFor(plan.CheckedKind)!);
        }

        if (plan.Spec is { } spec)
        {
            var isQuantityResult = slot.IsOutput && plan.CheckedKind == ShapeKind.Quantity;
            var apply = isQuantityResult ? RuntimeMethods.Attach : RuntimeMethods.CheckFor(plan.CheckedKind);
            return new(slot, plan, RuleOf(slot, spec), apply);
        }

        // A combination is a delegate, which the JIT does not inline.
        if (plan.Shape.Kind == ShapeKind.Nullable && RuntimeMethods.NullableCheckFor(plan.Element.CheckedKind) is { } check)
        {
            return new(slot, plan, RuleOf(slot, plan.Element.Spec!), check);
        }

        var combination = CombinationOf(slot, plan);
        if (slot is { IsPartOfRecord: true, IsOutput: false } && plan.Shape.IsCollection)
        {
            combination = new(RuntimeMethods.KeepOrigin, [new(plan.Shape, plan) { IsContainer = true }], [combination]);
        }

        return new(slot, plan, combination, RuntimeMethods.InvokeFor(plan.Shape.Kind));
    }

    /// <summary>The rule for one of the texts that a slot declares.</summary>
    public static RuleDeclaration RuleOf(Slot slot, UnitSpec spec) =>
        new(RoleOf(slot), slot.Name, slot.Position, spec.Text, slot.Options);

    private static ValueRole RoleOf(Slot slot) => slot switch
    {
        { IsProperty: true, IsOutput: true } => ValueRole.Getter,
        { IsProperty: true } => ValueRole.Setter,
        { IsOutput: true } => ValueRole.Output,

        // An overload gets null for an omitted argument, so a bare zero is one that was passed.
        { Parameter.IsOptional: true, Plan.IsPlain: false } => ValueRole.OptionalArgument,
        _ => ValueRole.Argument,
    };

    private static Combination CombinationOf(Slot slot, Plan plan)
    {
        if (plan.Spec is { } spec)
        {
            return new(RuntimeMethods.CombinatorFor(plan, RoleOf(slot)), TypeArguments: [], [RuleOf(slot, spec)]);
        }

        List<TypeArgument> types = [.. plan.Shape.Parts.Zip(plan.Parts, (shape, part) => new TypeArgument(shape, part))];

        // These kinds each cover several types, so their parts do not tell which to return.
        if (plan.Shape.Kind is ShapeKind.Array or ShapeKind.List or ShapeKind.Dictionary)
        {
            types.Insert(0, new(plan.Shape, plan) { IsContainer = true });
        }

        // The keys of a dictionary never have a check.
        var parts = plan.Shape.Kind == ShapeKind.Dictionary ? [plan.Element] : plan.Parts;
        var checksOfParts = parts.Select(part => part is null ? null : CombinationOf(slot, part));
        return new(RuntimeMethods.CombinatorFor(plan, RoleOf(slot)), types, [.. checksOfParts]);
    }

    /// <summary>Whether it is a single value in a fixed unit, passed by value, so that it needs no state of the call.</summary>
    private static bool IsScalar(ValueCheck check)
    {
        if (check.Slot.IsRequired || check.Slot.Parameter.Passing != Passing.Value || check.Plan.Spec?.Kind != SpecKind.Unit)
        {
            return false;
        }

        var kind = check.Plan.CheckedKind;
        return kind == ShapeKind.Quantity || (kind == ShapeKind.Magnitude && !check.Slot.IsOutput);
    }
}
