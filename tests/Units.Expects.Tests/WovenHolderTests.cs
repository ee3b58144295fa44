using Microsoft.Extensions.DependencyInjection;
using Units.Tests.Behaviour;

namespace Units.Tests;

public class WovenHolderTests
{
    [Fact]
    public void Woven_services_are_handed_out_of_collections_and_delegates_as_they_are()
    {
        var shapes = new Shapes();
        List<IShapes> list = [shapes];
        using var provider = new ServiceCollection()
            .AddSingleton(list)
            .AddSingleton<IReadOnlyList<IShapes>>(_ => list)
            .AddSingleton<Func<IShapes>>(() => shapes)
            .AddUnitChecking()
            .BuildServiceProvider();

        Assert.Same(list, provider.GetRequiredService<List<IShapes>>());
        Assert.Same(list, provider.GetRequiredService<IReadOnlyList<IShapes>>());
        Assert.Same(shapes, provider.GetRequiredService<Func<IShapes>>()());
    }
}
