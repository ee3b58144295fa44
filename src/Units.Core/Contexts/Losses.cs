using Units.Algebra;

namespace Units.Contexts;

/// <summary>What a value has lost on its way along a chain of rules, and so must not be given the opposite of.</summary>
/// <remarks>Without it, a gray would come back as a sievert from any rule that takes J/kg there and back.</remarks>
/// <param name="DroppedKinds">The kinds that were dropped between rules.</param>
/// <param name="WasPoint">Whether a point such as 20 °C became a plain temperature or pressure.</param>
/// <param name="WasDifference">Whether a difference did.</param>
internal sealed record Losses(Powers DroppedKinds, bool WasPoint, bool WasDifference)
{
    public static readonly Losses None = new(Powers.One, WasPoint: false, WasDifference: false);

    /// <summary>Whether a value with these losses may be converted between two units.</summary>
    public bool Allow(UnitExpression from, UnitExpression to)
    {
        var becomesPoint = to.Offset is not null && from.Offset is null;
        var becomesDifference = to.IsDifference && !from.IsDifference;
        return !(WasDifference && becomesPoint)
            && !(WasPoint && becomesDifference)
            && Kinds.Between(DroppedKinds, KindsOnlyIn(to, from)) == Mismatch.None;
    }

    /// <summary>The losses after such a conversion.</summary>
    public Losses After(UnitExpression from, UnitExpression to) => new(
        DroppedKinds.Times(KindsOnlyIn(from, to), 1),
        WasPoint || (from.Offset is not null && to.Offset is null),
        WasDifference || (from.IsDifference && !to.IsDifference));

    private static Powers KindsOnlyIn(UnitExpression unit, UnitExpression other)
    {
        var others = KindsOf(other, unit);
        return KindsOf(unit, other).Terms
            .Where(term => others[term.Base].IsZero)
            .Aggregate(Powers.One, (kinds, term) => kinds.Times(Powers.Of(term.Base), term.Exponent));
    }

    /// <summary>Events count as cycles here, so that no detour makes 1/min an angular speed.</summary>
    private static Powers KindsOf(UnitExpression unit, UnitExpression beside) =>
        Kinds.CountsEvents(unit) ? Powers.Of(Kinds.Cycle) : Kinds.ValueBeside(unit, beside).Kinds;
}
