using Microsoft.Extensions.DependencyInjection;
using static Units.Tests.Container;

namespace Units.Tests;

public class RegistrationTests
{
    public static TheoryData<ServiceLifetime, bool> Sorts => new()
    {
        { ServiceLifetime.Singleton, false }, { ServiceLifetime.Scoped, false }, { ServiceLifetime.Transient, false },
        { ServiceLifetime.Singleton, true }, { ServiceLifetime.Scoped, true }, { ServiceLifetime.Transient, true },
    };

    [Theory]
    [MemberData(nameof(Sorts))]
    public void Lifetime_and_disposal_are_as_without_checking(ServiceLifetime lifetime, bool byFactory)
    {
        var log = new Log();
        var provider = Build(services => services.AddSingleton(log).Add(byFactory
            ? new(typeof(IRuler), _ => new DisposableRuler(log), lifetime)
            : new(typeof(IRuler), typeof(DisposableRuler), lifetime)));
        var (one, other) = (provider.CreateScope(), provider.CreateScope());
        List<IRuler> rulers = [.. new[] { one, one, other }.Select(scope => scope.ServiceProvider.GetRequiredService<IRuler>())];
        var expected = lifetime switch
        {
            ServiceLifetime.Singleton => 1,
            ServiceLifetime.Scoped => 2,
            _ => 3,
        };

        rulers.ForEach(AssertChecks);
        Assert.Equal(expected, rulers.Distinct(ReferenceEqualityComparer.Instance).Count());
        Array.ForEach<IDisposable>([one, other, provider], owner => owner.Dispose());
        Assert.Equal(Enumerable.Repeat("disposed", expected), log);
    }

    [Fact]
    public async Task Asynchronous_disposal_stays_asynchronous()
    {
        var log = new Log();
        var provider = Build(services => services.AddSingleton(log).AddSingleton<IRuler, DisposableRuler>());
        provider.GetRequiredService<IRuler>();

        await provider.DisposeAsync();

        Assert.Equal(["disposed async"], log);
    }

    [Fact]
    public void An_instance_is_checked_and_never_disposed()
    {
        var log = new Log();
        using (var provider = Build(services => services.AddSingleton<IRuler>(new DisposableRuler(log))))
        {
            AssertChecks(provider.GetRequiredService<IRuler>());
        }

        Assert.Empty(log);
    }

    [Fact]
    public void Keys_of_any_type_reach_the_service()
    {
        using var provider = Build(services => services
            .AddKeyedSingleton<Log>(DayOfWeek.Monday)
            .AddKeyedTransient<IRuler, KeyedRuler>(42)
            .AddKeyedSingleton<IRuler>("instance", new Ruler())
            .AddKeyedTransient<IRuler>(typeof(int), (_, key) => new KeyedRuler(key!, [])));

        Assert.Equal("42 0 7 Friday", provider.GetRequiredKeyedService<IRuler>(42).Name);
        Assert.StartsWith("System.Int32", provider.GetRequiredKeyedService<IRuler>(typeof(int)).Name);
        Assert.All<object>([42, "instance", typeof(int)], key => AssertChecks(provider.GetRequiredKeyedService<IRuler>(key)));
        Assert.Null(provider.GetService<IRuler>());
    }

    [Fact]
    public void Any_key_passes_on_the_key_that_was_asked_for()
    {
        using var provider = Build(services => services.AddKeyedSingleton<Log>(DayOfWeek.Monday).AddKeyedTransient<IRuler, KeyedRuler>(KeyedService.AnyKey));

        Assert.StartsWith("asked", provider.GetRequiredKeyedService<IRuler>("asked").Name);
        AssertChecks(provider.GetRequiredKeyedService<IRuler>("asked"));
    }

    [Fact]
    public void Several_registrations_keep_their_order()
    {
        var rulers = Resolve<IEnumerable<IRuler>>(services => services.AddSingleton<Log>().AddSingleton<IRuler, NeedyRuler>().AddSingleton<IRuler, InternalRuler>()).ToList();

        Assert.Equal(["0", "Ruler"], rulers.Select(ruler => ruler.Name));
        rulers.ForEach(AssertChecks);
    }

