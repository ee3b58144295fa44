using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Units.Proxies;
using Units.Reflection;

namespace Units.Registration;

/// <summary>
/// Stops a host that has declared services which came after the last call of <c>AddUnitChecking</c>, or declared options
/// that are not woven.
/// </summary>
internal sealed class StartupCheck
{
    /// <summary>The settings of all the calls. The registry is the last of the program's own, or else the default one.</summary>
    public UnitCheckingOptions Options { get; } = new();

    public static StartupCheck? FindIn(IServiceCollection services) =>
        services.FirstOrDefault(found => found.ServiceType == typeof(StartupCheck))?.ImplementationInstance as StartupCheck;

    public static void AddTo(IServiceCollection services, UnitCheckingOptions options)
    {
        var check = FindIn(services) ?? AddNew(services);
        check.Options.IsCheckedElsewhere = options.IsCheckedElsewhere;
        if (options.Registry != UnitRegistry.Default)
        {
            check.Options.Registry = options.Registry;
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
            Registrations.RefuseUnchecked(services, check.Options);
            RefuseUnwovenOptions(services);
            return true;
        }
    }

    private static void RefuseUnwovenOptions(IServiceCollection services)
    {
        var registered = services.Select(descriptor => descriptor.ServiceType).Distinct().ToList();
        var configured = registered
            .Where(service => service.IsConstructedGenericType && service.GetGenericTypeDefinition() == typeof(IConfigureOptions<>))
            .Select(service => service.GenericTypeArguments[0]);

        // Options that are also handed out as a service have a proxy, whose getters convert.
        foreach (var options in configured.Where(options => !registered.Exists(service => IsProxiedAs(service, options))))
        {
            UnwovenModels.RefuseOptions(options);
        }
    }

    private static bool IsProxiedAs(Type service, Type options) =>
        service.IsAssignableFrom(options) && ServiceDeclarations.MayHaveUnits(service);

    /// <summary>Options with no settings, which are there only to be validated.</summary>
    private sealed class Trigger;
}
