using Mono.Cecil;
using Units.Declarations;
using Units.Definitions;

namespace Units.Weaving;

/// <summary>Reads the declarations of a module's methods and properties, and reports what is wrong with them.</summary>
/// <param name="ancestry">Finds what they inherit.</param>
/// <param name="report">Takes a message, and the method that gives it a place.</param>
internal sealed class ModuleDeclarations(Ancestry ancestry, Action<string, MethodDefinition?> report)
{
    public Declaration? Of(MethodDefinition method)
    {
        var ancestors = ancestry.Of(method).Select(CecilSignatures.Of);
        var declaration = Declaration.Read(CecilSignatures.Of(method), ancestors, Catalogue.BuiltIn, out var problems);
        Report(problems, method);
        if (declaration is null || !method.IsConstructor || !Records.IsRecord(method.DeclaringType))
        {
            return declaration;
        }

        return new(declaration.Signature, [.. declaration.Slots.Select(slot => slot with { IsPartOfRecord = CanBeKept(slot) })]);
    }

    public PropertyDeclaration? Of(PropertyDefinition property)
    {
        var ancestors = ancestry.Of(property).ToList();
        var declaration = PropertyDeclaration.Read(
            CecilSignatures.Of(property),
            ancestors.ConvertAll(CecilSignatures.Of),
            new(OfPrimaryConstructor(property), ancestors.ConvertAll(OfPrimaryConstructor)),
            Catalogue.BuiltIn,
            out var problems);
        Report(problems, property.Accessors().FirstOrDefault());
        return declaration?.With(declaration.Value with { IsPartOfRecord = Records.IsRecord(property.DeclaringType) });
    }

    /// <summary>Whether a method has a declaration, or is an accessor of a property that has one.</summary>
    public bool IsDeclared(MethodDefinition method) =>
        Of(method) is not null || (method.Property() is { } property && Of(property) is not null);

    /// <summary>What a property asks of an accessor, or null if the accessor has a declaration as a method.</summary>
    public Declaration? OfAccessor(MethodDefinition accessor, bool isGetter, PropertyDeclaration property)
    {
        if (Of(accessor) is not { } own)
        {
            var signature = CecilSignatures.Of(accessor);
            return isGetter ? property.ForGetter(signature, accessor.IsCompilerGenerated()) : property.ForSetter(signature);
        }

        if (property.FindConflict(own, isGetter, Catalogue.BuiltIn) is { } conflict)
        {
            report(conflict.Message, accessor);
        }

        return null;
    }

    private static bool CanBeKept(Slot slot) => slot.Plan.Shape.Kind != ShapeKind.Span;

    private Declaration? OfPrimaryConstructor(PropertyDefinition property) =>
        Records.PrimaryConstructorOf(property.DeclaringType) is { } constructor ? Of(constructor) : null;

    private void Report(List<Problem> problems, MethodDefinition? method)
    {
        // The analyzer judges unknown names, because a project can tell it that they are defined at run time.
        foreach (var problem in problems.Where(problem => problem.Kind != ProblemKind.UnknownUnit))
        {
            report(problem.Message, method);
        }
    }
}
