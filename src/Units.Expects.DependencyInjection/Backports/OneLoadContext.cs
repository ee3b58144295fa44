#if !NET
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace System.Runtime.Loader;

/// <summary>.NET Standard has no load contexts, so there every assembly is in the default one, and none unloads.</summary>
[SuppressMessage("Performance", "CA1822", Justification = "It has the members of the real one.")]
internal sealed class AssemblyLoadContext
{
    public event Action<AssemblyLoadContext> Unloading
    {
        add { }
        remove { }
    }

    public static AssemblyLoadContext Default { get; } = new();

    public bool IsCollectible { get; }

    public static AssemblyLoadContext? GetLoadContext(Assembly assembly) => Default;

    public ContextualReflectionScope EnterContextualReflection() => default;

    public readonly struct ContextualReflectionScope : IDisposable
    {
        public void Dispose()
        {
        }
    }
}
#endif
