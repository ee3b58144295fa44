using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Castle.DynamicProxy;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>Where proxy types are generated and remembered: in one place for the program, and in one for each plugin.</summary>
/// <remarks>
/// One generated module cannot tell two assemblies of one name apart, and what outlives a plugin must not refer to it.
/// </remarks>
internal sealed class ProxyScope
{
    private static readonly AssemblyLoadContext OwnContext = AssemblyLoadContext.GetLoadContext(typeof(ProxyScope).Assembly)!;
    private static readonly ProxyScope Shared = new(OwnContext);

    // The key is not the context, which the runtime itself keeps alive for as long as any of its types is in use.
    private static readonly ConditionalWeakTable<Assembly, ProxyScope> OfPlugins = new();
    private static int _modules;

    private readonly AssemblyLoadContext _context;
    private readonly ConditionalWeakTable<UnitRegistry, ConcurrentDictionary<ProxyRequest, ProxyType?>> _whileRegistryLives = new();

    // In a weak table, a registry that outlives the plugin would keep these proxy types, and through them the plugin.
    private readonly ConcurrentDictionary<UnitRegistry, ConcurrentDictionary<ProxyRequest, ProxyType?>> _whilePluginLives = [];

    private ProxyScope(AssemblyLoadContext context)
    {
        _context = context;
        if (context.IsCollectible)
        {
            context.Unloading += new CastleCaches().Forget;
        }
    }

    public IProxyBuilder Builder { get; } = new DefaultProxyBuilder();

    /// <summary>The base classes of interface proxies, by the class that each stands for.</summary>
    public ConcurrentDictionary<Type, Type> Bases { get; } = [];

    public static ProxyScope For(Type implementation)
    {
        var plugin = implementation.IsConstructedGenericType
            ? AssembliesOf(implementation).Where(IsPlugin).MaxBy(assembly => assembly.IsCollectible)
            : implementation.Assembly;
        return plugin is not null && IsPlugin(plugin)
            ? OfPlugins.GetValue(plugin, assembly => new(AssemblyLoadContext.GetLoadContext(assembly)!))
            : Shared;
    }

    public ConcurrentDictionary<ProxyRequest, ProxyType?> TypesOf(UnitRegistry registry) =>
        _context.IsCollectible ? _whilePluginLives.GetOrAdd(registry, _ => []) : _whileRegistryLives.GetOrCreateValue(registry);

    /// <summary>Until the result is disposed, assemblies are generated in the scope's load context.</summary>
    public AssemblyLoadContext.ContextualReflectionScope Enter() => _context.EnterContextualReflection();

    /// <summary>Starts a class that may use whatever is not public in an implementation and its supertypes.</summary>
    /// <remarks>Castle's assemblies all have one name, so each class that may derive from one of theirs gets its own.</remarks>
    public TypeBuilder DefineClass(Type parent, Type implementation)
    {
        var supertypes = MethodSlot.TypeAndBases(implementation).Concat(implementation.GetInterfaces());
        var ignoreAccess = typeof(IgnoresAccessChecksToAttribute).GetConstructors()[0];
        var attributes = supertypes.SelectMany(AssembliesOf)
            .Distinct()
            .Select(owner => new CustomAttributeBuilder(ignoreAccess, [owner.GetName().Name]));

        // Castle signs a proxy only if its base is signed, and a signed assembly shares its internals only with such a one.
        var name = new AssemblyName($"Units.Proxies{Interlocked.Increment(ref _modules)}");
        name.SetPublicKey(typeof(ProxyScope).Assembly.GetName().GetPublicKey());

        using var entered = Enter();
        var assembly = AssemblyBuilder.DefineDynamicAssembly(name, AssemblyBuilderAccess.Run, attributes);
        var className = $"{implementation.Namespace}.{implementation.Name}".TrimStart('.');
        return assembly.DefineDynamicModule(name.Name!).DefineType(className, TypeAttributes.Public, parent);
    }

    private static bool IsPlugin(Assembly assembly) =>
        AssemblyLoadContext.GetLoadContext(assembly) is { } context
        && context != OwnContext
        && context != AssemblyLoadContext.Default;

    /// <summary>The assemblies of a type and of its type arguments.</summary>
    private static IEnumerable<Assembly> AssembliesOf(Type type) => type.HasElementType
        ? AssembliesOf(type.GetElementType()!)
        : type.GenericTypeArguments.SelectMany(AssembliesOf).Append(type.Assembly);
}
