using Units.Algebra;

namespace Units.Flow;

/// <summary>Decides when two units surely do not go together. In any doubt they do, so that no warning is false.</summary>
internal static class Clashes
{
    /// <summary>Whether a number in one unit is surely not a number in the other.</summary>
    /// <remarks>Offsets do not count, because a literal may have supplied one.</remarks>
    public static bool NumbersDiffer(UnitExpression one, UnitExpression other)
    {
        // A level is computed from a number in any unit.
        if (other.Logarithm is not null)
        {
            return false;
        }

        if (!one.Value.Dimension.Equals(other.Value.Dimension))
        {
            return true;
        }

        // Size does not count where the kinds differ: rpm times minutes is rightly a count, though a turn is 2π.
        return one.Value.Kinds.Equals(other.Value.Kinds) && !one.Value.HasSizeOf(other.Value);
    }

    /// <summary>Whether converting a quantity is sure to throw.</summary>
    public static bool CannotConvert(UnitExpression from, UnitExpression to) =>
        !RelationVariables.AreIn(from) && !RelationVariables.AreIn(to) && from.MismatchWith(to) != Mismatch.None;

    /// <summary>Whether two values cannot be added or compared.</summary>
    public static bool CannotCombine(Inferred one, Inferred other) => (one.Carrier, other.Carrier) switch
    {
        (Carrier.Number, Carrier.Number) => NumbersDiffer(one.Unit!, other.Unit!),
        (Carrier.Quantity, Carrier.Quantity) => CannotAdd(one.Unit!, other.Unit!),
        _ => false,
    };

    private static bool CannotAdd(UnitExpression one, UnitExpression other)
    {
        // A gain adds to a level of any dimension.
        if (one.Logarithm is not null || other.Logarithm is not null)
        {
            return false;
        }

        // °C and Δ°C add, though they do not convert. In a square both are differences.
        return CannotConvert(one.Pow(2), other.Pow(2));
    }
}
