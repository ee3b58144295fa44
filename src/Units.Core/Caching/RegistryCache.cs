using System.Runtime.CompilerServices;

namespace Units.Caching;

/// <summary>A cache whose entries hold units. Each registry owns its part, so that a dropped one can be collected.</summary>
internal readonly struct RegistryCache<T>()
    where T : class
{
    /// <summary>The default registry's part. It is reached with no load from a registry, which the fast paths rely on.</summary>
    public readonly TwoWayCache<T> Default = new();

    private readonly int _number = CacheStore.NextNumber();

    /// <summary>The part that a registry owns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoWayCache<T> Of(UnitRegistry registry) =>
        registry == UnitRegistry.Default ? Default : registry.Caches.Get<T>(_number);

    /// <summary>The part for an entry that holds two units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TwoWayCache<T> Of(Unit one, Unit other) => Of(CacheStore.OwnerAmong(one.Registry, other.Registry));
}
