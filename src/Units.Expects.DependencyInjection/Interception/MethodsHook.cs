using System.Reflection;
using Castle.DynamicProxy;
using Units.Reflection;

namespace Units.Interception;

/// <summary>Has Castle intercept the given methods alone, since others may take spans, which it cannot box.</summary>
/// <remarks>Castle reuses a proxy type for equal hooks. It mishandles records, so the equality is written out.</remarks>
internal sealed class MethodsHook(IEnumerable<MethodInfo> methods) : IProxyGenerationHook
{
    private readonly HashSet<MethodSlot> _slots = [.. methods.Select(MethodSlot.Of)];

    public bool ShouldInterceptMethod(Type type, MethodInfo methodInfo) => _slots.Contains(MethodSlot.Of(methodInfo));

    public void NonProxyableMemberNotification(Type type, MemberInfo memberInfo)
    {
    }

    public void MethodsInspected()
    {
    }

    public override bool Equals(object? obj) => obj is MethodsHook other && _slots.SetEquals(other._slots);

    public override int GetHashCode() => _slots.Count;
}
