using Units.Algebra;

namespace Units.Simplification;

/// <summary>Finds apparent and reactive power.</summary>
/// <remarks>VA and var convert to the watt, but a result in watts would say something else.</remarks>
internal static class VoltAmperes
{
    public static bool AreIn(UnitExpression unit) => unit.Factors.Any(factor => IsOne(factor.Unit));

    public static bool IsOne(NamedUnit unit) => unit.Root.Name.StartsWith("volt_ampere", StringComparison.Ordinal);
}
