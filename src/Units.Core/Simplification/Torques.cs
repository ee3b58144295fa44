using Units.Algebra;
using Units.Definitions;

namespace Units.Simplification;

/// <summary>Tells a torque from an energy. They have one dimension and no kind, so only their spelling does.</summary>
internal static class Torques
{
    public static readonly Powers Power = DimensionOf("watt");

    private static readonly Powers Energy = DimensionOf("joule");
    private static readonly Powers Force = DimensionOf("newton");
    private static readonly string Current = DimensionOf("ampere").Base(0);

    /// <summary>Whether it has the dimension of a torque, and nothing in it shows that it is an energy.</summary>
    public static bool MayBe(UnitExpression unit) =>
        unit.Value.Dimension.Equals(Energy)
        && (unit.Factors.Any(factor => IsNamed(factor.Unit) || factor.Unit.Value.Dimension.Equals(Force))
            || !unit.Factors.Any(factor => ShowsEnergy(factor.Unit.Value.Dimension)));

    /// <summary>Whether it is one word for a force times a length.</summary>
    public static bool IsNamed(NamedUnit unit) =>
        unit.Root.Name is "newton_meter" or "newton_millimeter" or "foot_pound" or "inch_pound";

    private static bool ShowsEnergy(Powers dimension) =>
        dimension.Equals(Energy) || dimension.Equals(Power) || !dimension[Current].IsZero;

    private static Powers DimensionOf(string unit) => Catalogue.BuiltIn.Find(unit)!.Value.Dimension;
}
