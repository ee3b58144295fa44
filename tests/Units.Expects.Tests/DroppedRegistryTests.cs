using System.Runtime.CompilerServices;

namespace Units.Tests;

public class DroppedRegistryTests
{
    [Fact]
    public void No_cache_keeps_a_dropped_registry_alive()
    {
        var lasting = new UnitRegistry();
        var dropped = Enumerable.Range(1, 20).Select(size => UseOnce(size, lasting)).ToList();

        GC.Collect();

        Assert.DoesNotContain(dropped, registry => registry.IsAlive);
        GC.KeepAlive(lasting);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UseOnce(int size, UnitRegistry lasting)
    {
        var registry = new UnitRegistry();
        registry.Define($"crate = {size} * kg");
        registry.Formatter.Register("own", (_, _) => registry.ToString()!);
        var load = registry.ParseQuantity("2 crate");

        _ = (load / Q(1, "s")).To("kg/s").Pow(2);
        _ = lasting.ParseQuantity("1 kg") + load == Q(1, "g") * load / load;
        _ = $"{load:.2f~P} {load:own}";
        Assert.Equal(2 * size, InKilograms(load));
        Assert.Equal(2, InOwnUnit(load));
        Assert.Equal(2, InUnitOf(load, Q(4 * size, "kg")));
        Assert.Equal(2 * size, load.To("kg", UnitRegistry.Default.GetContext("energy")).Magnitude);
        return new(registry);
    }

    [Expects("kg")]
    private static double InKilograms(Magnitude mass) => mass;

    [Expects("=A", "=A")]
    private static double InUnitOf(Magnitude first, Magnitude second) => second / first;

    [Expects("=A")]
    private static double InOwnUnit(Magnitude mass) => mass;
}
