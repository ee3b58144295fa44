using Units.Algebra;
using Units.Arithmetic;
using Units.Caching;

namespace Units.Simplification;

/// <summary>Spells a unit as the simplest product of the units that a user prefers.</summary>
internal static class PreferredUnits
{
    /// <summary>The most units in one product. It bounds a search that tries every combination.</summary>
    private const int MostFactors = 4;

    /// <summary>The product. SI base units fill in where the preferred ones cannot make the dimension.</summary>
    public static Unit For(Unit unit, Unit[] preferred)
    {
        // A difference stays one: °F and K stand for Δ°F and ΔK.
        return unit.Expression.IsDifference
            ? AsDifference(Choose(unit, Array.ConvertAll(preferred, AsDifference)))
            : Choose(unit, preferred);

        Unit AsDifference(Unit other) => other.Dimension == unit.Dimension ? Points.FindDifference(other) ?? other : other;
    }

    private static Unit Choose(Unit unit, Unit[] preferred)
    {
        if (Array.Find(preferred, unit.IsCompatibleWith) is { } direct)
        {
            return direct;
        }

        var usable = preferred.Where(CanBeFactor).ToList();
        if (unit.Dimension.IsDimensionless)
        {
            return unit;
        }

        return SimplestProduct(unit, usable)
            ?? SimplestProduct(unit, [.. usable, .. BaseUnitsOf([.. usable, unit], unit.Registry)])
            ?? unit.Base;
    }

    private static bool CanBeFactor(Unit unit) => !unit.IsLogarithmic && !unit.Dimension.IsDimensionless;

    private static IEnumerable<Unit> BaseUnitsOf(List<Unit> units, UnitRegistry registry) => units
        .SelectMany(unit => unit.Base.Expression.Factors)
        .Select(factor => factor.Unit)
        .Where(named => !named.Value.IsDimensionless)
        .DistinctBy(named => named.Name)
        .Select(named => UnitPool.Get(named, registry));

    /// <summary>The product with the smallest exponents. Among equals, the units that were listed first win.</summary>
    private static Unit? SimplestProduct(Unit unit, List<Unit> candidates)
    {
        var solutions = new List<(Unit[] Factors, Rational[] Exponents)>();
        foreach (var factors in Combinations(candidates, start: 0, MostFactors))
        {
            var dimensions = Array.ConvertAll(factors, factor => factor.Expression.Value.Dimension);
            var exponents = Exponents.Solve(dimensions, unit.Expression.Value.Dimension);
            if (exponents is not null && Array.TrueForAll(exponents, exponent => exponent.IsInteger && !exponent.IsZero))
            {
                solutions.Add((factors, exponents));
            }
        }

        // A product of the right dimension may still be of the wrong kind.
        return solutions
            .OrderBy(solution => solution.Exponents.Sum(exponent => Math.Abs(exponent.Value)))
            .Select(solution => Product(solution.Factors, solution.Exponents))
            .FirstOrDefault(unit.IsCompatibleWith);
    }

    private static Unit Product(Unit[] factors, Rational[] exponents) =>
        factors.Zip(exponents, UnitArithmetic.Pow).Aggregate(UnitArithmetic.Multiply);

    /// <summary>Every choice of one to <paramref name="most"/> units from an index on, in the order of the list.</summary>
    private static IEnumerable<Unit[]> Combinations(List<Unit> units, int start, int most)
    {
        if (most == 0)
        {
            yield break;
        }

        for (var first = start; first < units.Count; first++)
        {
            yield return [units[first]];
            foreach (var rest in Combinations(units, first + 1, most - 1))
            {
                yield return [units[first], .. rest];
            }
        }
    }
}
