using Units.Algebra;
using Units.Arithmetic;
using Units.Caching;
using Units.Definitions;

namespace Units.Simplification;

/// <summary>Spells a unit in those of a system, and keeps the form that it was written in.</summary>
/// <remarks>The simplest product would not do: that of m/s² in US units is lbf/lb.</remarks>
internal sealed class SystemUnits(Unit[] units)
{
    private readonly Unit[] _basis = BasisOf(units);

    public Unit For(Unit unit)
    {
        var expression = FindListed(unit)?.Expression ?? FactorByFactor(unit);

        // The result stays with the registry of the value, whose formatter prints it and whose names it can convert to.
        var chosen = UnitPool.Get(expression, unit.Registry);
        if (unit.Expression.IsDifference)
        {
            chosen = Points.FindDifference(chosen) ?? unit;
        }

        return unit.IsCompatibleWith(chosen) ? chosen : unit;
    }

    /// <summary>The simplest units of which none is a product of the others. Given all, a liter would become J/Pa.</summary>
    private static Unit[] BasisOf(Unit[] units)
    {
        var basis = new List<Unit>();
        foreach (var unit in units.Where(CanBeFactor).OrderBy(unit => Reduction.Complexity(unit.Expression.Value)))
        {
            Powers[] dimensions = [.. basis.Select(earlier => earlier.Expression.Value.Dimension)];
            if (Exponents.Solve(dimensions, unit.Expression.Value.Dimension) is null)
            {
                basis.Add(unit);
            }
        }

        return [.. basis];
    }

    /// <summary>The others would bring a kind or the zero of a gauge into a product.</summary>
    private static bool CanBeFactor(Unit unit) =>
        unit.Expression.Value.Kinds.IsOne && !unit.IsLogarithmic && !(unit.IsPoint && IsPressure(unit));

    private static bool IsPressure(Unit unit) => Dimensions.IsPressure(unit.Expression.Value.Dimension);

    private static bool IsOfSameSort(UnitExpression one, UnitExpression other) =>
        one.Value.Dimension.Equals(other.Value.Dimension)
        && one.Value.Kinds.Equals(other.Value.Kinds)
        && one.IsLevel == other.IsLevel
        && one.IsGain == other.IsGain
        && Kinds.CountsEvents(one) == Kinds.CountsEvents(other)
        && VoltAmperes.AreIn(one) == VoltAmperes.AreIn(other)
        && Torques.MayBe(one) == Torques.MayBe(other);

    /// <summary>The listed unit for the same thing. Only a gauge pressure prefers a gauge unit.</summary>
    private Unit? FindListed(Unit unit) => units
        .Where(listed => IsOfSameSort(listed.Expression, unit.Expression))
        .Where(listed => unit.Expression.IsDifference || !listed.Expression.IsDifference)
        .OrderBy(listed => listed.IsPoint != unit.IsPoint && IsPressure(unit))
        .FirstOrDefault();

    private UnitExpression FactorByFactor(Unit unit)
    {
        // As 1/s, a count such as 1/min would convert to rad/s.
        var expression = unit.Expression;
        if (expression.IsLevel || Kinds.CountsEvents(expression))
        {
            return expression;
        }

        if (expression.Single is { } single && Torques.IsNamed(single))
        {
            expression = Catalogue.BuiltIn.Parse("newton * meter", out _)!;
        }

        return expression.Factors.Aggregate(
            UnitExpression.One, (product, factor) => product.Times(ForFactor(factor.Unit, unit.Registry), factor.Exponent));
    }

    private UnitExpression ForFactor(NamedUnit named, UnitRegistry registry)
    {
        // A number, such as the 100 of L/100km, goes into the magnitude.
        if (named.IsNumber)
        {
            return UnitExpression.One;
        }

        var unit = UnitPool.Get(named, registry);
        if (Torques.IsNamed(named))
        {
            return For(unit).Expression;
        }

        if (FindListed(unit) is { } listed)
        {
            return (named.IsDelta ? Points.FindDifference(listed) ?? listed : listed).Expression;
        }

        var hasNoOtherSpelling =
            named.Value.IsDimensionless || !named.Value.Kinds.IsOne || named.Logarithm is not null || VoltAmperes.IsOne(named);
        return hasNoOtherSpelling ? unit.Expression : PreferredUnits.For(unit, _basis).Expression;
    }
}
