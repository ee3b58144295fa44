using Fody;
using Mono.Cecil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>
/// Fody's entry point: puts the checks into every method and property that has or inherits a declaration.
/// </summary>
public sealed class ModuleWeaver : BaseModuleWeaver
{
    private readonly HashSet<string> _reported = [];

    // These are made for the first member that is woven, so an assembly with none gains no reference and no class.
    private RuntimeMembers? _runtime;
    private TypeDefinition? _container;

    private RuntimeMembers Runtime => _runtime ??= new(ModuleDefinition, ResolveExpects());

    /// <inheritdoc/>
    public override IEnumerable<string> GetAssembliesForScanning() => [];

    /// <inheritdoc/>
    public override void Execute()
    {
        // A build may hand over an assembly that an earlier one wove.
        if (ModuleDefinition.GetType(Declaration.WovenContainer) is not null)
        {
            return;
        }

        // An extension block's methods are outside its skeleton, but its properties are only there.
        var allTypes = ModuleDefinition.GetTypes().ToList();
        var types = allTypes.FindAll(type => !ExtensionBlocks.IsSkeleton(type));
        var ancestry = new Ancestry(types);
        var declarations = new ModuleDeclarations(ancestry, Report);
        foreach (var method in types.SelectMany(type => type.Methods).Where(CecilSignatures.MayHaveUnits))
        {
            WeaveMethod(method, declarations);
        }

        foreach (var property in allTypes.SelectMany(type => type.Properties).Where(CecilSignatures.MayHaveUnits))
        {
            WeaveProperty(property, declarations);
        }

        foreach (var (type, method) in ancestry.ForeignImplementations)
        {
            RequireWoven(type, method, declarations);
        }
    }

    private static bool IsWoven(MethodDefinition method) =>
        method.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == RuntimeMembers.WovenAttributeName);

    private void WeaveMethod(MethodDefinition method, ModuleDeclarations declarations)
    {
        // A generated overload checks a method of plain numbers, and an abstract one is checked where it is implemented.
        if (declarations.Of(method) is not { IsPlain: false } declaration || method.IsAbstract)
        {
            return;
        }

        var holder = NewHolder(declaration.Signature.Title);
        WeaveBody(method, declaration, holder);
        holder.Close();
    }

    private void WeaveProperty(PropertyDefinition property, ModuleDeclarations declarations)
    {
        if (declarations.Of(property) is not { } declaration || property.Accessors().All(accessor => accessor.IsAbstract))
        {
            return;
        }

        var holder = NewHolder(declaration.Title);
        var backingField = new BackingField(property, Runtime, holder);
        backingField.CheckStores(declaration.Value);
        foreach (var accessor in property.Accessors())
        {
            var method = ExtensionBlocks.ImplementationOf(accessor);
            if (declarations.OfAccessor(method, isGetter: accessor == property.GetMethod, declaration) is not { } checks)
            {
                continue;
            }

            WeaveBody(method, checks, holder);

            // Only these two types have an unset value that differs from what the getter makes of it.
            var result = checks.At(Signature.ResultPosition);
            if (result?.Plan.Shape.Kind is ShapeKind.Quantity or ShapeKind.Measurement)
            {
                backingField.CheckEquality(result);
            }
        }

        holder.Close();
    }

    private void WeaveBody(MethodDefinition method, Declaration declaration, ContractHolder holder)
    {
        if (Obstacles.Find(method, declaration) is { } obstacle)
        {
            Report($"{declaration.Signature.Title}: {obstacle}", method);
            return;
        }

        new BodyEditor(method, Runtime, holder).Weave(declaration);
    }

    /// <summary>Reports a method of another assembly that a type relies on for a declaration that it does not check.</summary>
    private void RequireWoven(TypeDefinition type, MethodDefinition method, ModuleDeclarations declarations)
    {
        var (sort, title) = method.Property() is { } property && declarations.Of(property) is { } declared
            ? ("property", declared.Title)
            : ("method", TitleIfChecked(declarations.Of(method)));
        if (title is null || IsWoven(method) || method.IsAbstract)
        {
            return;
        }

        Report(
            $"{title} implements a declared interface {sort} for {type.Name}, but it is in another "
            + $"assembly and has no checks. Implement the {sort} in {type.Name}, and call the inherited one from it.",
            type.Methods.FirstOrDefault());

        static string? TitleIfChecked(Declaration? declaration) =>
            declaration is { IsPlain: false } ? declaration.Signature.Title : null;
    }

    private ContractHolder NewHolder(string title) =>
        new(_container ??= ContractHolder.AddContainer(Runtime), Runtime, title);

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
