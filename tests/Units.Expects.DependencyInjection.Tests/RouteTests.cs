using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using NSubstitute;
using Units.Tests.Hoists;
using static Units.Tests.Container;

namespace Units.Tests;

/// <summary>Ways to a service's methods other than a call on what its own registration gave.</summary>
public class RouteTests
{
    private static readonly Dictionary<string, Action<IServiceCollection>> UncheckedFactories = new()
    {
        ["typed"] = services => services.AddSingleton<IPlainHoist, SelfDeclaredHoist>(_ => new()),
        ["untyped"] = services => services.AddSingleton<IPlainHoist>(_ => new SelfDeclaredHoist()),
        ["keyed"] = services => services.AddKeyedSingleton<IPlainHoist>(1, (_, _) => new SelfDeclaredHoist()),
        ["by a helper"] = services => services.AddSingleton(_ => Choose(2)),
        ["activated"] = services => services.AddSingleton<IPlainHoist>(provider => ActivatorUtilities.CreateInstance<SelfDeclaredHoist>(provider)),
        ["a typed client"] = services => services.AddHttpClient<IPlainHoist, SelfDeclaredHoist>(),
        ["of unknown class"] = services => services.AddSingleton(_ => (IHoist)Activator.CreateInstance(Type.GetType(typeof(ChainedHoist).FullName!)!)!),
        ["checked or from a field"] = services => AddWithCheckedBranch(services, new ChainedHoist()),
        ["checked or from a delegate"] = services => AddWithCheckedBranch(services, () => new ChainedHoist()),
        ["checked or cast"] = services => AddWithCheckedBranch(services, typeof(ChainedHoist)),
        ["a collection"] = services => services.AddSingleton<IEnumerable<IHoist>>([new ChainedHoist()]),
    };

    public static TheoryData<string> UncheckedFactoryNames => [.. UncheckedFactories.Keys];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Forwarded_explicit_and_default_methods_are_checked(bool byFactory)
    {
        var brake = Resolve<IBrake>(services =>
        {
            _ = byFactory ? services.AddSingleton(_ => new BrakedHoist([])) : services.AddSingleton<BrakedHoist>();
            services.AddSingleton<Log>().AddSingleton<IBrake>(provider => provider.GetRequiredService<BrakedHoist>());
        });

        AssertIs(60, "s", brake.Hold(Q(1, "min")));
        AssertIs(60, "s", brake.Release(Q(1, "min"), reason: 1));
    }

    [Fact]
    public void An_interface_that_only_the_derived_class_has_is_checked() =>
        AssertIs(60, "s", ((IBrake)UnitProxy.Wrap<Crane>(new TowerCrane([]))).Hold(Q(1, "min")));

    [Fact]
    public async Task A_member_that_returns_this_returns_the_proxy()
    {
        var hoist = Resolve<IChained>(services => services.AddSingleton<IChained, ChainedHoist>());
        var crane = UnitProxy.Wrap(new Crane());

        Assert.Same(hoist, hoist.Slowly());
        Assert.Same(hoist, await hoist.WhenReady());
        Assert.Same(hoist, await hoist.WhenWarm());
        Assert.Same(crane, crane.Slowly());
        Assert.IsType<ChainedHoist>(hoist.Itself());
    }

    [Fact]
    public void References_and_spans_pass_through_a_second_interface()
    {
        var tally = (ITally)Resolve<IHoist>(services => services.AddSingleton<IHoist, ChainedHoist>());
        tally.Count()++;

        Assert.Equal(8, tally.Count());
        Assert.Equal(3, tally.Scratch(out var name).Length);
        Assert.Equal("scratch", name);
    }

    [Fact]
    public async Task A_crashed_background_service_stops_the_host()
    {
        using var host = Build(services => services
            .AddSingleton<IHoist, CrashingHoist>()
            .AddUnitChecking()
            .AddSingleton(provider => (IHostedService)provider.GetRequiredService<IHoist>()));

        await host.StartAsync();

        var stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        await Assert.ThrowsAsync<TaskCanceledException>(() => Task.Delay(TimeSpan.FromMinutes(1), stopping));
    }

    [Theory]
    [MemberData(nameof(UncheckedFactoryNames))]
    public async Task A_late_factory_of_a_declared_class_stops_the_host(string name)
    {
        using var host = Build(services => UncheckedFactories[name](services.AddUnitChecking()));

        Assert.Contains("came after AddUnitChecking()", (await Assert.ThrowsAsync<DeclarationError>(() => host.StartAsync())).Message);
    }

    [Fact]
    public async Task A_late_factory_that_needs_no_proxy_is_let_pass()
    {
        var substitute = Substitute.For<IPlainHoist>();
        using var host = Build(services => services
            .AddSingleton<Log>()
            .AddSingleton<Hoist>()
            .AddKeyedSingleton<IHoist, ChainedHoist>("main")
            .AddUnitChecking()
            .AddSingleton<IPlainHoist>(_ => new UndeclaredHoist())
            .AddSingleton(_ => substitute)
            .AddSingleton<IEnumerable<IPlainHoist>>([new UndeclaredHoist()])
            .AddSingleton(provider => FromContainer(provider))
            .AddSingleton<IHoist>(provider => provider.GetRequiredService<Hoist>()));

        await host.StartAsync();

        AssertIs(1000, "m", host.Services.GetRequiredService<IHoist>().Lower(Q(1, "km")));
    }

    [Fact]
    public void A_class_that_is_registered_again_resolves_alone_but_is_never_listed_twice()
    {
        var services = new ServiceCollection();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IHoist, ChainedHoist>());
        services.AddUnitChecking().TryAddEnumerable(ServiceDescriptor.Singleton<IHoist, ChainedHoist>());
        using var provider = services.AddUnitChecking().BuildServiceProvider();

        AssertIs(1000, "m", provider.GetRequiredService<IHoist>().Lower(Q(1, "km")));
        Assert.Matches("ChainedHoist.*only after both", Assert.Throws<DeclarationError>(provider.GetServices<IHoist>).Message);
    }

    private static IHoist FromContainer(IServiceProvider provider) => provider.GetRequiredKeyedService<IHoist>("main");

    private static void AddWithCheckedBranch(IServiceCollection services, IHoist? spare) =>
        WithCheckedHoist(services).AddSingleton(provider => spare ?? provider.GetRequiredService<Hoist>());

    private static void AddWithCheckedBranch(IServiceCollection services, Func<IHoist?> spare) =>
        WithCheckedHoist(services).AddSingleton(provider => spare() ?? provider.GetRequiredService<Hoist>());

    private static void AddWithCheckedBranch(IServiceCollection services, Type spare) => WithCheckedHoist(services)
        .AddSingleton(provider => Activator.CreateInstance(spare) as IHoist ?? provider.GetRequiredService<Hoist>());

    private static IServiceCollection WithCheckedHoist(IServiceCollection services) =>
        services.AddSingleton<Log>().AddSingleton<Hoist>().AddUnitChecking();

    private static IPlainHoist Choose(int model) => model switch
    {
        0 or 1 or 3 or 4 => new UndeclaredHoist(),
        _ => new SelfDeclaredHoist(),
    };

    private static IHost Build(Action<IServiceCollection> register)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        register(builder.Services);
        return builder.Build();
    }
}
