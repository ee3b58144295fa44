using Units.Definitions;

namespace Units.Declarations;

/// <summary>A property's valid declaration, from which those of its accessors follow.</summary>
/// <remarks>It is inherited whole, so a setter is checked even where the interface has only the getter.</remarks>
internal sealed class PropertyDeclaration
{
    private readonly Signature _signature;

    private PropertyDeclaration(Signature signature, Slot value)
    {
        _signature = signature;
        Value = value;
    }

    public string Title => _signature.Title;

    /// <summary>What is declared for a value that goes in.</summary>
    public Slot Value { get; }

    /// <summary>Whether it follows from a record's parameter, so that nothing was written on the property.</summary>
    public bool IsPositional => _signature.Kind == MemberKind.PositionalProperty;

    /// <summary>
    /// Reads a property's own or inherited declaration, as <see cref="Declaration.Read"/> does a method's.
    /// </summary>
    /// <param name="property">The property.</param>
    /// <param name="ancestors">The properties that it implements or overrides.</param>
    /// <param name="records">What the records that have it declare for their parameters.</param>
    /// <param name="catalogue">The known units.</param>
    /// <param name="problems">What is wrong.</param>
    public static PropertyDeclaration? Read(
        Signature property,
        IReadOnlyList<Signature> ancestors,
        PrimaryConstructors records,
        Catalogue catalogue,
        out List<Problem> problems)
    {
        var signature = property.IsAnnotated ? property : WithPositional(property, ancestors, records);
        var declaration = Declaration.Read(signature, ancestors, catalogue, out problems);
        if (signature.Kind == MemberKind.PositionalProperty)
        {
            // Any other problem is the parameter's, and is reported there.
            problems.RemoveAll(problem => problem.Kind != ProblemKind.Disagreement);
        }

        return declaration is null ? null : new(signature, declaration.Slots[0]);
    }

    /// <summary>The same with more known of its value.</summary>
    public PropertyDeclaration With(Slot value) => new(_signature, value);

    /// <summary>The declaration of the setter, whose last parameter is the value.</summary>
    public Declaration ForSetter(Signature setter) =>
        new(setter with { Title = Title }, [Value with { Position = setter.Parameters.Count - 1 }]);

    /// <summary>The declaration of the getter, whose value is a result.</summary>
    /// <remarks>
    /// A stored value is one too: it may never have been set, or have been written straight to its field.
    /// </remarks>
    /// <param name="getter">The getter.</param>
    /// <param name="isAutomatic">Whether it is known only to return the backing field.</param>
    public Declaration ForGetter(Signature getter, bool isAutomatic)
    {
        // Checking a collection takes a copy, which would make each read slow, and lose what is written to the copy.
        var isLeftAlone = Value.Plan.Shapes.Any(shape => shape.IsWritable || (shape.IsCollection && isAutomatic));
        if (isLeftAlone)
        {
            return new(getter with { Title = Title }, slots: []);
        }

        // It is planned again because a sequence that is a result stays lazy.
        var planner = new Planner(_signature.Subject(0), isOutput: true, new Problems(Title));
        var plan = planner.For(Value.Parameter.Shape, Value.Declared.Unit)!;
        return new(getter with { Title = Title }, [Value with { Position = Signature.ResultPosition, Plan = plan }]);
    }

    /// <summary>The problem with an accessor that also has a declaration as a method, or null.</summary>
    /// <remarks>Where there is none, that declaration is the one that is applied.</remarks>
    public Problem? FindConflict(Declaration accessor, bool isGetter, Catalogue catalogue)
    {
        // Release 1.0 let a record's accessors say anything, since its parameter did not declare the property.
        var expected = isGetter ? ForGetter(accessor.Signature, isAutomatic: false) : ForSetter(accessor.Signature);
        if (IsPositional || accessor.AgreesWith(expected, catalogue))
        {
            return null;
        }

        var message = $"{Title}: the property is {Value.Describe()}, but its {(isGetter ? "getter" : "setter")} is "
            + "declared otherwise. Keep only the property's declaration.";
        return new(ProblemKind.Disagreement, message, Excerpt.Owner(0));
    }

    private static Signature WithPositional(Signature property, IReadOnlyList<Signature> ancestors, PrimaryConstructors records)
    {
        // A base record's parameter yields to any other declaration, as its own property does.
        var inherited = ancestors.Any(ancestor => ancestor.IsAnnotated) ? [] : records.Inherited;
        var value = property[0];
        var slot = inherited.Prepend(records.Own)
            .SelectMany(constructor => constructor?.Inputs ?? [])
            .FirstOrDefault(input => input.Name == value.Name);
        if (slot is null || PropertyTypes.FindFault(slot.Plan, MemberKind.PositionalProperty) is not null)
        {
            return property;
        }

        // The property is set on its own, so a limit that names another parameter stays with the constructor.
        var annotation = new Annotation([slot.DeclaredWith(_ => null).Text], Returns: null, slot.Options);
        return property with { Kind = MemberKind.PositionalProperty, Parameters = [value with { Annotation = annotation }] };
    }
}
