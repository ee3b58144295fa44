using Units.Algebra;
using Units.Caching;

namespace Units.Arithmetic;

/// <summary>Keeps repeated products of ratios in range. The 105 of 105 % overflows long before the 1.05 that it stands for.</summary>
internal static class Ratios
{
    /// <summary>Lower powers stay, since a variance is wanted in %².</summary>
    private const int HighPower = 8;

    /// <summary>Whether a unit has a ratio to a high power, once it is raised to an exponent.</summary>
    public static bool HasHighPower(UnitExpression unit, double exponent)
    {
        // Every power of a quantity asks this, so it is a loop that allocates nothing.
        foreach (var factor in unit.Factors)
        {
            if (IsHighPower(factor, unit, exponent))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The unit less such ratios, whose sizes then go into the number.</summary>
    public static Unit WithoutHighPowers(Unit unit, double exponent)
    {
        var expression = unit.Expression;
        if (expression.LinearValue.IsPureRatio)
        {
            return UnitPool.Get(UnitExpression.One, unit.Registry);
        }

        var product = expression.Factors
            .Where(factor => !IsHighPower(factor, expression, exponent))
            .Aggregate(UnitExpression.One, (others, factor) => others.Times(factor.Unit, factor.Exponent));
        return UnitPool.Get(product, unit.Registry);
    }

    /// <summary>The unit in which a value enters a product or a quotient.</summary>
    public static Unit ForProduct(Unit unit) =>
        unit.IsOrdinaryFactor || unit.IsPoint ? unit : WithoutHighPowers(unit, exponent: 1);

    /// <summary>The ratio may be the factor itself, as in kg·%⁸, or the whole unit, as in mm⁸/m⁸.</summary>
    private static bool IsHighPower(Factor factor, UnitExpression unit, double exponent) =>
        Math.Abs(factor.Exponent.Value * exponent) >= HighPower
        && (factor.Unit.Value.IsPureRatio || unit.LinearValue.IsPureRatio);
}
