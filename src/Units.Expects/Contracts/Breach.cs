namespace Units.Contracts;

/// <summary>What is wrong with a number.</summary>
internal enum BreachKind
{
    None,
    Outside,
    NotFinite,
    NotWhole,

    /// <summary>The parameter's type has no such number.</summary>
    DoesNotFit,
}

/// <summary>The verdict on a number. It costs no error, since a series may have a million that are only counted.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Edge">The limit, if the number is outside it.</param>
internal readonly record struct Breach(BreachKind Kind, Edge Edge = default)
{
    public bool IsFault => Kind != BreachKind.None;
}
