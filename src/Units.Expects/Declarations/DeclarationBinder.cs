using Units.Definitions;

namespace Units.Declarations;

/// <summary>Applies a method's own or inherited attributes to its types, and checks the result.</summary>
internal static class DeclarationBinder
{
    /// <summary>The declaration, which counts only if no problem is fatal.</summary>
    /// <param name="source">The method where the units are written. They are assigned by its parameters' names.</param>
    /// <param name="method">The method that runs, whose types may be those that a generic source leaves open.</param>
    /// <param name="catalogue">The known units.</param>
    /// <param name="problems">Collects what is wrong.</param>
    public static Declaration Bind(Signature source, Signature method, Catalogue catalogue, Problems problems)
    {
        var slots = new List<Slot>();
        foreach (var pair in Assignments.Of(source, problems))
        {
            if (BindSlot(source, method, pair.Key, pair.Value, problems) is not { } slot)
            {
                continue;
            }

            foreach (var spec in slot.Plan.Specs)
            {
                spec.Validate(catalogue, source.Subject(slot.Position), problems);
            }

            // A tuple declared "_, _" has nothing to check.
            if (slot.Plan.Leaves.Any())
            {
                slots.Add(slot);
            }
        }

        // With a slot missing, the checks of the whole would report faults that are not there.
        var declaration = new Declaration(method, slots);
        if (!problems.AnyIsFatal)
        {
            CheckRelations(declaration, problems);
            CheckPlainNumbers(declaration, problems);
            new ParameterLimits(declaration, source, catalogue, problems).Validate();
        }

        return problems.AnyIsFatal ? declaration : new(method, slots.ConvertAll(slot => WithOwnNames(slot, source, method)));
    }

    /// <summary>An implementation may name its parameters otherwise than the interface does, whose names the limits use.</summary>
    private static Slot WithOwnNames(Slot slot, Signature source, Signature method)
    {
        if (slot.NamedLimits.All(limit => OwnName(limit) == limit.Parameter))
        {
            return slot;
        }

        var renamed = slot.Declared with { Unit = slot.DeclaredWith(OwnName) };
        return BindSlot(source, method, slot.Position, renamed, new Problems(source.Title))!;

        string OwnName(Limit limit) => method[ParameterLimits.PositionOf(limit, source)].Name;
    }

    private static Slot? BindSlot(Signature source, Signature method, int position, Assignment assignment, Problems problems)
    {
        var parameter = method[position];
        var subject = source.Subject(position);
        if (parameter.Passing == Passing.Ref)
        {
            problems.Add(
                ProblemKind.Unsuitable,
                assignment.Unit,
                $"{subject} is passed by ref, so converting it would change a variable that is not the method's. "
                + "Pass and return values, or use in or out.");
            return null;
        }

        if (source.Kind == MemberKind.Indexer)
        {
            problems.Add(
                ProblemKind.Unsuitable,
                assignment.Unit,
                "on an indexer the unit could be that of the index or of the value. "
                + "Put [Expects] on its parameters and accessors, as on methods.");
            return null;
        }

        var isOutput = position == Signature.ResultPosition || parameter.Passing == Passing.Out;
        if (new Planner(subject, isOutput, problems).For(parameter.Shape, assignment.Unit) is not { } plan)
        {
            return null;
        }

        if (source.IsProperty && PropertyTypes.FindFault(plan, source.Kind) is { } fault)
        {
            problems.Add(ProblemKind.Unsuitable, assignment.Unit, fault);
            return null;
        }

        // Callers of an interface may leave out an argument that its implementation gives no default.
        var isOptional = parameter.IsOptional || source[position].IsOptional;
        return new(position, parameter with { IsOptional = isOptional }, plan, assignment)
        {
            IsProperty = source.IsProperty,
        };
    }

    private static void CheckRelations(Declaration declaration, Problems problems)
    {
        var given = declaration.Inputs.SelectMany(slot => slot.Plan.Specs).Select(spec => spec.Variable).ToList();
        foreach (var slot in declaration.Slots)
        {
            foreach (var spec in slot.Plan.Specs)
            {
                if (spec.VariablesUsed.FirstOrDefault(variable => !given.Contains(variable)) is not { } name)
                {
                    continue;
                }

                problems.Add(
                    ProblemKind.Assignment,
                    spec.Source,
                    $"{declaration.Signature.Subject(slot.Position)} uses the variable '{name}', which no argument "
                    + $"gives a unit. Declare a parameter as \"={name}\".");
            }
        }
    }

    private static void CheckPlainNumbers(Declaration declaration, Problems problems)
    {
        if (declaration.Slots.FirstOrDefault(slot => slot.Plan.IsPlain) is not { } plain)
        {
            return;
        }

        var where = plain.Plan.Leaves.First(leaf => !leaf.Shape.HoldsUnit).Spec!.Source;
        var start = $"{declaration.Signature.Subject(plain.Position)} is a {plain.Plan.Shape.Name}, "
            + "which takes a unit only through a generated overload";

        // An overload checks only the calls that go through it, so it cannot serve a method that has quantities too.
        if (declaration.Slots.Any(slot => slot.Plan.Leaves.Any(leaf => leaf.Shape.HoldsUnit)))
        {
            var type = plain switch
            {
                { Plan.Shape.IsGrid: true } => "DataArray",
                { Plan.Shape.IsSeries: true } => plain.IsOutput ? "QuantityArray" : "Magnitudes",
                _ => plain.IsOutput ? "Quantity" : "Magnitude",
            };
            problems.Add(
                ProblemKind.Unsuitable,
                where,
                $"{start}, but the method has quantities too. Use {type} here, or plain numbers throughout. "
                + TypeShape.UseUnitAttribute);
        }
        else if (!declaration.Inputs.Any())
        {
            var remedy = plain.Plan.Shape.IsGrid ? "Use DataArray here." : "Use Quantity here: a double converts to it.";
            problems.Add(
                ProblemKind.Unsuitable,
                where,
                $"{start}, and with no declared argument there can be none. {remedy} {TypeShape.UseUnitAttribute}");
        }
    }
}
