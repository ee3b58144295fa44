using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using Castle.DynamicProxy;
using Units.Reflection;

namespace Units.Interception;

/// <summary>Finds the contract of each call on the proxies of one implementation.</summary>
internal sealed class UnitInterceptor(IEnumerable<MethodFamily> families, UnitRegistry registry) : IInterceptor
{
    private const int MostScanned = 8;

    private readonly Dictionary<MethodSlot, MethodFamily> _families =
        families.ToDictionary(family => MethodSlot.Of(family.Entry));

    /// <summary>The steps of every method that was called. A generic one has an entry for each set of type arguments.</summary>
    private readonly ConcurrentDictionary<MethodInfo, MethodSteps> _stepsByMethod = new();

    /// <summary>The steps of the first methods that were called. Comparing a few references is quicker than hashing.</summary>
    private volatile MethodSteps[] _firstCalled = [];

    [StackTraceHidden]
    public void Intercept(IInvocation invocation) => Find(invocation.Method).Run(invocation);

    private MethodSteps Find(MethodInfo method)
    {
        foreach (var steps in _firstCalled)
        {
            if (ReferenceEquals(steps.Method, method))
            {
                return steps;
            }
        }

        return _stepsByMethod.TryGetValue(method, out var known) ? known : Add(method);
    }

    private MethodSteps Add(MethodInfo method)
    {
        // The survey found the declaration valid before the proxy was made.
        var declaration = _families[MethodSlot.Of(method)].Read(method, registry, out _)!;
        var steps = _stepsByMethod.GetOrAdd(method, new MethodSteps(method, declaration, registry));

        // A race may lose an entry here, and the dictionary then serves that method.
        if (_firstCalled is { Length: < MostScanned } first)
        {
            _firstCalled = [.. first, steps];
        }

        return steps;
    }
}
