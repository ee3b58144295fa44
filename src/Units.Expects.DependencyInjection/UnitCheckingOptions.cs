namespace Units;

/// <summary>The settings of <c>AddUnitChecking</c>.</summary>
public sealed class UnitCheckingOptions
{
    /// <summary>The registry that reads the declarations of proxied services.</summary>
    /// <remarks>Woven methods always use <see cref="UnitRegistry.Default"/>, which is also the default here.</remarks>
    public UnitRegistry Registry
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = UnitRegistry.Default;

    /// <summary>Picks services that something else checks, as the web package does controllers.</summary>
    internal Predicate<Type>? IsCheckedElsewhere { get; set; }
}
