using System.Runtime.CompilerServices;
using Units.Caching;

namespace Units.Contexts;

/// <summary>The routes that one context found last.</summary>
/// <remarks>
/// They are kept with the context, and only while the registry of their units lives, so that neither keeps the other
/// alive. A list is replaced as a whole, so a race costs at most a search.
/// </remarks>
internal sealed class RouteCache
{
    private const int MostRoutes = 64;

    private readonly ConditionalWeakTable<UnitRegistry, StrongBox<Entry[]>> _lists = new();

    public Route? Find(Unit from, Unit to)
    {
        foreach (var entry in ListFor(from, to).Value!)
        {
            if (ReferenceEquals(entry.From, from) && ReferenceEquals(entry.To, to))
            {
                return entry.Route;
            }
        }

        return null;
    }

    public void Add(Unit from, Unit to, Route route)
    {
        if (from.IsCacheable && to.IsCacheable)
        {
            var list = ListFor(from, to);
            list.Value = [new(from, to, route), .. list.Value!.Take(MostRoutes - 1)];
        }
    }

    private StrongBox<Entry[]> ListFor(Unit from, Unit to) =>
        _lists.GetValue(CacheStore.OwnerAmong(from.Registry, to.Registry), static _ => new([]));

    private readonly record struct Entry(Unit From, Unit To, Route Route);
}
