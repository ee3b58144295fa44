using Microsoft.Extensions.DependencyInjection;

namespace Units.Registration;

/// <summary>A registration that is checked already, and so is not wrapped again.</summary>
internal sealed class CheckedDescriptor : ServiceDescriptor
{
    public CheckedDescriptor(Type service, object? key, Type implementation, ServiceLifetime lifetime)
        : base(service, key, implementation, lifetime)
    {
    }

    public CheckedDescriptor(Type service, object? key, object instance)
        : base(service, key, instance)
    {
    }

    public CheckedDescriptor(Type service, Func<IServiceProvider, object> factory, ServiceLifetime lifetime)
        : base(service, factory, lifetime)
    {
    }

    public CheckedDescriptor(
        Type service, object? key, Func<IServiceProvider, object?, object> factory, ServiceLifetime lifetime)
        : base(service, key, factory, lifetime)
    {
    }

    /// <summary>The class that was registered, where the container now sees a proxy's in its place. Otherwise null.</summary>
    public Type? HiddenType { get; init; }
}
