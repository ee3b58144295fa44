namespace Units;

/// <summary>The order in which a unit's factors print.</summary>
public enum FactorOrder
{
    /// <summary>Derived units, then current, mass, length, time, temperature and the rest: N·m, kW·h.</summary>
    Conventional,

    /// <summary>By English name, in ordinal order.</summary>
    ByName,
}
