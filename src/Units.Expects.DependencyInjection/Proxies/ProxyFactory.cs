using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Castle.DynamicProxy;
using Units.Interception;

namespace Units.Proxies;

/// <summary>Decides whether a service needs a proxy and of which sort, and has Castle generate it.</summary>
/// <remarks>It does so once for each registry.</remarks>
internal static class ProxyFactory
{
    private static readonly IProxyBuilder Builder = new ProxyGenerator().ProxyBuilder;
    private static readonly ConditionalWeakTable<UnitRegistry, ConcurrentDictionary<Request, Blueprint?>> BlueprintCache = [];

    /// <summary>The blueprint, or null if the service needs no proxy.</summary>
    /// <param name="service">The type that callers see.</param>
    /// <param name="implementation">The type that does the work.</param>
    /// <param name="isStillToBuild">Whether there is no object yet, so that a proxy may be the object itself.</param>
    /// <param name="registry">The registry that reads the declarations.</param>
    /// <exception cref="DeclarationError">A declaration is wrong, or can be neither proxied nor found woven.</exception>
    public static Blueprint? BlueprintFor(Type service, Type implementation, bool isStillToBuild, UnitRegistry registry) =>
        BlueprintCache.GetOrCreateValue(registry).GetOrAdd(new(service, implementation, isStillToBuild), Create, registry);

    /// <summary>A proxy in front of an object, or the object itself if it needs none or is one.</summary>
    /// <exception cref="DeclarationError">A declaration is wrong, or can be neither proxied nor found woven.</exception>
    public static object? Wrap(Type service, object? target, UnitRegistry registry)
    {
        if (target is null || IsUnitProxy(target))
        {
            return target;
        }

        return BlueprintFor(service, target.GetType(), isStillToBuild: false, registry)?.Wrap(target) ?? target;
    }

    private static bool IsUnitProxy(object target) =>
        target is IProxyTargetAccessor accessor && accessor.GetInterceptors() is [UnitInterceptor];

    private static Blueprint? Create(Request request, UnitRegistry registry)
    {
        var (service, implementation, derives) = (request.Service, request.Implementation, request.Derives);
        var survey = new Survey(derives ? [implementation] : Survey.FacesOf(service), implementation, registry);
        survey.RequireValid(service);

        // A sealed override defeats a subclass, but not a proxy that stands in front of the object.
        var hasSealedOverride = service != implementation && survey.Methods.Exists(family => family.Entry.IsFinal);
        if (derives && hasSealedOverride && survey.Obstacles.Any())
        {
            return Create(request with { MayDerive = false }, registry);
        }

        var typeObstacle = survey.Methods.Count == 0 ? null : ObstacleToType(request);

        // A woven service behind an interface gets a proxy too, if nothing is in the way. Checking twice is harmless.
        var isProxyAtHand = service.IsInterface && typeObstacle is null && survey.Interceptable.Any();
        if (survey.IsWoven && !isProxyAtHand)
        {
            return null;
        }

        if (survey.Obstacles.Any())
        {
            throw Refusals.For(service, survey.Obstacles);
        }

        if (typeObstacle is not null)
        {
            throw Refusals.For(service, [typeObstacle]);
        }

        return Generate(request, survey, registry);
    }

    private static string? ObstacleToType(Request request)
    {
        var service = request.Service;
        if (!ProxyUtil.IsAccessible(service))
        {
            return $"It is not public, so a proxy cannot implement it. Make it public, {Refusals.ShareOrWeave}";
        }

        if (service.IsSealed)
        {
            return $"It is sealed, so a proxy cannot derive from it. Register it by an interface, {Refusals.OrWeave}";
        }

        var standsInForClass = !service.IsInterface && !request.Derives;
        if (standsInForClass && ClassState.FindStray(service) is { } member)
        {
            return $"'{member}' is not virtual, so on a proxy it would miss the state of the object behind. "
                + $"Make it virtual, register the service by an interface or by a public unsealed type, {Refusals.OrWeave}";
        }

        return null;
    }

    private static Blueprint? Generate(Request request, Survey survey, UnitRegistry registry)
    {
        // A proxy that derives from the implementation has all its interfaces already.
        var forwarded = request.Derives ? [] : ForwardedInterfaces.Of(request.Service, request.Implementation, registry);
        var methods = survey.Interceptable.Concat(forwarded.SelectMany(other => other.Survey.Interceptable)).ToList();
        var options = new ProxyGenerationOptions(new DeclaredMethodsHook(methods));
        try
        {
            var proxyType = CreateProxyType(request, [.. forwarded.Select(other => other.Face)], options);
            return new(proxyType, request.Implementation, new UnitInterceptor(methods, registry));
        }
        catch (Exception error) when (IsCastleRefusal(error))
        {
            return survey.IsWoven ? null : throw Refusals.ForCastle(request.Service, error);
        }
    }

    private static Type CreateProxyType(Request request, Type[] otherInterfaces, ProxyGenerationOptions options)
    {
        if (request.Derives)
        {
            return Builder.CreateClassProxyType(request.Implementation, otherInterfaces, options);
        }

        return request.Service.IsInterface
            ? Builder.CreateInterfaceProxyTypeWithTargetInterface(request.Service, otherInterfaces, options)
            : Builder.CreateClassProxyTypeWithTarget(request.Service, otherInterfaces, options);
    }

    private static bool IsCastleRefusal(Exception error) =>
        error is ArgumentException or TypeLoadException or NotSupportedException or DynamicProxyException;

    private readonly record struct Request(Type Service, Type Implementation, bool MayDerive)
    {
        /// <summary>Whether the proxy derives from the implementation and is the object, or else stands in front of it.</summary>
        public bool Derives =>
            MayDerive && !Service.IsInterface && !Implementation.IsSealed && ProxyUtil.IsAccessible(Implementation);
    }
}
