using Units.Algebra;

namespace Units.Reasoning;

/// <summary>Tells the products that need an absolute temperature, as R·T does, from those like cp·t that do not.</summary>
internal static class GasLaws
{
    /// <summary>Close enough for 8.31 and 287.</summary>
    private const double Tolerance = 6e-4;

    /// <summary>Above the ice point, since <c>1 + t / 273.15</c> is right for a reading in °C.</summary>
    private const double LowestReference = 280;

    private static readonly double[] GasConstants =
    [
        8.314462, 8314.462, 0.008314462, // J/(mol K), J/(kmol K) and kJ/(mol K)
        0.08205737, // L atm/(mol K)
        287.05, 461.52, // J/(kg K), of dry air and of water vapour
        1.380649e-23, 8.617333e-5, // Boltzmann's, in J/K and eV/K
    ];

    /// <summary>Whether a point is multiplied by a number that is known as a gas constant.</summary>
    public static bool HasPointTimesGasConstant(Inferred value) =>
        Temperatures.IsPoint(value)
        && value.Literals.Others.Select(literal => literal.Value)
            .Concat(value.Constants.Where(constant => constant.Exponent > 0).Select(constant => constant.Value))
            .Any(factor => Array.Exists(GasConstants, known => Sizes.AreClose(factor, known, Tolerance)));

    /// <summary>Tells ρ·R·T from ρ·cp·t, which has the same dimension, by whether a pressure is spelled out.</summary>
    public static bool HasPointInGasLaw(Inferred value, UnitExpression wanted) =>
        Temperatures.IsPoint(value)
        && Sizes.HasEnergyFactor(value.Unit!)
        && (Sizes.HasPressureFactor(value.Unit!) || Sizes.HasPressureFactor(wanted));

    /// <summary>Whether it is a constant such as a critical or a standard temperature, in kelvins.</summary>
    /// <remarks>A round one may only scale the variable of a polynomial.</remarks>
    public static bool IsReferenceTemperature(Inferred? value) =>
        value is { Datum.Kind: DatumKind.Absolute, Value: > LowestReference and var kelvins, Unit: { } unit }
        && Sizes.AreClose(Sizes.Of(unit), 1)
        && kelvins % 100 != 0;
}
