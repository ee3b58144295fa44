using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Units.Tests.Hoists;
using static Units.Tests.Container;

namespace Units.Tests;

/// <summary>Routes that the manual lists as passing no proxy. One that comes to be checked should leave that list.</summary>
public class BypassTests
{
    public interface IMachine;

    [Fact]
    public void A_cast_from_a_service_type_with_no_declarations_is_not_checked()
    {
        using var provider = Build(services => services.AddSingleton<IMachine, Lift>().AddHostedService<Lift>());

        AssertBypasses((IHoist)provider.GetRequiredService<IMachine>());
        AssertBypasses((IHoist)provider.GetRequiredService<IHostedService>());
    }

    [Fact]
    public void A_registration_that_does_the_cast_is_checked()
    {
        var hoist = Resolve<IHoist>(services => services
            .AddHostedService<Lift>()
            .AddSingleton(provider => provider.GetServices<IHostedService>().OfType<IHoist>().Single()));

        AssertIs(1000, "m", hoist.Lower(Q(1, "km")));
    }

    [Fact]
    public void A_service_in_a_holder_of_another_sort_is_not_checked()
    {
        using var provider = Build(services => services
            .AddSingleton(Tuple.Create<IHoist>(new Lift()))
            .AddSingleton(new List<Func<IHoist>> { () => new Lift() })
            .AddSingleton<Lazy<IHoist>, LazyLift>());

        AssertBypasses(provider.GetRequiredService<Tuple<IHoist>>().Item1);
        AssertBypasses(provider.GetRequiredService<List<Func<IHoist>>>()[0]());
        AssertBypasses(provider.GetRequiredService<Lazy<IHoist>>().Value);
    }

    [Fact]
    public void A_service_that_is_added_to_a_mutable_collection_later_is_not_checked()
    {
        var hoists = Resolve<List<IHoist>>(services => services.AddSingleton(new List<IHoist>()));

        hoists.Add(new Lift());

        AssertBypasses(hoists[0]);
    }

    [Fact]
    public void A_late_delegate_is_not_noticed()
    {
        using var provider = Start(services => services.AddSingleton<Func<IHoist>>(() => new Lift()));

        AssertBypasses(provider.GetRequiredService<Func<IHoist>>()());
    }

    [Fact]
    public void A_late_factory_with_a_source_that_its_code_does_not_show_is_not_noticed()
    {
        IHoist[] spares = [new Lift()];
        using var provider = Start(services => services
            .AddSingleton(inner => spares.Length > 0 ? spares[0] : inner.GetRequiredKeyedService<IHoist>("main")));

        AssertBypasses(provider.GetRequiredService<IHoist>());
    }

    private static void AssertBypasses(IHoist hoist) => AssertIs(1, "km", hoist.Lower(Q(1, "km")));

    /// <summary>Adds registrations after one that is checked, and runs the check that a host runs as it starts.</summary>
    private static ServiceProvider Start(Action<IServiceCollection> registerLate)
    {
        var services = new ServiceCollection().AddKeyedSingleton<IHoist, ChainedHoist>("main").AddUnitChecking();
        registerLate(services);
        var provider = services.BuildServiceProvider();
        provider.GetRequiredService<IStartupValidator>().Validate();
        return provider;
    }

    private sealed class Lift : BackgroundService, IMachine, IHoist
    {
        public Quantity Lower(Quantity depth) => depth;

        protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.CompletedTask;
    }

    private sealed class LazyLift() : Lazy<IHoist>(() => new Lift());
}
