using Microsoft.Extensions.DependencyInjection;

namespace Units.Registration;

/// <summary>Where a registration gets its object from. Exactly one of the three is set.</summary>
internal readonly record struct Implementation(Type? Type, object? Instance, Delegate? Factory)
{
    /// <summary>The type by which <c>TryAddEnumerable</c> tells one registration of a service from another.</summary>
    public Type Identity => Type ?? Instance?.GetType() ?? Factory!.GetType().GenericTypeArguments[^1];

    /// <summary>Reads a registration. A keyed one has properties of its own, and its ordinary ones hold nothing.</summary>
    public static Implementation Of(ServiceDescriptor descriptor) => descriptor.IsKeyedService
        ? new(descriptor.KeyedImplementationType, descriptor.KeyedImplementationInstance, descriptor.KeyedImplementationFactory)
        : new(descriptor.ImplementationType, descriptor.ImplementationInstance, descriptor.ImplementationFactory);
}
