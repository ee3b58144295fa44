namespace Units.Declarations;

/// <summary>A limit that names a parameter, where both arguments are scalars in one unit, so that the test can be inlined.</summary>
/// <remarks>It comes after their conversions. If it fails, all are checked in full, as when one of those does.</remarks>
/// <param name="Limited">The position of the parameter that has the limit, whose rule makes the test.</param>
/// <param name="Named">The position of the parameter that it names.</param>
/// <param name="Limit">The limit.</param>
internal sealed record ScalarComparison(int Limited, int Named, Limit Limit)
{
    /// <summary>The method that takes the greater number and the lesser.</summary>
    public RuntimeMethod Test => Limit.IsStrict ? RuntimeMethods.IsAbove : RuntimeMethods.IsAtLeast;

    public int Greater => Limit.IsLower ? Limited : Named;

    public int Lesser => Limit.IsLower ? Named : Limited;
}
