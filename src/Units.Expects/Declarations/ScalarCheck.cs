using Units.Algebra;
using Units.Definitions;

namespace Units.Declarations;

/// <summary>How an argument is checked that is a single value in a fixed unit, where the code can be inlined.</summary>
/// <remarks>
/// Every such argument goes through <see cref="TryConvert"/>. If one fails, all go through
/// <see cref="RuntimeMethods.Convert"/>. Each number then goes through <see cref="Relabel"/>, unless the method takes it plain.
/// </remarks>
internal sealed record ScalarCheck(Slot Slot, RuleDeclaration Rule)
{
    /// <summary>Only temperatures and pressures often come with an offset, and its formula is too long to inline for all.</summary>
    public RuntimeMethod TryConvert => (MayBePoint, Rule.JudgesNumbers) switch
    {
        (false, false) => RuntimeMethods.TryConvert,
        (true, false) => RuntimeMethods.TryConvertPoint,
        (false, true) => RuntimeMethods.TryConvertWithin,
        (true, true) => RuntimeMethods.TryConvertPointWithin,
    };

    public RuntimeMethod Relabel => IsQuantity ? RuntimeMethods.ToQuantity : RuntimeMethods.ToMagnitude;

    /// <summary>Whether the argument has to be made a magnitude first.</summary>
    public bool IsQuantity => Slot.Plan.Shape.Kind != ShapeKind.Magnitude;

    private bool MayBePoint =>
        Catalogue.BuiltIn.Parse(Slot.Plan.Spec!.Text, out _) is { } unit && Dimensions.HasPoints(unit.Value.Dimension);
}
