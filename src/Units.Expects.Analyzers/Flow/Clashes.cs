using Units.Algebra;

namespace Units.Flow;

/// <summary>Decides when two quantities surely do not go together. In any doubt they do, so that no warning is false.</summary>
internal static class Clashes
{
    /// <summary>Whether converting a quantity is sure to throw.</summary>
    public static bool CannotConvert(UnitExpression from, UnitExpression to) =>
        !RelationVariables.AreIn(from) && !RelationVariables.AreIn(to) && from.MismatchWith(to) != Mismatch.None;

    /// <summary>Whether adding or comparing two quantities is sure to throw.</summary>
    public static bool CannotAdd(UnitExpression one, UnitExpression other)
    {
        // A gain adds to a level of any dimension.
        if (one.Logarithm is not null || other.Logarithm is not null)
        {
            return false;
        }

        // °C and Δ°C add, though they do not convert.
        return CannotConvert(one, other) && one.MismatchWith(other) != Mismatch.PointAndDifference;
    }
}
