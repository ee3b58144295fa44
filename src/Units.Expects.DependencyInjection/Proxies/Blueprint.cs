using System.Reflection;
using System.Runtime.CompilerServices;
using Castle.DynamicProxy;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>A generated proxy type for one implementation of one service, and the two ways to get an object of it.</summary>
internal sealed class Blueprint
{
    private readonly Type _proxyType;
    private readonly IInterceptor[] _interceptors;

    /// <summary>The fields for the object behind. A proxy that derives from the implementation has none.</summary>
    private readonly FieldInfo[] _targetFields;
    private readonly FieldInfo _interceptorsField;
    private readonly FieldInfo[] _copiedFields;
    private readonly Lazy<Type> _mirror;

    public Blueprint(Type proxyType, ProxyRequest request, IInterceptor[] interceptors, ProxyScope scope)
    {
        _proxyType = proxyType;
        _interceptors = interceptors;
        _targetFields = request.Derives ? [] : [CastlesField("__target"), .. Forwarder.TargetFieldsOf(proxyType)];
        _interceptorsField = CastlesField("__interceptors");
        _copiedFields = ClassState.FixedFields(request.Service);
        _mirror = new(() => request.Derives
            ? new Mirror(proxyType, request.Implementation, scope).Inheriting(interceptors)
            : new Mirror(proxyType, request.Implementation, scope).Wrapping(Attach));
    }

    /// <summary>A type that a container builds as it would build the implementation, and that checks units.</summary>
    public Type ConstructibleType => _mirror.Value;

    /// <summary>A proxy in front of an object that exists already.</summary>
    public object Wrap(object target)
    {
        // The constructor is not run: that of a class would want arguments, and repeat the object's side effects.
        var proxy = RuntimeHelpers.GetUninitializedObject(_proxyType);
        Attach(proxy, target);
        return proxy;
    }

    private FieldInfo CastlesField(string name) => MethodSlot.TypeAndBases(_proxyType)
        .Select(level => level.GetField(name, MethodSlot.OwnInstanceMembers))
        .OfType<FieldInfo>()
        .First();

    /// <summary>Fills in a proxy whose constructor has not run.</summary>
    private void Attach(object proxy, object target)
    {
        _interceptorsField.SetValue(proxy, _interceptors);
        foreach (var field in _targetFields)
        {
            field.SetValue(proxy, target);
        }

        foreach (var field in _copiedFields)
        {
            field.SetValue(proxy, field.GetValue(target));
        }

#pragma warning disable CA1816 // The object behind has the resources, and its own finalizer.
        GC.SuppressFinalize(proxy);
#pragma warning restore CA1816
    }
}
