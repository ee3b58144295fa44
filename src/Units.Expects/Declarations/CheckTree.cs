namespace Units.Declarations;

/// <summary>The checks of one declaration, and their order. The weaver, the generator and the proxy only render it.</summary>
/// <remarks>
/// A call takes the <see cref="Notes"/>, checks the <see cref="Inputs"/> and throws for all that are refused, runs the body, and
/// does the same for the <see cref="Outputs"/>. Code that can be inlined takes <see cref="Scalars"/>, with their
/// <see cref="Comparisons"/>, and <see cref="OtherInputs"/> for the inputs.
/// </remarks>
internal sealed class CheckTree
{
    private readonly bool _areComparisonsInline;

    public CheckTree(Declaration declaration)
    {
        Title = declaration.Signature.Title;
        Inputs = [.. declaration.Inputs.Select(CheckOf)];
        Outputs = [.. declaration.Outputs.Select(CheckOf)];

        var comparisons = declaration.Slots
            .SelectMany(slot => slot.NamedLimits.Select(limit => ComparisonOf(slot, limit, declaration)))
            .ToList();
        var named = declaration.Inputs.Where(slot => comparisons.Exists(comparison => comparison.Named == slot.Position));
        Notes = [.. named.Select(NoteOf)];
        _areComparisonsInline = comparisons.TrueForAll(CanBeInlined);
        Comparisons = _areComparisonsInline ? comparisons : [];

        Scalars = [.. Inputs.Where(IsScalar).Select(input => new ScalarCheck(input.Slot, (RuleDeclaration)input.Checker))];
        OtherInputs = [.. Inputs.Where(input => !IsScalar(input))];
    }

    /// <summary>What messages call the method.</summary>
    public string Title { get; }

    /// <summary>They keep the arguments that limits name, and change none.</summary>
    /// <remarks>Where there are <see cref="Comparisons"/>, only the scalars' full checks need them.</remarks>
    public IReadOnlyList<ValueCheck> Notes { get; }

    /// <summary>The notes that code which can be inlined takes before all else.</summary>
    public IReadOnlyList<ValueCheck> OtherNotes => _areComparisonsInline ? [] : Notes;

    public IReadOnlyList<ValueCheck> Inputs { get; }

    public IReadOnlyList<ValueCheck> Outputs { get; }

    public IReadOnlyList<ScalarCheck> Scalars { get; }

    public IReadOnlyList<ScalarComparison> Comparisons { get; }

    /// <summary>The positions of the scalars that <see cref="Comparisons"/> name.</summary>
    public IEnumerable<int> NamedScalars => Comparisons.Select(comparison => comparison.Named).Distinct();

    public IReadOnlyList<ValueCheck> OtherInputs { get; }

    /// <summary>Whether the common way through needs no state.</summary>
    /// <remarks>A result then goes through <see cref="RuntimeMethods.ReturnFor"/>.</remarks>
    public bool HasOnlyScalars => OtherInputs.Count == 0 && Outputs.All(IsScalar);

    /// <summary>The check of one value, wherever that is met.</summary>
    public static ValueCheck CheckOf(Slot slot)
    {
        var plan = slot.PlanAsPassed;
        if (slot.IsRequired)
        {
            return new(slot, plan, RuleOf(slot, plan), RuntimeMethods.RequiredCheckFor(plan.CheckedKind)!);
        }

        if (plan.Spec is not null)
        {
            var isQuantityResult = slot.IsOutput && plan.CheckedKind == ShapeKind.Quantity;
            var apply = isQuantityResult ? RuntimeMethods.Attach : RuntimeMethods.CheckFor(plan.CheckedKind);
            return new(slot, plan, RuleOf(slot, plan), apply);
        }

        // A combination is a delegate, which the JIT does not inline.
        if (plan.Shape.Kind == ShapeKind.Nullable && RuntimeMethods.NullableCheckFor(plan.Element.CheckedKind) is { } check)
        {
            return new(slot, plan, RuleOf(slot, plan.Element), check);
        }

        var combination = CombinationOf(slot, plan);
        if (slot is { IsPartOfRecord: true, IsOutput: false } && plan.Shape.IsCollection)
        {
            combination = new(RuntimeMethods.KeepOrigin, [new(plan.Shape, plan) { IsContainer = true }], [combination]);
        }

        return new(slot, plan, combination, RuntimeMethods.InvokeFor(plan.Shape.Kind));
    }

    /// <summary>The rule for one of the leaves of a slot's plan.</summary>
    public static RuleDeclaration RuleOf(Slot slot, Plan leaf)
    {
        var rule = new RuleDeclaration(RoleOf(slot), slot.Name, slot.Position, leaf.Spec!.Whole.Text, slot.Options);
        var number = leaf.Shape.NumberWithin;

        // Any result fits a double. That it was a float matters only to a limit, which 0.1f must meet as 0.1 does.
        var isOfConcern = slot.IsOutput
            ? number == NumberType.Single && rule.JudgesNumbers
            : number is not (NumberType.None or NumberType.Double);
        return isOfConcern ? rule with { Options = rule.Options.With(nameof(Options.Number), number.ToString()) } : rule;
    }

    private static ValueCheck NoteOf(Slot slot) =>
        new(slot, slot.PlanAsPassed, RuleOf(slot, slot.Plan.Leaves.Single()), RuntimeMethods.NoteFor(slot.PlanAsPassed));

    private static ScalarComparison ComparisonOf(Slot slot, Limit limit, Declaration declaration) =>
        new(slot.Position, ParameterLimits.PositionOf(limit, declaration.Signature), limit);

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
        if (plan.Spec is not null)
        {
            return new(RuntimeMethods.CombinatorFor(plan, RoleOf(slot)), TypeArguments: [], [RuleOf(slot, plan)]);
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

    /// <summary>Whether it is a single value in a fixed unit, passed by value.</summary>
    private static bool HasScalarShape(ValueCheck check)
    {
        if (check.Slot.IsRequired || check.Slot.Parameter.Passing != Passing.Value || check.Plan.Spec?.Kind != SpecKind.Unit)
        {
            return false;
        }

        // No range of numbers is sure to be whole, or to fit a decimal.
        if (((RuleDeclaration)check.Checker).Options.Number is not (NumberType.Double or NumberType.Single))
        {
            return false;
        }

        var kind = check.Plan.CheckedKind;
        return kind == ShapeKind.Quantity || (kind == ShapeKind.Magnitude && !check.Slot.IsOutput);
    }

    /// <summary>Whether it needs no state of the call.</summary>
    private bool IsScalar(ValueCheck check) => HasScalarShape(check) && (_areComparisonsInline || !check.Slot.NamedLimits.Any());

    private bool CanBeInlined(ScalarComparison comparison)
    {
        var both = Inputs.Where(input => input.Slot.Position == comparison.Limited || input.Slot.Position == comparison.Named).ToList();
        return both is [var one, var other]
            && both.TrueForAll(HasScalarShape)
            && (one.Plan.Spec!.Text, one.Plan.Shape.Number) == (other.Plan.Spec!.Text, other.Plan.Shape.Number);
    }
}
