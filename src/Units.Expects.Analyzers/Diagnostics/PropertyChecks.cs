using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Declarations;
using Units.Flow;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>
/// Reports what is wrong with a property's declaration, and the ways into one that nothing would check.
/// </summary>
internal sealed class PropertyChecks(UnitModel model, bool hasWeaver)
{
    public void Check(IPropertySymbol property, Action<Diagnostic> report)
    {
        // A partial property is checked at its definition.
        if (property.PartialDefinitionPart is not null)
        {
            return;
        }

        var (declaration, problems) = model.Read(property);
        var conflicts = declaration is null ? [] : FindConflicts(property, declaration);
        foreach (var problem in problems.Where(problem => !problem.IsInherited).Concat(conflicts))
        {
            var place = SourceSpans.Of(property, problem.Where);
            var fixes = problem.Kind == ProblemKind.Unsuitable ? ExpectsAsUnit.For(property) : Edit.Renames(place, problem.Suggestions);
            report(Rules.For(problem.Kind).At(place.Location, problem.Message, fixes));
        }

        // What keeps a record's property from being checked is reported at its constructor.
        if (declaration is { IsPositional: false } && FindObstacle(property) is { } obstacle)
        {
            report(Rules.Unenforceable.At(SourceSpans.NameOf(property), $"{declaration.Title}: {obstacle}"));
        }

        // The base record may be in a project that has the weaver.
        if (declaration is { IsPositional: true } && property.IsOverride && !hasWeaver)
        {
            var message = $"{declaration.Title}: it overrides a record's declared property, but the project has no weaver, "
                + "so 'with' would not check it. Reference Units.Expects.Fody.";
            report(Rules.UncheckedWith.At(SourceSpans.NameOf(property), message));
        }
    }

    /// <summary>Reports each declared parameter of a record whose member <c>with</c> could set to anything.</summary>
    public void CheckWith(INamedTypeSymbol type, Action<Diagnostic> report)
    {
        if (Properties.PrimaryConstructorOf(type) is not { } constructor
            || model.DeclarationOf(constructor) is not { IsPlain: false } declaration)
        {
            return;
        }

        foreach (var slot in declaration.Inputs)
        {
            if (FindRemedyForWith(type, slot) is { } remedy)
            {
                var message = $"{type.Name}.{slot.Name}: the constructor checks it, but 'with' would not. {remedy}";
                report(Rules.UncheckedWith.At(SourceSpans.NameOf(constructor.Parameters[slot.Position]), message));
            }
        }
    }

    /// <summary>Reports a value that goes straight into a property which only a proxy could check.</summary>
    public void CheckBypass(IOperation operation, Action<Diagnostic> report)
    {
        if (hasWeaver || PropertyWrite.Of(operation) is not { Property: var property } write || MayLandOnProxy(write))
        {
            return;
        }

        // A property beyond any proxy is reported where it is declared, and not at each assignment.
        if (!ProxyReach.IsInProject(property, operation)
            || model.DeclarationOf(property) is not { IsPositional: false } declaration
            || FindObstacle(property) is not null)
        {
            return;
        }

        var message = $"{declaration.Title}: this value does not go through a proxy and the project has no weaver, "
            + "so it is stored unchecked. Set it through the injected interface, or reference Units.Expects.Fody.";
        report(Rules.Bypass.At(operation.Syntax.GetLocation(), message));
    }

    private static bool MayLandOnProxy(PropertyWrite write)
    {
        // An object initializer sets what was just made with new.
        var isOnNewObject = write.Target?.Instance
            is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver }
            && write.Target.Parent?.Parent?.Parent is IObjectCreationOperation;
        return write is { Target: not null, Property.SetMethod: { } setter }
            && ProxyReach.IsVirtualCall(setter)
            && !isOnNewObject;
    }

    private IEnumerable<Problem> FindConflicts(IPropertySymbol property, PropertyDeclaration declaration)
    {
        foreach (var accessor in Properties.AccessorsOf(property))
        {
            if (model.DeclarationOf(accessor) is { } own
                && declaration.FindConflict(own, isGetter: !accessor.ReturnsVoid, model.Catalogue) is { } conflict)
            {
                yield return conflict;
            }
        }
    }

    /// <summary>Null if nothing that <c>with</c> does can break what is declared for a record's parameter.</summary>
    private string? FindRemedyForWith(INamedTypeSymbol type, Slot slot)
    {
        if (IsOpen(Properties.FindMember(type, slot.Name!)))
        {
            return slot.Plan.Specs.Any(spec => spec.Kind == SpecKind.Relation)
                ? "A relation holds only among arguments. Declare a unit, or make the property get-only."
                : "Make it a property of this record, or put [Expects] on the one that it inherits.";
        }

        var limit = slot.NamedLimits.FirstOrDefault(limit => CanBeSet(slot.Name!) || CanBeSet(limit.Parameter!));
        return limit is null ? null : $"The limit '{limit}' holds only among arguments. Make both properties get-only.";

        bool CanBeSet(string name) =>
            Properties.FindMember(type, name) is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod: not null };
    }

    /// <summary>Whether a member can be set, with nothing to check the value.</summary>
    private bool IsOpen(ISymbol? member) => member switch
    {
        IFieldSymbol field => !field.IsReadOnly,
        IPropertySymbol { SetMethod: { } setter } property =>
            model.Read(property) is (null, []) && model.DeclarationOf(setter) is null,
        _ => false,
    };

    /// <summary>Why nothing would check a property, and the remedy, or null.</summary>
    private string? FindObstacle(IPropertySymbol property)
    {
        if (property.IsExtern)
        {
            return Declaration.NoBody;
        }

        // A proxy that reaches the getter converts whatever was stored, on its way out.
        var obstacles = Properties.AccessorsOf(property).Select(ProxyReach.FindObstacle).ToList();
        if (hasWeaver || property.IsAbstract || obstacles.Contains(null))
        {
            return null;
        }

        return $"nothing would check its unit. The project has no weaver, and a proxy cannot intercept {obstacles[0]}. "
            + "Reference Units.Expects.Fody.";
    }
}
