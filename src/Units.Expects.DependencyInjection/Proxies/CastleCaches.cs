using System.Collections;
using System.Reflection;
using System.Runtime.Loader;
using Castle.DynamicProxy;

namespace Units.Proxies;

/// <summary>Takes what can be unloaded out of Castle's static caches, which would keep it loaded for ever.</summary>
/// <remarks>Castle has no way to ask for this. In a version whose fields have other names, nothing is taken out.</remarks>
internal static class CastleCaches
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    public static void Forget(AssemblyLoadContext unloading)
    {
        // Each is guarded as Castle guards it.
        foreach (var name in (string[])["instanceMethodsCache", "hasAnyOverridableDefaultImplementationsCache"])
        {
            var cache = StaticField("Internal.TypeUtil", name);
            ForgetUnderLock(cache, guard: cache);
        }

        const string StrongNames = "Generators.Emitters.StrongNameUtil";
        ForgetUnderLock(StaticField(StrongNames, "signedAssemblyCache"), guard: StaticField(StrongNames, "lockObject"));

        var friends = StaticField("ProxyUtil", "internalsVisibleToDynamicProxy");
        if (Field(friends, "itemsLock") is ReaderWriterLockSlim guard)
        {
            guard.EnterWriteLock();
            try
            {
                RemoveCollectible(Field(friends, "items"));
            }
            finally
            {
                guard.ExitWriteLock();
            }
        }
    }

    private static object? StaticField(string type, string name) =>
        typeof(ProxyUtil).Assembly.GetType($"Castle.DynamicProxy.{type}")?.GetField(name, Hidden)?.GetValue(null);

    private static object? Field(object? owner, string name) => owner?.GetType().GetField(name, Hidden)?.GetValue(owner);

    private static void ForgetUnderLock(object? cache, object? guard)
    {
        if (guard is null)
        {
            return;
        }

        lock (guard)
        {
            RemoveCollectible(cache);
        }
    }

    // Those of other plugins go too. Castle works them out again when it needs them.
    private static void RemoveCollectible(object? cache)
    {
        if (cache is IDictionary entries)
        {
            var keys = entries.Keys.Cast<object>().ToList();
            keys.FindAll(key => key is Type { IsCollectible: true } or Assembly { IsCollectible: true }).ForEach(entries.Remove);
        }
    }
}