    [Fact]
    public void A_class_registered_by_type_is_checked_on_self_calls_too()
    {
        var gauge = Resolve<Gauge>(services => services.AddSingleton<Log>().AddSingleton<Gauge>());

        Assert.Equal(2, gauge.Twice(Q(100, "kPa")));
        Assert.Equal(1, gauge.Reads);
    }

    [Fact]
    public void A_class_instance_keeps_its_state_behind_the_proxy()
    {
        var target = new Gauge([]);
        var gauge = Resolve<Gauge>(services => services.AddSingleton(target));

        Assert.Equal(1, gauge.Bars(Q(100, "kPa")));
        Assert.Equal(1, target.Reads);
        Assert.Equal(1, gauge.Reads);
        Assert.Same(target.Log, gauge.Log);
    }

    [Fact]
    public void A_declaration_on_the_implementation_alone_is_found()
    {
        Assert.Equal(1000, Resolve<IUndeclared>(services => services.AddSingleton<IUndeclared, DeclaresItself>()).Meters(Q(1, "km")));
        Assert.Equal(1000, Resolve<IUndeclared>(services => services.AddSingleton<IUndeclared>(_ => new DeclaresItself())).Meters(Q(1, "km")));
    }

    [Fact]
    public void A_closed_generic_is_checked() =>
        Assert.Equal(2, Resolve<IStore<int>>(services => services.AddSingleton<IStore<int>, Store<int>>()).Put(1, Q(2000, "g")));

    [Fact]
    public void A_typed_http_client_keeps_its_configuration()
    {
        var ruler = Resolve<IRuler>(services => services.AddHttpClient<IRuler, WebRuler>(client => client.BaseAddress = new("http://ruler.invalid")));

        Assert.Equal("ruler.invalid", ruler.Name);
        AssertChecks(ruler);
    }

    [Fact]
    public void A_second_call_wraps_only_what_is_new()
    {
        var services = new ServiceCollection().AddSingleton<IRuler, Ruler>().AddUnitChecking();
        var first = services[0];

        services.AddSingleton<IRuler>(_ => new Ruler()).AddUnitChecking();

        Assert.Same(first, services[0]);
        Assert.All(services.BuildServiceProvider().GetServices<IRuler>(), AssertChecks);
    }

    [Fact]
    public void Services_with_no_declarations_are_untouched()
    {
        var services = new ServiceCollection().AddLogging().AddSingleton<Log>().AddSingleton<IComparer<Quantity>>(Comparer<Quantity>.Default);
        var before = services.ToList();

        Assert.Equal(before, services.AddUnitChecking().Take(before.Count));
    }

    [Fact]
    public void Validation_still_finds_missing_captive_and_circular_dependencies()
    {
        Assert.Contains("Unable to resolve", Assert.Throws<AggregateException>(() => Build(services => services.AddSingleton<IRuler, NeedyRuler>())).Message);
        Assert.Contains("scoped", Assert.Throws<AggregateException>(() => Build(services => services.AddScoped<Log>().AddSingleton<IRuler, NeedyRuler>())).Message);
        Assert.Contains("circular", Assert.Throws<AggregateException>(() => Build(services => services.AddSingleton<IRuler, CircularRuler>())).Message);
        Assert.Throws<InvalidOperationException>(() => Resolve<IRuler>(services => services.AddScoped<IRuler, Ruler>()));
    }

    [Fact]
    public void Options_name_the_registry()
    {
        var registry = new UnitRegistry();
        registry.Define("euro = [currency]\ncent = euro / 100");
        var services = new ServiceCollection().AddSingleton<IPrices, Prices>().AddUnitChecking(options => options.Registry = registry);

        var price = services.BuildServiceProvider().GetRequiredService<IPrices>().Round(registry.ParseQuantity("1.254 euro"));

        Assert.Equal("1.25 euro", price.ToString());
    }
}
