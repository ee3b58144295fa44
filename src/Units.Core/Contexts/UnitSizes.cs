using Units.Algebra;
using Units.Caching;

namespace Units.Contexts;

/// <summary>The sizes that a context gives to units that have none of their own, such as <c>EUR = nan USD</c>.</summary>
/// <remarks>Such a unit is the base unit of a dimension of its own, and its size takes the place of that.</remarks>
internal sealed class UnitSizes
{
    /// <summary>How many sizes in a row may be given by one another. A longer chain is taken for a cycle.</summary>
    private const int LongestChain = 32;

    public static readonly UnitSizes None = new([]);

    /// <summary>For each such dimension, its size over its base unit, which is one in this context.</summary>
    private readonly Dictionary<string, UnitValue> _rates;

    private UnitSizes(Dictionary<string, UnitValue> rates) => _rates = rates;

    public static UnitSizes Of(List<(NamedUnit Unit, UnitExpression Size)> sizes)
    {
        var rates = new Dictionary<string, UnitValue>(StringComparer.Ordinal);
        foreach (var (unit, size) in sizes)
        {
            rates[unit.Value.Dimension.Base(0)] = size.LinearValue.Times(unit.Value, -1);
        }

        return new(rates);
    }

    /// <summary>The sizes of all. Where two size one unit the first holds, as it does among rules.</summary>
    public static UnitSizes Join(IEnumerable<UnitSizes> all) =>
        new(all.SelectMany(sizes => sizes._rates).DistinctBy(rate => rate.Key).ToDictionary());

    public bool IsCircular(NamedUnit unit) => HasRateFor(Resolve(unit.Value));

    /// <summary>The same amount with the sizes put in.</summary>
    public UnitValue Resolve(UnitValue value)
    {
        for (var step = 0; step < LongestChain && HasRateFor(value); step++)
        {
            foreach (var (dimension, exponent) in value.Dimension.Terms)
            {
                value = _rates.TryGetValue(dimension, out var rate) ? value.Times(rate, exponent) : value;
            }
        }

        return value;
    }

    /// <summary>A unit in which every number means the same, with the sizes put in.</summary>
    public Unit Resolve(Unit unit)
    {
        var value = unit.Expression.Value;
        if (!HasRateFor(value))
        {
            return unit;
        }

        var name = unit.Expression.ToString();
        return UnitPool.Get(new NamedUnit(name, name, Resolve(value)), unit.Registry);
    }

    private bool HasRateFor(UnitValue value) =>
        _rates.Count > 0 && value.Dimension.Terms.Any(term => _rates.ContainsKey(term.Base));
}
