namespace Units.Contracts;

/// <summary>When a number with no unit is accepted.</summary>
internal enum BareNumbers
{
    /// <summary>Never, as for an ordinary strict parameter.</summary>
    Refused,

    /// <summary>Only the default value, which is what an omitted optional argument or an unset property is.</summary>
    IfDefault,

    /// <summary>Always, because the declaration is not strict.</summary>
    Accepted,

    /// <summary>Always, because they are results, which get the declared unit attached.</summary>
    Attached,
}
