namespace Units.Reasoning;

/// <summary>How a value holds its unit.</summary>
internal enum Carrier
{
    /// <summary>A plain number that is understood to be in the unit. Nothing converts it.</summary>
    Number,

    /// <summary>A quantity, a magnitude or a series that has the unit at run time.</summary>
    Quantity,

    /// <summary>A quantity with no unit at run time. Its number may still be known to be in one.</summary>
    Bare,

    /// <summary>A <c>Unit</c>.</summary>
    Unit,
}
