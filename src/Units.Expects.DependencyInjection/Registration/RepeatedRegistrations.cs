using Microsoft.Extensions.DependencyInjection;
using Units.Proxies;

namespace Units.Registration;

/// <summary>Deals with a class that was registered again for a service after a proxy had taken its place.</summary>
/// <remarks>
/// <c>TryAddEnumerable</c> would have added nothing had it seen the class, and <c>Add</c> a second service, and nothing
/// tells which of them it was. One service can be resolved either way, so only the list of them is refused.
/// </remarks>
internal static class RepeatedRegistrations
{
    /// <summary>The registrations that refuse those lists. The collection must not have its new proxies yet.</summary>
    public static List<CheckedDescriptor> RefusalsFor(IServiceCollection services)
    {
        var hidden = services.OfType<CheckedDescriptor>()
            .Where(found => found.HiddenType is not null && found.HiddenType != found.ServiceType)
            .Select(found => (found.ServiceType, found.ServiceKey, found.HiddenType!))
            .ToHashSet();
        return hidden.Count == 0 ? [] : [.. services.Where(IsRepeat).Select(RefuseList)];

        bool IsRepeat(ServiceDescriptor added) =>
            added is not CheckedDescriptor
            && hidden.Contains((added.ServiceType, added.ServiceKey, Implementation.Of(added).Identity));
    }

    private static CheckedDescriptor RefuseList(ServiceDescriptor repeat)
    {
        var reason = $"{Implementation.Of(repeat).Identity.Name} was registered both before and after a call of "
            + "AddUnitChecking(), which hides it from TryAddEnumerable, so the list of these services may have it once too "
            + $"often. Call AddUnitChecking() only after both, {Refusals.OrWeave}";
        var list = typeof(IEnumerable<>).MakeGenericType(repeat.ServiceType);
        return new(
            list, repeat.ServiceKey, (_, _) => throw Refusals.For(repeat.ServiceType, [reason]), ServiceLifetime.Transient);
    }
}
