using Units.Algebra;

namespace Units.Caching;

/// <summary>Hands out <see cref="Unit"/> objects so that equal expressions mostly get the same one.</summary>
/// <remarks>The fast paths compare units by reference. A second object for one expression is slower, never wrong.</remarks>
internal static class UnitPool
{
    private static readonly RegistryCache<Unit> Pools = new();

    public static Unit Get(NamedUnit unit, UnitRegistry registry) => Get(UnitExpression.Of(unit), registry);

    public static Unit Get(UnitExpression expression, UnitRegistry registry)
    {
        if (expression.IsPlain && registry == UnitRegistry.Default)
        {
            return Unit.Dimensionless;
        }

        var (pool, hash) = (Pools.Of(registry), Hash(expression));
        var pooled = Match(pool.First(hash), expression) ?? Match(pool.Second(hash), expression);
        if (pooled is not null)
        {
            return pooled;
        }

        var unit = new Unit(expression, registry);
        if (unit.IsCacheable)
        {
            pool.Add(hash, unit);
        }

        return unit;
    }

    /// <summary>A sum over the factors, so that their order does not matter.</summary>
    private static int Hash(UnitExpression expression)
    {
        var hash = 0;
        foreach (var factor in expression.Factors)
        {
            var oddWeight = factor.Exponent.GetHashCode() * 2 + 1;
            hash += (factor.Unit.Name.GetHashCode() * oddWeight) >> 8;
        }

        return hash;
    }

    private static Unit? Match(Unit? unit, UnitExpression expression)
    {
        if (unit is null || unit.Expression.Factors.Length != expression.Factors.Length)
        {
            return null;
        }

        foreach (var factor in expression.Factors)
        {
            if (!HasFactor(unit.Expression, factor))
            {
                return null;
            }
        }

        return unit.Expression.MeansSameAs(expression) ? unit : null;
    }

    private static bool HasFactor(UnitExpression expression, Factor wanted)
    {
        foreach (var factor in expression.Factors)
        {
            if (factor.Exponent.Equals(wanted.Exponent) && factor.Unit.IsSameAs(wanted.Unit))
            {
                return true;
            }
        }

        return false;
    }
}
