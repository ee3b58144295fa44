using Microsoft.Extensions.DependencyInjection;

namespace Units.Registration;

/// <summary>Stops a host that has declared services which came after the last call of <c>AddUnitChecking</c>.</summary>
internal sealed class StartupCheck
{
    /// <summary>The last registry of the program's own that checking was set up with, or else the default one.</summary>
    public UnitRegistry Registry { get; private set; } = UnitRegistry.Default;

    public static StartupCheck? FindIn(IServiceCollection services) =>
        services.FirstOrDefault(found => found.ServiceType == typeof(StartupCheck))?.ImplementationInstance as StartupCheck;

    public static void AddTo(IServiceCollection services, UnitRegistry registry)
    {
        var check = FindIn(services) ?? AddNew(services);
        if (registry != UnitRegistry.Default)
        {
            check.Registry = registry;
        }
    }

    // A host validates options before it starts any hosted service, so no request can come before this check.
    private static StartupCheck AddNew(IServiceCollection services)
    {
        var check = new StartupCheck();
        services.AddSingleton(check).AddOptions<Trigger>().Validate(AllAreChecked).ValidateOnStart();
        return check;

        // It throws instead of returning false, so that the user gets the typed error with its list.
        bool AllAreChecked(Trigger unused)
        {
            Registrations.RefuseUnchecked(services, check.Registry);
            return true;
        }
    }

    /// <summary>Options with no settings, which are there only to be validated.</summary>
    private sealed class Trigger;
}
