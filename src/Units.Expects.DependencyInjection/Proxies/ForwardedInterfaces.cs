using System.Reflection;
using Castle.DynamicProxy;

namespace Units.Proxies;

/// <summary>Chooses the interfaces of an object that a proxy in front of it implements too.</summary>
/// <remarks>Disposal is among them, so the container owns the proxy exactly as it would have owned the object.</remarks>
internal sealed class ForwardedInterfaces(Type implementation, UnitRegistry registry)
{
    private const BindingFlags AllMethods =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly List<(Type Face, ServiceDeclarations Declarations)> _candidates = implementation.GetInterfaces()
        .Where(face => face != typeof(IProxyTargetAccessor))
        .Where(face => ServiceDeclarations.FacesOf(face).All(CanBeImplemented))
        .Select(face => (face, new ServiceDeclarations([face], implementation, registry)))
        .ToList();

    /// <summary>Those that an interface proxy can check.</summary>
    public List<(Type Face, ServiceDeclarations Declarations)> Proxiable() => Choose(declarations => declarations.IsProxiable);

    /// <summary>Those that need no check.</summary>
    public List<Type> Undeclared() =>
        Choose(declarations => declarations is { Faults: [], IsWoven: true }).ConvertAll(found => found.Face);

    private static bool CanBeImplemented(Type face) =>
        ProxyUtil.IsAccessible(face) && face.GetMethods(AllMethods).All(CanBeImplemented);

    /// <summary>False for a static abstract member, and for one that is open to implementers but not public.</summary>
    private static bool CanBeImplemented(MethodInfo method) =>
        !method.IsVirtual || (!method.IsStatic && (method.IsPublic || method.IsFinal));

    private List<(Type Face, ServiceDeclarations Declarations)> Choose(Predicate<ServiceDeclarations> isSafe)
    {
        // One that could not be checked is left off, and so are those that extend it. A cast to it then fails.
        var uncheckable = _candidates.FindAll(other => !isSafe(other.Declarations));
        return _candidates.FindAll(other => !uncheckable.Exists(barred => barred.Face.IsAssignableFrom(other.Face)));
    }
}
