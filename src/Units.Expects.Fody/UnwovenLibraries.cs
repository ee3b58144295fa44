using Mono.Cecil;
using Mono.Cecil.Cil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>A declared member that nothing checks.</summary>
/// <param name="Library">The assembly that has it.</param>
/// <param name="Title">What messages call it.</param>
/// <param name="IsUsed">Whether the program is seen to use its class.</param>
internal sealed record UncheckedMember(string Library, string Title, bool IsUsed)
{
    // Fody gives a weaver's messages no code, so this one carries its own.
    public string Message =>
        $"UNIT101: {Title} has a declaration that nothing checks: {Library} was built with no weaver, and this program "
        + "makes no proxies. Reference Units.Expects.Fody in that project, call AddUnitChecking(), or name the library "
        + "in the UnitsAllowUnwoven property.";
}

/// <summary>Finds the libraries of a program that have or inherit declarations and were built with no weaver.</summary>
/// <remarks>Such a library is right to count on proxies. Only the program knows whether there will be any.</remarks>
internal sealed class UnwovenLibraries(ModuleDefinition program, List<ModuleDefinition> referenced, Resolver resolver)
{
    private static readonly string[] Runtime = ["Units.Core", "Units.Expects"];
    private static readonly string[] Proxies = ["Units.Expects.DependencyInjection", "Units.Expects.AspNetCore"];

    private readonly List<ModuleDefinition> _users =
        [program, .. referenced.Where(module => !Runtime.Concat(Proxies).Contains(module.Assembly.Name.Name))];

    /// <summary>One member for each such library, and one that is used if there is any.</summary>
    public IEnumerable<UncheckedMember> Find()
    {
        if (_users.Exists(module => Uses(module, Proxies)))
        {
            return [];
        }

        return _users.Skip(1)
            .Where(library => Uses(library, Runtime) && !MayBeWoven(library))
            .Select(FindIn)
            .OfType<UncheckedMember>();
    }

    private static bool Uses(ModuleDefinition module, string[] assemblies) =>
        module.AssemblyReferences.Any(reference => assemblies.Contains(reference.Name));

    // The compiler writes a reference assembly before the weaver runs, so one of those says nothing.
    private static bool MayBeWoven(ModuleDefinition library) =>
        ModuleWeaver.HasWoven(library) || library.Assembly.HasAttribute("ReferenceAssemblyAttribute");

    private UncheckedMember? FindIn(ModuleDefinition library)
    {
        var declared = DeclaredMembersOf(library).ToList();
        if (declared.Count == 0)
        {
            return null;
        }

        // That an interface is used does not show that its default method is.
        var used = UsedTypesOf(library);
        used.RemoveWhere(type => type.IsInterface);
        var (type, title) = declared.OrderBy(member => !used.Contains(member.Type)).First();
        return new(library.Assembly.Name.Name, title, used.Contains(type));
    }

    private IEnumerable<(TypeDefinition Type, string Title)> DeclaredMembersOf(ModuleDefinition library)
    {
        // Its faults were for its own build to report.
        var types = library.GetTypes().Where(type => !ExtensionBlocks.IsSkeleton(type)).ToList();
        var ancestry = new Ancestry(types, resolver);
        var declarations = new ModuleDeclarations(ancestry, report: (_, _) => { });
        var methods = types.SelectMany(type => type.Methods)
            .Where(method => !method.IsAbstract && CecilSignatures.MayHaveUnits(method))
            .Where(method => declarations.Of(method) is { IsPlain: false } || ancestry.InheritsDeclaredProperty(method))
            .Select(method => (method.DeclaringType, method.Name));
        var properties = types.SelectMany(type => type.Properties)
            .Where(property => CecilSignatures.IsAnnotated(property) && property.Accessors().Any(found => found.HasBody))
            .Select(property => (property.DeclaringType, property.Name));
        var inherited = ancestry.Inherited
            .Where(mapping => mapping.NeedsBridge && !mapping.Implementation.IsWoven())
            .Select(mapping => (DeclaringType: mapping.Type, mapping.Entry.Name));
        return methods.Concat(properties).Concat(inherited)
            .Select(member => (member.DeclaringType, MethodTitle.Of(member.DeclaringType.Name, member.Name)));
    }

    /// <summary>The types that other assemblies name or have the library construct, with their bases.</summary>
    private HashSet<TypeDefinition> UsedTypesOf(ModuleDefinition library)
    {
        var others = _users.Where(module => module != library).ToList();
        var named = others.SelectMany(module => module.GetTypeReferences()).Where(IsInLibrary).Select(resolver.Resolve);
        var called = others.SelectMany(module => module.GetMemberReferences()).OfType<MethodReference>();
        var constructed = ReachedFrom(called).Where(method => method.IsConstructor).Select(method => method.DeclaringType);
        var levels = named.Concat(constructed).OfType<TypeDefinition>().SelectMany(type => TypeHierarchy.Of(type, resolver));
        return [.. levels.Select(level => level.Type)];

        bool IsInLibrary(TypeReference type) => type.Scope == library || type.Scope?.Name == library.Assembly.Name.Name;

        HashSet<MethodDefinition> ReachedFrom(IEnumerable<MethodReference> roots)
        {
            var reached = new HashSet<MethodDefinition>();
            for (var pending = new Stack<MethodReference>(roots); pending.Count > 0;)
            {
                var call = pending.Pop();
                if (IsInLibrary(call.DeclaringType) && call.Resolve() is { HasBody: true } method && reached.Add(method))
                {
                    CallsIn(method.Body).ForEach(pending.Push);
                }
            }

            return reached;
        }
    }

    private static List<MethodReference> CallsIn(MethodBody body) =>
        [.. body.Instructions.Select(instruction => instruction.Operand).OfType<MethodReference>()];
}
