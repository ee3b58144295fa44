using Units.Caching;
using Units.Definitions;

namespace Units.Contexts;

/// <summary>The contexts that every registry has.</summary>
internal static class BuiltInContexts
{
    public static UnitContext[] All { get; } = [Spectroscopy(), Boltzmann(), Energy(), Chemistry(), Rotation()];

    /// <summary>Reads with the built-in names alone, so that no user's symbol can change a rule.</summary>
    private static Unit BuiltIn(string text) => UnitPool.Get(Catalogue.BuiltIn.Parse(text, out _)!, UnitRegistry.Default);

    private static UnitContext Spectroscopy()
    {
        var speedOfLight = new Quantity(1, BuiltIn("speed_of_light")).In(BuiltIn("m/s"));
        var wavelength = BuiltIn("m");
        var frequency = BuiltIn("Hz");

        // Hz·s counts cycles, so an angular wavenumber in rad/m is refused instead of coming out 2π too large.
        var wavenumber = BuiltIn("Hz*s/m");
        return new UnitContext("spectroscopy")
            .WithParameter("n", 1)
            .WithRule(wavelength, frequency, DivideSpeed)
            .WithRule(frequency, wavelength, DivideSpeed)
            .WithRule(wavelength, wavenumber, Invert)
            .WithRule(wavenumber, wavelength, Invert)
            .Equating("Hz", "planck_constant*Hz");

        // In a medium of refractive index n, wavelength × frequency = c / n.
        Quantity DivideSpeed(Quantity value, UnitContext context) =>
            speedOfLight / (context["n"].In(Unit.Dimensionless) * value.Magnitude);

        static Quantity Invert(Quantity value, UnitContext context) => 1 / value.Magnitude;
    }

    private static UnitContext Boltzmann() => new UnitContext("boltzmann").Equating("K", "boltzmann_constant*K");

    private static UnitContext Energy() => new UnitContext("energy").Equating("kg", "kg*speed_of_light^2");

    private static UnitContext Rotation() => new UnitContext("rotation") { CountsTurns = true }
        .Equating("turn", "Hz*s")
        .Equating("turn/s", "Hz")
        .Equating("turn/s^2", "Hz/s");

    private static UnitContext Chemistry() => new UnitContext("chemistry")
        .WithParameter("molar_mass", null)
        .ByMolarMass("mol", "g")
        .ByMolarMass("mol/L", "g/L")
        .ByMolarMass("mol/s", "g/s")
        .ByMolarMass("mol/m^2", "g/m^2")
        .ByMolarMass("mol/m^2/s", "g/m^2/s")
        .ByMolarMass("L/g", "L/mol")
        .ByMolarMass("J/g", "J/mol")
        .ByMolarMass("J/g/K", "J/mol/K");

    /// <summary>Rules both ways under which one of a unit is one of another. The exact conversions do the rest.</summary>
    private static UnitContext Equating(this UnitContext context, string one, string other) => context
        .WithRule(BuiltIn(one), BuiltIn(other), (value, _) => value.Magnitude)
        .WithRule(BuiltIn(other), BuiltIn(one), (value, _) => value.Magnitude);

    /// <summary>Rules both ways under which a factor times the molar mass is a product.</summary>
    private static UnitContext ByMolarMass(this UnitContext context, string factor, string product) => context
        .WithRule(BuiltIn(factor), BuiltIn(product), (value, parameters) => value.Magnitude * MolarMass(parameters))
        .WithRule(BuiltIn(product), BuiltIn(factor), (value, parameters) => value.Magnitude / MolarMass(parameters));

    private static double MolarMass(UnitContext context) => context["molar_mass"].In(BuiltIn("g/mol"));
}
