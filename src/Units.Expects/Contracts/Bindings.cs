using System.Runtime.CompilerServices;
using Units.Caching;

namespace Units.Contracts;

/// <summary>The units that a call's arguments gave to the variables of its relations, as an immutable list.</summary>
/// <remarks>Lists are remembered, so a call with units seen before allocates nothing. The empty list is null.</remarks>
internal sealed class Bindings
{
    private static readonly RegistryCache<Bindings> Caches = new();

    private static int _lastSerial;

    private readonly Bindings? _earlier;
    private readonly string _variable;
    private readonly Unit _unit;

    private Bindings(Bindings? earlier, string variable, Unit unit)
    {
        _earlier = earlier;
        _variable = variable;
        _unit = unit;
    }

    /// <summary>A scattered serial number, by which a <see cref="ShortcutTable"/> finds this object.</summary>
    /// <remarks>A unit's id is added to it, so it has a weight, as in <see cref="Unit.HashOfPair"/>.</remarks>
    public int Id { get; } = Unit.Scatter(Interlocked.Increment(ref _lastSerial)) * 3;

    /// <summary>A list with one more variable.</summary>
    public static Bindings With(Bindings? earlier, string variable, Unit unit)
    {
        // Variables are named like A, B or A1, A2, so the last character is enough to tell them apart.
        var hash = RuntimeHelpers.GetHashCode(earlier) + unit.Id + variable[^1] * 2;
        var cache = Caches.Of(OwnerOf(earlier, unit));
        var cached = cache.First(hash)?.Match(earlier, variable, unit) ?? cache.Second(hash)?.Match(earlier, variable, unit);
        if (cached is not null)
        {
            return cached;
        }

        var fresh = new Bindings(earlier, variable, unit);
        if (unit.IsCacheable)
        {
            cache.Add(hash, fresh);
        }

        return fresh;
    }

    /// <summary>The unit of a variable, or null if no argument gave it one.</summary>
    public Unit? Find(string variable) => variable == _variable ? _unit : _earlier?.Find(variable);

    /// <summary>Whether a requirement's rule may hold on to all of its units.</summary>
    public bool MayBeKeptBy(Requirement requirement) =>
        requirement.MayKeep(_unit) && _earlier?.MayBeKeptBy(requirement) != false;

    private static UnitRegistry OwnerOf(Bindings? earlier, Unit unit) =>
        earlier is null ? unit.Registry : CacheStore.OwnerAmong(OwnerOf(earlier._earlier, earlier._unit), unit.Registry);

    private Bindings? Match(Bindings? earlier, string variable, Unit unit) =>
        _earlier == earlier && ReferenceEquals(_unit, unit) && _variable == variable ? this : null;
}
