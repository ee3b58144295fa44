using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

/// <summary>The names in a definition: those of units, and the symbols of constants, which pint's files rely on.</summary>
/// <remarks>Elsewhere a constant has only its long name, so that a stray letter is an error.</remarks>
internal sealed class RelationNames(INameTable units) : INameTable
{
    public ISpellingRules SpellingRules => units.SpellingRules;

    public NamedUnit? Find(string name)
    {
        // Whoever writes hbar in a definition means ħ. Elsewhere it is the hectobar.
        var unit = units.Find(name);
        var isDiracConstant = name == "hbar" && unit?.Prefix is not null;
        return unit is null || isDiracConstant ? FindConstant(name) : unit;
    }

    public IReadOnlyList<string> Readings(string name) => units.Readings(name);

    private static NamedUnit? FindConstant(string symbol)
    {
        var relation = symbol switch
        {
            "c" or "c_0" => "speed_of_light",
            "k" or "k_B" => "boltzmann_constant",
            "e" => "elementary_charge",
            "N_A" => "avogadro_constant",
            "avogadro_number" => "avogadro_constant * mole",
            "ℎ" => "planck_constant",
            "hbar" or "ħ" => "dirac_constant",
            "gravity" => "standard_gravity",
            "m_e" => "electron_mass",
            "m_p" => "proton_mass",
            "m_n" => "neutron_mass",
            "m_u" or "atomic_mass_constant" => "dalton",
            "epsilon_0" or "ε_0" or "eps_0" or "eps0" => "vacuum_permittivity",
            "mu_0" or "µ_0" or "mu0" => "vacuum_permeability",
            "k_C" or "coulomb_constant" => "1 / (4 * π * vacuum_permittivity)",
            "alpha" or "α" => "fine_structure_constant",
            "sigma" or "σ" => "stefan_boltzmann_constant",
            "R_inf" => "rydberg_constant",
            _ => null,
        };
        return relation is null ? null : Catalogue.BuiltIn.ParseAsOneName(relation);
    }
}
