using System.Runtime.CompilerServices;
using Units.Simplification;

namespace Units;

/// <summary>A choice of units to show results in, such as the SI or US customary units.</summary>
/// <remarks>It is immutable, and safe to share between threads.</remarks>
/// <example>
/// <code>
/// Console.WriteLine($"{new Quantity(100, "°C").To(UnitSystem.US):~P}"); // 212 °F
/// var workshop = new UnitSystem("mm", "N", "s");
/// Console.WriteLine($"{new Quantity(2, "MPa").To(workshop):~P}"); // 2 N/mm²
/// </code>
/// </example>
public sealed class UnitSystem
{
    /// <summary>The electrical units of the other systems are not in use, so all take those of the SI.</summary>
    private const string Electrical = "A C V ohm siemens F H";

    /// <summary>Heat flows in Btu per hour. Factor by factor it would be in horsepower.</summary>
    private const string HeatFlows = "Btu/(h*ft^2) Btu/(h*ft*degF) Btu/(h*ft^2*degF)";

    /// <summary>The acceleration and the density keep lbf/lb and lb/gal from being chosen for them.</summary>
    private const string Customary = $"ft lb s degF lbf psi psig Btu hp ft/s^2 lb/ft^3 {HeatFlows} {Electrical} Wb T";

    private readonly SystemUnits _units;
    private readonly ConditionalWeakTable<Unit, Unit> _chosen = new();

    /// <summary>Creates a system of your own.</summary>
    /// <param name="units">Its units. Of two that would serve, the first is taken.</param>
    /// <exception cref="ArgumentException">There are none, or one is null or <see cref="Unit.None"/>.</exception>
    public UnitSystem(params Unit[] units)
    {
        ArgumentNullException.ThrowIfNull(units);
        if (units.Length == 0 || Array.Exists(units, unit => unit is null || unit.IsNone))
        {
            throw new ArgumentException("A system needs units. Give at least one, and no null.", nameof(units));
        }

        _units = new([.. units]);
    }

    /// <inheritdoc cref="UnitSystem(Unit[])"/>
    /// <exception cref="UnitError">The default registry cannot read a unit.</exception>
    public UnitSystem(params string[] units)
        : this(Array.ConvertAll(units ?? throw new ArgumentNullException(nameof(units)), Unit.Parse))
    {
    }

    /// <summary>The base and derived units of the SI, with no prefix but that of the kilogram.</summary>
    public static UnitSystem SI => field ??= BuiltIn($"m kg s K N Pa Pag J W m/s^2 {Electrical} Wb T Hz Bq Gy Sv lm lx rad");

    /// <summary>Centimeters, grams and seconds, with the dyne, the erg and their like.</summary>
    public static UnitSystem Cgs => field ??= BuiltIn($"cm g s K dyn Ba erg erg/s Gal P St {Electrical} Mx G Hz rad");

    /// <summary>Feet, pounds, seconds and °F, with lbf, psi, Btu, horsepower and the US gallon.</summary>
    public static UnitSystem US => field ??= BuiltIn($"{Customary} gallon");

    /// <summary>The same as <see cref="US"/>, with the imperial gallon.</summary>
    public static UnitSystem Imperial => field ??= BuiltIn($"{Customary} imperial_gallon");

    /// <summary>Finds the unit of this system for what another unit measures.</summary>
    /// <remarks>
    /// It is one of the system's units if one fits, and otherwise the same product with each factor replaced. A difference
    /// stays one, and a torque does not become an energy. Ratios, levels and kinds stay, unless the system has a unit of
    /// their sort.
    /// </remarks>
    /// <param name="unit">The other unit.</param>
    /// <returns>A unit that it converts to.</returns>
    public Unit UnitFor(Unit unit) => Unit.NotNull(unit).IsNone ? unit : _chosen.GetValue(unit, _units.For);

    /// <summary>A registry of their own reads the names, so that a user's redefinition does not change a system.</summary>
    private static UnitSystem BuiltIn(string units) => new(Array.ConvertAll(units.Split(' '), new UnitRegistry().ParseUnit));
}
