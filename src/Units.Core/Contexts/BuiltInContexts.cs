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
            .WithRule(new(wavelength, frequency, DivideSpeed))
            .WithRule(new(frequency, wavelength, DivideSpeed))
            .WithRule(new(wavelength, wavenumber, Invert))
            .WithRule(new(wavenumber, wavelength, Invert))
            .Equating("Hz", "planck_constant*Hz");

        // In a medium of refractive index n, wavelength × frequency = c / n.
        RouteStage DivideSpeed(UnitContext context) => RouteStage.Inverse(speedOfLight, context["n"].In(Unit.Dimensionless));

        static RouteStage Invert(UnitContext context) => RouteStage.Inverse(1, 1);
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
        .WithRule(new(BuiltIn(one), BuiltIn(other), _ => null))
        .WithRule(new(BuiltIn(other), BuiltIn(one), _ => null));

    /// <summary>Rules both ways under which a factor times the molar mass is a product.</summary>
    private static UnitContext ByMolarMass(this UnitContext context, string factor, string product) => context
        .WithRule(new(BuiltIn(factor), BuiltIn(product), parameters => RouteStage.Proportional(MolarMass(parameters), 1)))
        .WithRule(new(BuiltIn(product), BuiltIn(factor), parameters => RouteStage.Proportional(1, MolarMass(parameters))));

    private static double MolarMass(UnitContext context) => context["molar_mass"].In(BuiltIn("g/mol"));
}
