using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.Extensions.DependencyInjection;
using Units.Tests.Library;

namespace Units.Tests;

/// <summary>The library of the tests stands for a plugin. It shares Units with its host, and has its own interfaces.</summary>
public class PluginTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_plugin_can_be_loaded_twice(bool isCollectible)
    {
        Assert.Equal([1000, 1000, 1000], Use(new("first", isCollectible)));
        Assert.Equal([1000, 1000, 1000], Use(new("second", isCollectible)));
    }

    [Fact]
    public void A_collectible_plugin_is_unloaded()
    {
        var context = UseAndUnload();
        for (var round = 0; round < 20 && context.IsAlive; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(context.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UseAndUnload()
    {
        var context = new AssemblyLoadContext("plugin", isCollectible: true);
        Use(context);
        context.Unload();
        return new(context, trackResurrection: true);
    }

    /// <summary>Calls a proxy of each sort with a kilometer.</summary>
    private static List<double> Use(AssemblyLoadContext context)
    {
        var plugin = context.LoadFromAssemblyPath(typeof(Trundle).Assembly.Location);
        var (face, type) = (plugin.GetType(typeof(IOdometer).FullName!)!, plugin.GetType(typeof(Trundle).FullName!)!);
        using var provider = new ServiceCollection()
            .AddSingleton(face, type)
            .AddSingleton(type)
            .AddSingleton(type, Activator.CreateInstance(type)!)
            .AddUnitChecking()
            .BuildServiceProvider();

        var read = face.GetMethod(nameof(IOdometer.Read))!;
        var services = provider.GetServices(type).Append(provider.GetService(face));
        return [.. services.Select(service => ((Quantity)read.Invoke(service, [(Magnitude)Q(1, "km")])!).Magnitude)];
    }
}
