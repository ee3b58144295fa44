using System.Collections;
using System.Reflection;
using System.Runtime.Loader;

namespace Units.Proxies;

/// <summary>Takes what can be unloaded out of Castle's static caches, which would keep it loaded for ever.</summary>
/// <remarks>Castle has no way to ask for this.</remarks>
internal sealed class CastleCaches
{
    private const string Types = "Internal.TypeUtil";
    private const string StrongNames = "Generators.Emitters.StrongNameUtil";

    private readonly List<(IDictionary Cache, object Guard)> _underMonitors = [];
    private readonly IDictionary _friends;
    private readonly ReaderWriterLockSlim _friendsGuard;

    /// <summary>Finds the caches now, since an error would reach nobody while a plugin unloads.</summary>
    /// <exception cref="DeclarationError">This version of Castle keeps them elsewhere.</exception>
    public CastleCaches()
    {
        // Each is guarded as Castle guards it.
        foreach (var name in (string[])["instanceMethodsCache", "hasAnyOverridableDefaultImplementationsCache"])
        {
            var cache = CastleFields.ReadStatic<IDictionary>(Types, name);
            _underMonitors.Add((cache, Guard: cache));
        }

        var signed = CastleFields.ReadStatic<IDictionary>(StrongNames, "signedAssemblyCache");
        _underMonitors.Add((signed, CastleFields.ReadStatic<object>(StrongNames, "lockObject")));

        var friends = CastleFields.ReadStatic<object>("ProxyUtil", "internalsVisibleToDynamicProxy");
        _friends = CastleFields.Read<IDictionary>(friends, "items");
        _friendsGuard = CastleFields.Read<ReaderWriterLockSlim>(friends, "itemsLock");
    }

    public void Forget(AssemblyLoadContext unloading)
    {
        foreach (var (cache, guard) in _underMonitors)
        {
            lock (guard)
            {
                RemoveCollectible(cache);
            }
        }

        _friendsGuard.EnterWriteLock();
        try
        {
            RemoveCollectible(_friends);
        }
        finally
        {
            _friendsGuard.ExitWriteLock();
        }
    }

    // Those of other plugins go too. Castle works them out again when it needs them.
    private static void RemoveCollectible(IDictionary cache)
    {
        var keys = cache.Keys.Cast<object>().ToList();
        keys.FindAll(key => key is Type { IsCollectible: true } or Assembly { IsCollectible: true }).ForEach(cache.Remove);
    }
}
