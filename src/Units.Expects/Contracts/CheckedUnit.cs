using Units.Caching;

namespace Units.Contracts;

/// <summary>The label of a <see cref="Magnitude"/> that has been checked.</summary>
/// <remarks>The unit itself cannot be the label, since that marks a magnitude as unchecked.</remarks>
internal sealed class CheckedUnit
{
    private static readonly RegistryCache<CheckedUnit> Caches = new();

    private CheckedUnit(Unit unit) => Unit = unit;

    public Unit Unit { get; }

    /// <summary>The label for a unit. A bare number has none.</summary>
    public static CheckedUnit? Of(Unit? unit)
    {
        if (unit is null)
        {
            return null;
        }

        var cache = Caches.Of(unit.Registry);
        var cached = cache.First(unit.Id)?.Match(unit) ?? cache.Second(unit.Id)?.Match(unit);
        if (cached is not null)
        {
            return cached;
        }

        var fresh = new CheckedUnit(unit);
        if (unit.IsCacheable)
        {
            cache.Add(unit.Id, fresh);
        }

        return fresh;
    }

    private CheckedUnit? Match(Unit unit) => ReferenceEquals(Unit, unit) ? this : null;
}
