using System.Diagnostics;
using System.Reflection;
using Castle.DynamicProxy;
using Units.Reflection;

namespace Units.Interception;

/// <summary>Returns the proxy where a method returns the object behind it, so that a chain of calls stays checked.</summary>
internal sealed class SelfResults : IInterceptor
{
    /// <summary>Whether a method could return an object of a class, at once or in a task.</summary>
    /// <remarks>An <c>object</c> is left out: a caller who asks for one is likely to cast it to the class.</remarks>
    public static bool MayReturn(MethodInfo method, Type implementation)
    {
        var result = AwaitedTypeOf(method.ReturnType) ?? method.ReturnType;
        return result != typeof(object)
            && result.IsAssignableFrom(implementation)
            && method.IsPublic
            && ReflectedSignatures.CanBeBoxed(method);
    }

    [StackTraceHidden]
    public void Intercept(IInvocation invocation)
    {
        invocation.Proceed();
        var (proxy, target, type) = (invocation.Proxy, invocation.InvocationTarget, invocation.Method.ReturnType);
        if (invocation.ReturnValue == target)
        {
            invocation.ReturnValue = CanStandFor(proxy, type) ? proxy : target;
        }
        else if (invocation.ReturnValue is { } task && AwaitedTypeOf(type) is { } awaited && CanStandFor(proxy, awaited))
        {
            var name = type.IsValueType ? nameof(AfterValueTask) : nameof(AfterTask);
            var after = typeof(SelfResults).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!;
            invocation.ReturnValue = after.MakeGenericMethod(awaited).Invoke(null, [task, target, proxy]);
        }
    }

    private static bool CanStandFor(object proxy, Type type) => type != typeof(object) && type.IsInstanceOfType(proxy);

    private static Type? AwaitedTypeOf(Type type)
    {
        var open = type.IsConstructedGenericType ? type.GetGenericTypeDefinition() : null;
        return open == typeof(Task<>) || open == typeof(ValueTask<>) ? type.GenericTypeArguments[0] : null;
    }

    private static async Task<T> AfterTask<T>(Task<T> task, object target, T proxy)
    {
        var result = await task.ConfigureAwait(false);
        return ReferenceEquals(result, target) ? proxy : result;
    }

    private static ValueTask<T> AfterValueTask<T>(ValueTask<T> task, object target, T proxy) =>
        new(AfterTask(task.AsTask(), target, proxy));
}
