using Units.Algebra;

namespace Units.Flow;

/// <summary>What the compiler can tell of a value's unit. Only a bare value may lack the unit.</summary>
internal sealed record Inferred(Carrier Carrier, UnitExpression? Unit)
{
    /// <summary>A value in a unit, or null if the unit is unknown or cannot be followed.</summary>
    public static Inferred? Of(Carrier carrier, UnitExpression? unit)
    {
        if (unit is not { IsWithinLimits: true })
        {
            return null;
        }

        // Levels add and multiply by other rules than the numbers that stand for them.
        var isLogarithmicNumber = carrier == Carrier.Number && unit.Factors.Any(factor => factor.Unit.Logarithm is not null);
        return isLogarithmicNumber ? null : new(carrier, unit);
    }

    public static Inferred? Number(UnitExpression? unit) => Of(Carrier.Number, unit);
}
