using Fody;
using Mono.Cecil;
using Units.Declarations;
using Units.Definitions;

namespace Units.Weaving;

/// <summary>Fody's entry point: puts the checks into every method that has or inherits a declaration.</summary>
public sealed class ModuleWeaver : BaseModuleWeaver
{
    private readonly HashSet<string> _reported = [];

    // These are made for the first method that is woven, so an assembly with none gains no reference and no class.
    private RuntimeMembers? _runtime;
    private TypeDefinition? _container;

    /// <inheritdoc/>
    public override IEnumerable<string> GetAssembliesForScanning() => [];

    /// <inheritdoc/>
    public override void Execute()
    {
        var types = ModuleDefinition.GetTypes().Where(type => !ExtensionBlocks.IsSkeleton(type)).ToList();
        var ancestry = new Ancestry(types);
        foreach (var method in types.SelectMany(type => type.Methods).Where(CecilSignatures.MayHaveUnits))
        {
            if (Read(method, ancestry) is { } declaration)
            {
                Weave(method, declaration);
            }
        }

        foreach (var (type, method) in ancestry.ForeignImplementations)
        {
            RequireWoven(type, method, ancestry);
        }
    }

    private static bool IsWoven(MethodDefinition method) =>
        method.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == RuntimeMembers.WovenAttributeName);

    private Declaration? Read(MethodDefinition method, Ancestry ancestry)
    {
        var ancestors = ancestry.Of(method).Select(CecilSignatures.Of);
        var declaration = Declaration.Read(CecilSignatures.Of(method), ancestors, Catalogue.BuiltIn, out var problems);

        // The analyzer judges unknown names, because a project can tell it that they are defined at run time.
        foreach (var problem in problems.Where(problem => problem.Kind != ProblemKind.UnknownUnit))
        {
            Report(problem.Message, method);
        }

        return declaration;
    }

    private void Weave(MethodDefinition method, Declaration declaration)
    {
        // A generated overload checks a method of plain numbers, and an abstract one is checked where it is implemented.
        if (declaration.IsPlain || method.IsAbstract)
        {
            return;
        }

        if (Obstacles.Find(method, declaration) is { } obstacle)
        {
            Report($"{declaration.Signature.Title}: {obstacle}", method);
            return;
        }

        if (IsWoven(method))
        {
            return;
        }

        _runtime ??= new(ModuleDefinition, ResolveExpects());
        _container ??= ContractHolder.AddContainer(_runtime);
        var holder = new ContractHolder(_container, _runtime, declaration.Signature.Title);
        new BodyEditor(method, _runtime, holder).Weave(declaration);
    }

    /// <summary>Reports a method of another assembly that a type relies on for a declaration that it does not check.</summary>
    private void RequireWoven(TypeDefinition type, MethodDefinition method, Ancestry ancestry)
    {
        if (Read(method, ancestry) is not { IsPlain: false } declaration || IsWoven(method) || method.IsAbstract)
        {
            return;
        }

        Report(
            $"{declaration.Signature.Title} implements a declared interface method for {type.Name}, but it is in another "
            + $"assembly and has no checks. Implement the method in {type.Name}, and call the inherited one from it.",
            type.Methods.FirstOrDefault());
    }

    private ModuleDefinition ResolveExpects() => ResolveAssembly("Units.Expects")?.MainModule
        ?? throw new WeavingException("The project does not reference Units.Expects. Add the package.");

    private void Report(string message, MethodDefinition? method)
    {
        // A fault on an interface is found again in each implementation.
        if (_reported.Add(message))
        {
            WriteError(message, method?.Module == ModuleDefinition ? SourceLines.First(method) : null);
        }
    }
}
