namespace Units.Arithmetic;

/// <summary>The rules for values that are points on a scale, as 20 °C and 10 dBm are.</summary>
internal static class Points
{
    /// <summary>The unit of a difference: an offset unit's delta twin, dB for a level, or else the unit itself.</summary>
    /// <exception cref="OffsetUnitError">The unit has no <see cref="HasDifferences">differences</see>.</exception>
    public static Unit DeltaOf(Unit unit)
    {
        if (unit.Expression.Offset is not null)
        {
            return unit.Twin!;
        }

        if (!HasDifferences(unit))
        {
            throw new OffsetUnitError(
                $"Differences of '{unit.Expression}' have no unit. Convert it to a linear unit first.");
        }

        return unit.Expression.IsLevel ? unit.Registry.ParseUnit("decibel") : unit;
    }

    /// <summary>A unit of the same size that cannot be taken for a point, as ΔK is for K. Null if there is none.</summary>
    public static Unit? FindDifference(Unit unit) => unit.Expression.IsDifference ? unit : unit.Twin;

    /// <summary>False only for a level whose steps are not decibels, since those steps have no name.</summary>
    public static bool HasDifferences(Unit unit) =>
        unit.Expression.Logarithm is not { IsRatio: false, CountsDecibels: false };

    /// <summary>Passes on a unit whose values may be multiplied, divided or raised.</summary>
    /// <exception cref="OffsetUnitError">Its values are points.</exception>
    public static Unit RequireScalable(Unit unit) => unit.IsPoint ? throw CannotScale(unit) : unit;

    private static OffsetUnitError CannotScale(Unit unit)
    {
        var otherRemedy = unit.Expression.Single!.Delta is { } twin ? $", or use '{twin.Name}' for a difference" : "";
        return new(
            $"A value in '{unit.Expression}' is a point on a scale, so multiplying, dividing, negating or summing it "
            + $"has no single meaning. Call ToBaseUnits() first{otherRemedy}.");
    }
}
