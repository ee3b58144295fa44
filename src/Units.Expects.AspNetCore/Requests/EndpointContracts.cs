using System.Collections.Concurrent;
using System.Reflection;
using Units.Declarations;
using Units.Reflection;
using Units.Registration;

namespace Units.Requests;

/// <summary>The contracts of an application's actions and handlers, each read once.</summary>
internal sealed class EndpointContracts(StartupCheck checking)
{
    private readonly ConcurrentDictionary<(MethodInfo, Type), EndpointContract?> _contracts = new();

    public UnitRegistry Registry => checking.Options.Registry;

    /// <summary>The contract, or null if the method declares nothing.</summary>
    /// <param name="method">The action or the handler.</param>
    /// <param name="controller">The class of an action, which may have interfaces that the method's own class lacks.</param>
    /// <exception cref="DeclarationError">The declaration is wrong.</exception>
    public EndpointContract? Of(MethodInfo method, Type? controller = null) =>
        (controller ?? method.DeclaringType) is { } owner ? _contracts.GetOrAdd((method, owner), Read) : null;

    private EndpointContract? Read((MethodInfo Method, Type Owner) endpoint)
    {
        if (MethodFamily.Of(endpoint.Method, endpoint.Owner) is not { } family)
        {
            return null;
        }

        // An unknown name is reported by the contract, once the assemblies' own units have been added to the registry.
        var registry = family.IsWoven ? UnitRegistry.Default : Registry;
        var declaration = family.Read(endpoint.Method, registry, out var problems);
        if (problems.Find(problem => problem.Kind != ProblemKind.UnknownUnit) is { } fault)
        {
            throw new DeclarationError(fault.Message);
        }

        return declaration is null ? null : new(endpoint.Method, declaration, family.IsWoven, registry);
    }
}
