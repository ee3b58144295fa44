namespace Units.Declarations;

/// <summary>A declared parameter or result, or the value that goes into or comes out of a property.</summary>
/// <param name="Position">The parameter's position, or that of the result.</param>
/// <param name="Parameter">The parameter or the result. That of a property has the property's name.</param>
/// <param name="Plan">How the declared text applies to the type.</param>
/// <param name="Declared">The text, with its options.</param>
internal sealed record Slot(int Position, Parameter Parameter, Plan Plan, Assignment Declared)
{
    public bool IsProperty { get; init; }

    /// <summary>Whether it is the value of a property that must show if it was never set: it is required, or may not be zero.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Whether a record keeps the value, and so takes it into its own equality.</summary>
    public bool IsPartOfRecord { get; init; }

    public Options Options => Declared.Options;

    /// <summary>Whether the value leaves the method: it is the result or an out parameter.</summary>
    public bool IsOutput => Position == Signature.ResultPosition || Parameter.Passing == Passing.Out;

    /// <summary>The name of the parameter or the property, or null for a method's result.</summary>
    public string? Name => Position == Signature.ResultPosition && !IsProperty ? null : Parameter.Name;

    /// <summary>Whether it is one number, or null.</summary>
    public bool IsSingleValue => (Plan.Shape.Kind == ShapeKind.Nullable ? Plan.Element : Plan).CheckedKind
        is ShapeKind.Magnitude or ShapeKind.Quantity or ShapeKind.Measurement;

    /// <summary>Whether it has a limit, or must be finite.</summary>
    public bool HasLimits => Options.Finite || Plan.Specs.SelectMany(spec => spec.WithColumns).Any(spec => spec.Limits.Count > 0);

    /// <summary>Its limits that name a parameter.</summary>
    public IEnumerable<Limit> NamedLimits => Plan.Specs.SelectMany(spec => spec.NamedLimits);

    /// <summary>Whether an overload takes single quantities for it, and not a series.</summary>
    public bool IsParamsSeries => Parameter.IsParams && Plan.Shape.IsSeries;

    /// <summary>Whether an overload wraps it in Nullable, because it is optional and could not be null.</summary>
    public bool IsMadeNullable => Parameter.IsOptional
        && Plan is { IsPlain: true, Shape.Kind: ShapeKind.Number or ShapeKind.Tuple or ShapeKind.ImmutableArray };

    /// <summary>The plan of what callers pass, which differs from <see cref="Plan"/> only for those two.</summary>
    public Plan PlanAsPassed
    {
        get
        {
            if (IsParamsSeries)
            {
                var element = Plan with { Shape = Plan.Shape.Parts[0] };
                return new(Plan.Shape with { Kind = ShapeKind.Array }, Spec: null, [element]);
            }

            return IsMadeNullable ? new(TypeShape.NullableOf(Plan.Shape), Spec: null, [Plan]) : Plan;
        }
    }

    /// <summary>What is declared, as a message says it.</summary>
    public string Describe() => $"'{string.Join(", ", Plan.Specs.Select(spec => spec.Whole.Text))}'{Options.Describe()}";

    /// <summary>The declared text with other names in its limits. A limit whose parameter gets no name is left out.</summary>
    public Excerpt DeclaredWith(Func<Limit, string?> newName)
    {
        var whole = Declared.Unit;
        var text = whole.Text;

        // From the last to the first, so that the offsets stay true.
        foreach (var spec in Plan.Specs.SelectMany(spec => spec.WithColumns).Where(spec => spec.LimitText is not null).Reverse())
        {
            var (start, length) = (spec.LimitText!.Offset - whole.Offset, spec.LimitText.Text.Length);
            text = text[..start] + Limit.Write(spec.Limits.Select(Renamed).OfType<Limit>()) + text[(start + length)..];
        }

        return whole with { Text = text.Trim() };

        Limit? Renamed(Limit limit)
        {
            var operand = limit.Parameter is null ? limit.Operand.Text : newName(limit);
            return operand is null ? null : limit with { Operand = limit.Operand with { Text = operand } };
        }
    }
}
