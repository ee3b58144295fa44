namespace Units.Caching;

/// <summary>One registry's parts of the caches, each made when it is first used.</summary>
internal sealed class CacheStore
{
    /// <summary>More than the library has <see cref="RegistryCache{T}"/> fields.</summary>
    private const int MostCaches = 16;

    private static int _lastNumber = -1;

    private readonly object?[] _parts = new object?[MostCaches];

    public static int NextNumber() => Interlocked.Increment(ref _lastNumber);

    /// <summary>The registry that keeps an entry about units of two. It is the younger, as the likelier to be dropped.</summary>
    public static UnitRegistry OwnerAmong(UnitRegistry one, UnitRegistry other) => one.Id > other.Id ? one : other;

    /// <remarks>Two threads may both make a part. One is then lost, which costs a recomputation.</remarks>
    public TwoWayCache<T> Get<T>(int number)
        where T : class => (TwoWayCache<T>)(_parts[number] ??= new TwoWayCache<T>());
}
