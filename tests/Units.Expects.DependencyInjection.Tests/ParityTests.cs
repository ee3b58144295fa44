using Autofac;
using Autofac.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Units.Tests.Hoists;

namespace Units.Tests;

/// <summary>Runs registrations with and without checking, and compares what is resolved, constructed and disposed.</summary>
public class ParityTests
{
    private static readonly Type[] Services =
        [typeof(IHoist), typeof(IBrake), typeof(Hoist), typeof(BrakedHoist), typeof(Crane), typeof(NeedyHoist), typeof(IPlainHoist)];

    private static readonly Dictionary<string, Action<IServiceCollection, Log>> Registrations = new()
    {
        ["by type"] = (services, _) => services.AddScoped<IHoist, Hoist>().AddTransient<IHoist, OtherHoist>(),
        ["a class by type"] = (services, _) => services.AddSingleton<Hoist>().AddScoped<Hoist, OtherHoist>(),
        ["by factory"] = (services, log) => services.AddScoped<IHoist>(_ => new Hoist(log)).AddTransient(_ => new Hoist(log)),
        ["instances"] = (services, log) => services.AddSingleton<IHoist>(new Hoist(log)).AddSingleton<Crane>(new TowerCrane(log)),
        ["a derived class by factory"] = (services, log) => services.AddScoped<Crane>(_ => new TowerCrane(log)),
        ["a sealed derived class by type"] = (services, _) => services.AddScoped<Crane, TowerCrane>(),
        ["forwarded by Scrutor"] = (services, _) =>
            services.Scan(scan => scan.FromTypes(typeof(BrakedHoist)).AsSelfWithInterfaces().WithScopedLifetime()),
        ["decorated by Scrutor"] = (services, log) =>
            services.AddScoped<IHoist, Hoist>().Decorate<IHoist>((_, _) => new OtherHoist(log)),
        ["required properties"] = (services, _) => services
            .AddScoped<IHoist, NeedyHoist>()
            .AddScoped<IHoist, ContentHoist>()
            .AddScoped<NeedyHoist>()
            .AddScoped<NeedyHoist, SealedNeedyHoist>(),
        ["factories tried twice"] = (services, log) => services.TryAddEnumerable(
        [
            ServiceDescriptor.Singleton<IHoist, Hoist>(_ => new(log)),
            ServiceDescriptor.Singleton<IPlainHoist, UndeclaredHoist>(_ => new()),
        ]),
    };

    public static TheoryData<string, bool> Cases => new MatrixTheory(Registrations.Keys);

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_container_behaves_as_it_does_without_checking(string name, bool usesAutofac)
    {
        var (without, with) = (await Observe(name, usesAutofac, checks: false), await Observe(name, usesAutofac, checks: true));

        Assert.Contains(without, line => line.StartsWith("resolved", StringComparison.Ordinal));
        Assert.Equal(without, with);
    }

    private static async Task<Log> Observe(string name, bool usesAutofac, bool checks)
    {
        var log = new Log();
        var services = new ServiceCollection().AddSingleton(log);
        for (var round = name.EndsWith("twice", StringComparison.Ordinal) ? 2 : 1; round > 0; round--)
        {
            Registrations[name](services, log);
            _ = checks ? services.AddUnitChecking() : services;
        }

        IServiceProvider provider = usesAutofac ? BuildAutofac(services) : services.BuildServiceProvider();
        List<object> seen = [];
        using (var scope = provider.CreateScope())
        {
            ResolveAll(scope.ServiceProvider, seen, log, checks);
            ResolveAll(scope.ServiceProvider, seen, log, checks);
        }

        await using (var scope = provider.CreateAsyncScope())
        {
            ResolveAll(scope.ServiceProvider, seen, log, checks);
        }

        await ((IAsyncDisposable)provider).DisposeAsync();
        return log;
    }

    private static AutofacServiceProvider BuildAutofac(IServiceCollection services)
    {
        var builder = new ContainerBuilder();
        builder.Populate(services);
        return new AutofacServiceProvider(builder.Build());
    }

    private static void ResolveAll(IServiceProvider provider, List<object> seen, Log log, bool checks)
    {
        foreach (var type in Services)
        {
            foreach (var service in provider.GetServices(type))
            {
                // The place where it was first seen tells which objects are the same.
                seen.Add(service!);
                var first = seen.FindIndex(other => ReferenceEquals(other, service));
                log.Add($"resolved {type.Name}: number {first}, {service}, {(service as Crane)?.Describe()}");
                AssertChecked(service!, checks);
            }
        }
    }

    private static void AssertChecked(object service, bool checks)
    {
        var lowered = (service as IHoist)?.Lower(Q(1, "km")) ?? (service as Crane)?.Lower(Q(1, "km"));
        if (lowered is { } depth)
        {
            Assert.Equal(checks ? 1000 : 1, depth.Magnitude);
        }
    }

    private sealed class MatrixTheory : TheoryData<string, bool>
    {
        public MatrixTheory(IEnumerable<string> names)
        {
            foreach (var name in names)
            {
                Add(name, false);
                Add(name, true);
            }
        }
    }
}
