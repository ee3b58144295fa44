namespace Units.Reasoning;

/// <summary>How a value came about, which decides how far its unit can be trusted.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>It is made of literals alone, so it takes the unit of whatever it is added to or stands in for.</summary>
    Constant = 1,

    /// <summary>A unit that the user stated went into it, and not only those of the framework.</summary>
    Declared = 2,

    /// <summary>Something in it was taken for a pure number, as a count or a logarithm is.</summary>
    Assumed = 4,

    /// <summary>A constant or an unknown was added. Alone it may be a rule of thumb, such as <c>220 - age</c>.</summary>
    Shifted = 8,

    /// <summary>It is an empirical formula, whose terms need not have the dimension of its result.</summary>
    Fit = 16,

    /// <summary>It has a power such as 2/3, which a coefficient that is called dimensionless may make up for.</summary>
    OddPower = 32,

    /// <summary>At least two values with units were multiplied or divided.</summary>
    Product = 64,

    /// <summary>It marks <see cref="Inferred.Mistaken"/>, and no other value.</summary>
    Mistaken = 128,
}
