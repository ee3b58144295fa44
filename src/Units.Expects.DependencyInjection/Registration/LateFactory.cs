using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Units.Reflection;

namespace Units.Registration;

/// <summary>Works out which classes a factory may return, for one that came too late to be wrapped.</summary>
/// <remarks>Running it would construct a service that nobody has asked for, so its code is read instead.</remarks>
/// <param name="service">The type that it is registered for.</param>
/// <param name="services">All the registrations.</param>
internal sealed class LateFactory(Type service, IServiceCollection services)
{
    private readonly HashSet<MethodInfo> _read = [];
    private readonly HashSet<Type> _classes = [];
    private bool _forwardsToChecked;
    private bool _hasUnknownSource;

    /// <summary>The types that must be woven or undeclared for its result to be safe.</summary>
    public IEnumerable<Type> TypesToVouchFor(Delegate factory)
    {
        Read(factory.Method);

        // A checked service on one branch says nothing of what another branch returns.
        if (_classes.Count > 0 || (_forwardsToChecked && !_hasUnknownSource))
        {
            return _classes;
        }

        Note(factory.Method.ReturnType);
        if (_classes.Count > 0)
        {
            return _classes;
        }

        // It could be any class. Where the service declares nothing, it is more likely a stand-in than one that does.
        var isDeclared = service.GetInterfaces().Append(service).Any(face => MethodFamily.DeclaredIn(face, service).Any());
        return isDeclared ? LoadedImplementations().DefaultIfEmpty(service) : [];
    }

    private static IEnumerable<Type> TypesOf(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException error)
        {
            return error.Types.OfType<Type>();
        }
    }

    private void Read(MethodInfo method)
    {
        if (!_read.Add(method))
        {
            return;
        }

        foreach (var member in MethodBodies.MembersUsedBy(method))
        {
            switch (member)
            {
                case ConstructorInfo constructor:
                    Note(constructor.DeclaringType!);
                    break;
                case FieldInfo field:
                    Note(field.FieldType);
                    _hasUnknownSource |= field.FieldType.IsAssignableTo(service);
                    break;
                case MethodInfo call when call.ReturnType == typeof(object):
                    _hasUnknownSource = true;
                    break;
                case MethodInfo call when call.ReturnType.IsAssignableTo(service):
                    Follow(call);
                    break;
            }
        }
    }

    private void Follow(MethodInfo call)
    {
        var resolves = call.DeclaringType == typeof(ServiceProviderServiceExtensions)
            || call.DeclaringType == typeof(ServiceProviderKeyedServiceExtensions);
        if (resolves && services.Any(found => found is CheckedDescriptor && found.ServiceType == call.ReturnType))
        {
            _forwardsToChecked = true;
            return;
        }

        // The body that runs for a virtual method or a delegate is not the one that is read here.
        _hasUnknownSource |= call.IsVirtual;
        Note(call.ReturnType);
        Read(call);
    }

    private void Note(Type type)
    {
        if (IsImplementation(type))
        {
            _classes.Add(type);
        }
    }

    private bool IsImplementation(Type type) => !type.IsAbstract && type.IsAssignableTo(service);

    private IEnumerable<Type> LoadedImplementations() =>
        AppDomain.CurrentDomain.GetAssemblies().Where(MethodFamily.CanHaveUnits).SelectMany(TypesOf).Where(IsImplementation);
}
