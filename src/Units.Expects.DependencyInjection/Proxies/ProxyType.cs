using System.Reflection;
using System.Runtime.CompilerServices;
using Castle.DynamicProxy;

namespace Units.Proxies;

/// <summary>A generated proxy type for one implementation of one service, and the two ways to get an object of it.</summary>
internal sealed class ProxyType
{
    private readonly Type _proxyType;
    private readonly IInterceptor[] _interceptors;

    /// <summary>The fields for the object behind. A proxy that derives from the implementation has none.</summary>
    private readonly FieldInfo[] _targetFields;
    private readonly FieldInfo _interceptorsField;
    private readonly FieldInfo? _innerProxyField;
    private readonly FieldInfo[] _copiedFields;
    private readonly Lazy<Type> _constructible;

    public ProxyType(Type proxyType, ProxyRequest request, IInterceptor[] interceptors, ProxyScope scope)
    {
        _proxyType = proxyType;
        _interceptors = interceptors;
        _targetFields = request.Derives
            ? []
            : [CastleFields.Of(proxyType, "__target"), .. ForwarderEmitter.FieldsOf(proxyType, ForwarderEmitter.TargetField)];
        _interceptorsField = CastleFields.Of(proxyType, "__interceptors");
        _innerProxyField = ForwarderEmitter.FieldsOf(proxyType, ForwarderEmitter.InnerProxyField).FirstOrDefault();
        _copiedFields = ClassState.FixedFields(request.Service);
        _constructible = new(() => request.Derives
            ? new ConstructorEmitter(proxyType, request.Implementation, scope).Inheriting(interceptors)
            : new ConstructorEmitter(proxyType, request.Implementation, scope).Wrapping(Attach));
    }

    /// <summary>The proxy through which that of a class checks the object's interfaces, or null.</summary>
    public ProxyType? Inner { get; init; }

    /// <summary>Whether its objects are of the implementation's class, with none behind them.</summary>
    public bool Derives => _targetFields.Length == 0;

    /// <summary>A type that a container builds as it would build the implementation, and that checks units.</summary>
    public Type ConstructibleType => _constructible.Value;

    /// <summary>A proxy in front of an object that exists already.</summary>
    public object Wrap(object target)
    {
        // The constructor is not run: that of a class would want arguments, and repeat the object's side effects.
        var proxy = RuntimeHelpers.GetUninitializedObject(_proxyType);
        Attach(proxy, target);
        return proxy;
    }

    /// <summary>For a type that <see cref="Derives"/>: a proxy with the state of an object that it is to replace.</summary>
    public object CopyOf(object original)
    {
        var proxy = RuntimeHelpers.GetUninitializedObject(_proxyType);
        _interceptorsField.SetValue(proxy, _interceptors);
        foreach (var field in ClassState.FieldsOf(original.GetType()))
        {
            field.SetValue(proxy, field.GetValue(original));
        }

        return proxy;
    }

    /// <summary>Fills in a proxy whose constructor has not run.</summary>
    private void Attach(object proxy, object target)
    {
        _interceptorsField.SetValue(proxy, _interceptors);
        _innerProxyField?.SetValue(proxy, Inner!.Wrap(target));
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
