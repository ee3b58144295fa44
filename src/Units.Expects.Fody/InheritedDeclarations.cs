using Mono.Cecil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>Sees to it that each inherited declaration has a method to be woven into, or reports why it has none.</summary>
/// <param name="ancestry">Finds what is inherited.</param>
/// <param name="declarations">Reads it.</param>
/// <param name="report">Takes a message, and the method that gives it a place.</param>
internal sealed class InheritedDeclarations(
    Ancestry ancestry, ModuleDeclarations declarations, Action<string, MethodDefinition?> report)
{
    public void Prepare(List<TypeDefinition> types, Bridges bridges)
    {
        foreach (var mapping in ancestry.Inherited.Where(mapping => mapping.NeedsBridge))
        {
            Bridge(mapping, bridges);
        }

        Bridges.AddProperties(types, ancestry);
        foreach (var method in types.SelectMany(type => type.Methods).Where(CecilSignatures.MayHaveUnits))
        {
            RequireAncestors(method);
        }
    }

    private static string TitleOf(MethodDefinition method) => MethodTitle.Of(method.DeclaringType.Name, method.Name);

    private void Bridge(Mapping mapping, Bridges bridges)
    {
        // This reports a declaration of its own that disagrees with the interface's.
        var (inherited, heir) = (mapping.Implementation, mapping.Type);
        declarations.IsDeclared(inherited);

        if (inherited.IsPublic)
        {
            bridges.Add(mapping);
        }
        else if (!inherited.IsWoven())
        {
            report(
                $"{TitleOf(inherited)} implements a declared interface for {heir.Name}, but it is explicit, in another "
                + $"assembly, and has no checks. Reference Units.Expects.Fody there, or implement it in {heir.Name}.",
                heir.Methods.FirstOrDefault());
        }
    }

    /// <summary>Reports an undeclared override whose ancestors cannot all be read, since one may have a declaration.</summary>
    private void RequireAncestors(MethodDefinition method)
    {
        if (ancestry.FindMissing(method) is { } missing && !declarations.IsDeclared(method))
        {
            report(
                $"{TitleOf(method)} may inherit a declaration from {missing.Name}, which cannot be read. "
                + $"Add a reference to {missing.Scope.Name}.",
                method);
        }
    }
}
