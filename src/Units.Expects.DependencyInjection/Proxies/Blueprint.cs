using System.Reflection;
using System.Runtime.CompilerServices;
using Castle.DynamicProxy;
using Units.Interception;

namespace Units.Proxies;

/// <summary>A generated proxy type for one implementation of one service, and the two ways to get an object of it.</summary>
internal sealed class Blueprint
{
    private const BindingFlags InstanceFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly Type _proxyType;
    private readonly IInterceptor[] _interceptors;

    /// <summary>Castle's field for the object behind. A proxy that derives from the implementation has none.</summary>
    private readonly FieldInfo? _targetField;
    private readonly FieldInfo _interceptorsField;
    private readonly FieldInfo[] _copiedFields;
    private readonly Lazy<Type> _mirror;

    public Blueprint(Type proxyType, Type implementation, UnitInterceptor interceptor)
    {
        _proxyType = proxyType;
        _interceptors = [interceptor];
        _targetField = proxyType.GetField("__target", InstanceFields);
        _interceptorsField = proxyType.GetField("__interceptors", InstanceFields)!;
        _copiedFields = ClassState.FixedFields(proxyType.BaseType!);
        _mirror = new(() => _targetField is null
            ? Mirror.Inheriting(proxyType, implementation, _interceptors)
            : Mirror.Wrapping(proxyType, implementation, Attach));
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

    /// <summary>Fills in a proxy whose constructor has not run.</summary>
    private void Attach(object proxy, object target)
    {
        _targetField!.SetValue(proxy, target);
        _interceptorsField.SetValue(proxy, _interceptors);
        foreach (var field in _copiedFields)
        {
            field.SetValue(proxy, field.GetValue(target));
        }

#pragma warning disable CA1816 // The object behind has the resources, and its own finalizer.
        GC.SuppressFinalize(proxy);
#pragma warning restore CA1816
    }
}
