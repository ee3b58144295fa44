using CsCheck;

namespace Units.Tests;

/// <summary>Draws from all the built-in units, with their offsets, kinds, levels and ratios.</summary>
internal static class Catalogue
{
    /// <summary>What the named units lack: plain rates, written cycles, differences, prefixes and products.</summary>
    private static readonly string[] Compounds =
    [
        "", "1/s", "1/min", "1/ms", "rad/s", "deg/h", "cycle/s", "cycle/min", "kHz", "Hz*s", "mg/kg", "km/m", "1/deg", "1/byte",
        "delta_degC", "delta_degF", "delta_K", "delta_psig", "delta_kPa", "mK", "kPa", "N/mm^2", "J/kg", "mGy", "dB*m/km", "mW", "mV",
    ];

    public static Unit[] Named { get; } =
        [.. DefinitionFiles.Units.Where(line => !line.IsAlias).Select(line => Unit.Parse(line.Name))];

    private static Unit[] All { get; } = [.. Named, .. Compounds.Select(text => Unit.Parse(text))];

    public static Gen<Unit> AnyUnit { get; } = Gen.OneOfConst(All);

    /// <summary>Three units of one dimension. Their kinds may differ, so they need not convert.</summary>
    public static Gen<Unit[]> ThreeAlike { get; } =
        AnyUnit.SelectMany(first => Gen.OneOfConst(Array.FindAll(All, unit => unit.Dimension == first.Dimension)).Array[3]);

    /// <summary>A number as people write it, or one that uses all its digits.</summary>
    public static Gen<double> Number { get; } = Gen.OneOf(
        Gen.Int[1, 9999].Select(hundredths => hundredths / 100.0),
        Gen.Int[1, 9999].Select(sevenths => sevenths / 70.0));
}
