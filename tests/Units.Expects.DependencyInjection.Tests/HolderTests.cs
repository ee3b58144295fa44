using System.Collections;
using System.Collections.Immutable;
using Microsoft.Extensions.DependencyInjection;
using Units.Tests.Hoists;
using static Units.Tests.Container;

namespace Units.Tests;

/// <summary>Registrations that are not a service, but hand services out.</summary>
public class HolderTests
{
    public delegate IHoist HoistMaker(string model, out int serial);

    public delegate NextState NextState();

    [Fact]
    public void The_services_in_an_array_or_a_read_only_collection_are_checked()
    {
        AssertChecked<IHoist[]>([Raw()], hoists => hoists[0]);
        AssertChecked<IEnumerable<IHoist>>([Raw()], hoists => hoists.Single());
        AssertChecked(Enumerable.Range(0, 1).Select(_ => Raw()), hoists => hoists.Single());
        AssertChecked<IReadOnlyCollection<IHoist>>([Raw()], hoists => hoists.Single());
        AssertChecked<IReadOnlyList<IHoist>>(new List<ChainedHoist> { new() }, hoists => hoists[0]);
    }

    [Fact]
    public void The_services_in_a_read_only_dictionary_are_checked()
    {
        IReadOnlyDictionary<string, IHoist> byName = new Dictionary<string, IHoist>(StringComparer.OrdinalIgnoreCase)
        {
            ["main"] = Raw(),
        };

        AssertChecked(byName, hoists => hoists["MAIN"]);
        AssertChecked(byName, hoists => hoists.GetValueOrDefault("main")!);
        AssertChecked(byName, hoists => hoists.Values.Single());
        AssertChecked(byName, hoists => hoists.Single().Value);
    }

    [Fact]
    public void The_service_from_a_delegate_is_checked()
    {
        AssertChecked<Func<IHoist>>(Raw, make => make());
        AssertChecked<Func<string, IPlainHoist>>(_ => new SelfDeclaredHoist(), make => new Adapter(make("main")));
        AssertChecked<Func<Hoist>>(() => new([]), make => make());
        AssertChecked<IReadOnlyList<Func<IHoist>>>([Raw], makers => makers[0]());
    }

    [Fact]
    public void A_delegate_gets_its_arguments_and_gives_its_outputs()
    {
        var make = Resolve<HoistMaker>(services => services.AddSingleton<HoistMaker>((string model, out int serial) =>
        {
            serial = model.Length;
            return Raw();
        }));

        AssertIs(1000, "m", make("main", out var serial).Lower(Q(1, "km")));
        Assert.Equal(4, serial);
    }

    [Fact]
    public void The_service_in_a_lazy_value_or_a_task_is_checked()
    {
        AssertChecked(new Lazy<IHoist>(Raw), hoist => hoist.Value);
        AssertChecked(Task.FromResult(Raw()), hoist => hoist.Result);
        AssertChecked<Func<ValueTask<IHoist[]>>>(() => new([Raw()]), make => make().AsTask().Result[0]);
    }

    [Fact]
    public void A_lazy_service_is_not_made_until_it_is_read()
    {
        var log = new Log();

        Resolve<Lazy<IHoist>>(services => services.AddSingleton(new Lazy<IHoist>(() => new Hoist(log))));

        Assert.Empty(log);
    }

    [Fact]
    public void A_list_shows_later_additions_and_gives_one_proxy_for_each()
    {
        List<IHoist> kept = [];
        var hoists = Resolve<IReadOnlyList<IHoist>>(services => services.AddSingleton<IReadOnlyList<IHoist>>(kept));

        kept.Add(Raw());

        AssertIs(1000, "m", hoists[0].Lower(Q(1, "km")));
        Assert.Same(hoists[0], hoists.Single());
    }

    [Fact]
    public void Services_from_the_container_are_handed_on_as_they_are()
    {
        using var provider = Build(services => services
            .AddSingleton<StatefulGauge>()
            .AddSingleton<Func<StatefulGauge>>(inner => inner.GetRequiredService<StatefulGauge>)
            .AddSingleton(inner => inner.GetServices<StatefulGauge>().ToList()));
        var gauge = provider.GetRequiredService<StatefulGauge>();

        Assert.Same(gauge, provider.GetRequiredService<Func<StatefulGauge>>()());
        Assert.Same(gauge, provider.GetRequiredService<List<StatefulGauge>>().Single());
    }

    [Fact]
    public void Any_other_collection_with_an_unchecked_service_is_refused()
    {
        var services = new ServiceCollection()
            .AddSingleton(new List<IHoist> { Raw() })
            .AddSingleton<IDictionary<int, IHoist>>(new Dictionary<int, IHoist> { [1] = Raw() })
            .AddSingleton(ImmutableList.Create(Raw()));

        var errors = Assert.Throws<DeclarationError>(() => services.AddUnitChecking()).Errors;

        Assert.Equal(3, errors.Count);
        Assert.All(errors, error => Assert.Matches("IHoist>: .*unchecked ChainedHoist.*IReadOnlyList", error.Message));
    }

    [Fact]
    public void A_delegate_refuses_a_service_that_cannot_be_checked()
    {
        var make = Resolve<Func<FixedGauge>>(services => services.AddSingleton<Func<FixedGauge>>(() => new()));

        Assert.Contains("FixedGauge.Bars is not virtual", Assert.Throws<DeclarationError>(make).Message);
    }

    [Fact]
    public void What_holds_no_declared_service_is_untouched()
    {
        var services = new ServiceCollection()
            .AddSingleton<IReadOnlyList<IPlainHoist>>([new UndeclaredHoist()])
            .AddSingleton<IEnumerable<Quantity>>(new[] { Q(1, "m") })
            .AddSingleton(new List<Load> { new(1) })
            .AddSingleton<Func<List<Quantity>>>(() => [])
            .AddSingleton<NextState>(() => null!);
        var before = services.ToList();

        Assert.Equal(before, services.AddUnitChecking().Take(before.Count));
    }

    [Fact]
    public void A_disposable_collection_is_still_disposed()
    {
        var log = new Log();
        using (var provider = Build(services => services.AddSingleton<IEnumerable<IHoist>>(_ => new HoistPool(log))))
        {
            provider.GetServices<IHoist>();
        }

        Assert.Equal(["disposed"], log);
    }

    private static IHoist Raw() => new ChainedHoist();

    /// <summary>Registers a holder as an instance, by a factory and with a key.</summary>
    private static void AssertChecked<T>(T holder, Func<T, IHoist> take)
        where T : class
    {
        using var provider = Build(services => services
            .AddSingleton(holder)
            .AddKeyedSingleton("instance", holder)
            .AddKeyedTransient("factory", (_, _) => holder));
        T[] resolved =
        [
            provider.GetRequiredService<T>(),
            provider.GetRequiredKeyedService<T>("instance"),
            provider.GetRequiredKeyedService<T>("factory"),
            Resolve<T>(services => services.AddSingleton(_ => holder)),
        ];

        Assert.All(resolved, each => AssertIs(1000, "m", take(each).Lower(Q(1, "km"))));
    }

    public sealed record Load(int Id)
    {
        [Expects("kg")]
        public Quantity Mass { get; init; }
    }

    private sealed class Adapter(IPlainHoist plain) : IHoist
    {
        public Quantity Lower(Quantity depth) => plain.Lower(depth);
    }

    private sealed class HoistPool(Log log) : IEnumerable<IHoist>, IDisposable
    {
        public IEnumerator<IHoist> GetEnumerator()
        {
            yield return Raw();
        }

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public void Dispose() => log.Add("disposed");
    }
}
