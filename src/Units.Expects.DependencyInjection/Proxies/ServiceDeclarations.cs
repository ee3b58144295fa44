using System.Reflection;
using Castle.DynamicProxy;
using Units.Declarations;
using Units.Interception;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>The declarations that callers reach through a service type, and what is wrong with them.</summary>
internal sealed class ServiceDeclarations
{
    public ServiceDeclarations(IEnumerable<Type> faces, Type implementation, UnitRegistry registry)
    {
        // An array declares nothing, and reflection refuses to map its interfaces.
        if (implementation.IsArray)
        {
            return;
        }

        foreach (var family in faces.SelectMany(face => MethodFamily.DeclaredIn(face, implementation)))
        {
            Add(family, registry);
        }
    }

    /// <summary>The methods whose declarations are valid and need a weaver or a proxy.</summary>
    public List<MethodFamily> Methods { get; } = [];

    /// <summary>The faults in declarations.</summary>
    public List<string> Faults { get; } = [];

    /// <summary>Whether no method is left for a proxy to check.</summary>
    public bool IsWoven => Methods.TrueForAll(family => family.IsWoven);

    /// <summary>Whether a proxy could check all that is left to check.</summary>
    public bool IsProxiable => Faults.Count == 0 && !Obstacles.Any();

    /// <summary>Why a proxy would miss methods that are not woven either.</summary>
    public IEnumerable<string> Obstacles =>
        Methods.Where(family => !family.IsWoven).Select(family => ObstacleTo(family.Entry)).OfType<string>();

    public IEnumerable<MethodFamily> Interceptable => Methods.Where(family => ObstacleTo(family.Entry) is null);

    /// <summary>The types through which callers see a service: a class alone, or an interface and its bases.</summary>
    public static Type[] FacesOf(Type service) => service.IsInterface ? [service, .. service.GetInterfaces()] : [service];

    /// <summary>Whether a service has a method that it, or some implementation of it, may declare.</summary>
    public static bool MayHaveUnits(Type service) => FacesOf(service).SelectMany(MethodFamily.Candidates).Any();

    /// <summary>For a service that gets no proxy: makes sure that it needs none.</summary>
    /// <exception cref="DeclarationError">A declaration is wrong, or a declared method is not woven.</exception>
    public static void RequireWoven(Type service, Type implementation, UnitRegistry registry, string remedy)
    {
        var declarations = new ServiceDeclarations(FacesOf(AsImplementedBy(service, implementation)), implementation, registry);
        declarations.RequireValid(service);
        if (!declarations.IsWoven)
        {
            throw Refusals.For(service, [remedy]);
        }
    }

    /// <exception cref="DeclarationError">A declaration is wrong.</exception>
    public void RequireValid(Type service)
    {
        if (Faults.Count > 0)
        {
            throw Refusals.For(service, Faults);
        }
    }

    /// <summary>An open generic service in the implementation's own type parameters, as reflection maps it.</summary>
    private static Type AsImplementedBy(Type service, Type implementation)
    {
        if (!service.IsGenericTypeDefinition)
        {
            return service;
        }

        var supertypes = MethodSlot.TypeAndBases(implementation).Concat(implementation.GetInterfaces());
        return supertypes.FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == service) ?? service;
    }

    private static string? ObstacleTo(MethodInfo method)
    {
        var title = MethodTitle.Of(method.DeclaringType!.Name, method.Name);
        if (!method.IsVirtual || method.IsFinal)
        {
            return $"{title} is not virtual, so a proxy cannot intercept it. "
                + $"Make it virtual, register the service by an interface, {Refusals.OrWeave}";
        }

        // A type that is not accessible is reported once, and not for each of its methods.
        if (!ProxyUtil.IsAccessible(method) && ProxyUtil.IsAccessible(method.DeclaringType))
        {
            return $"{title} is internal, so a proxy cannot intercept it. Make it public, {Refusals.ShareOrWeave}";
        }

        if (!ReflectedSignatures.CanBeBoxed(method))
        {
            return $"{title} has a span, a pointer or a ref result, which a proxy cannot box. "
                + $"Use an array or a Memory<T>, {Refusals.OrWeave}";
        }

        return null;
    }

    private void Add(MethodFamily family, UnitRegistry registry)
    {
        // An unknown name is reported below, once the assemblies' own units have been added to the registry.
        var declaration = family.Read(family.Entry, registry, out var problems);
        Faults.AddRange(problems.Where(problem => problem.Kind != ProblemKind.UnknownUnit).Select(problem => problem.Message));
        if (declaration is null || declaration.IsPlain)
        {
            return;
        }

        try
        {
            // A bad unit or context should fail at start-up, and not at the first call.
            BoxedContract.Validate(declaration, registry);
            Methods.Add(family);
        }
        catch (DeclarationError error)
        {
            Faults.Add(error.Message);
        }
    }
}
