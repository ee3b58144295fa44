using Castle.DynamicProxy;

namespace Units.Proxies;

/// <summary>What a proxy is wanted for.</summary>
/// <param name="Service">The type that callers see.</param>
/// <param name="Implementation">The type that does the work.</param>
/// <param name="MayDerive">Whether there is no object yet, so that a proxy may be the object itself.</param>
internal readonly record struct ProxyRequest(Type Service, Type Implementation, bool MayDerive)
{
    /// <summary>Whether the proxy derives from the implementation and is the object, or else stands in front of it.</summary>
    public bool Derives =>
        MayDerive && !Service.IsInterface && !Implementation.IsSealed && ProxyUtil.IsAccessible(Implementation);
}
