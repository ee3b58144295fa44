using Castle.DynamicProxy;
using Microsoft.Extensions.DependencyInjection;
using Units.Benchmarks.Services;

namespace Units.Benchmarks;

/// <summary>A call through the proxy. The service is in another assembly, so that it is not woven.</summary>
[Steady]
public class Proxies
{
    private readonly Quantity _distance = new(3.6, "km");
    private readonly Quantity _time = new(2, "h");
    private readonly Magnitude _meters = 3600;
    private readonly Magnitude _seconds = 7200;
    private readonly ISpeedometer _empty = new ProxyGenerator().CreateInterfaceProxyWithTarget<ISpeedometer>(new Speedometer(), new Proceed());
    private readonly ISpeedometer _checked = new ServiceCollection().AddSingleton<ISpeedometer, Speedometer>().AddUnitChecking().BuildServiceProvider().GetRequiredService<ISpeedometer>();

#pragma warning disable UNIT010 // This proxy checks nothing, so it is given what a check would have made.
    [Benchmark(Baseline = true)]
    public double EmptyInterceptor() => _empty.Speed(_meters, _seconds).Magnitude;
#pragma warning restore UNIT010

    [Benchmark]
    public double Checked() => _checked.Speed(_distance, _time).Magnitude;

    private sealed class Proceed : IInterceptor
    {
        public void Intercept(IInvocation invocation) => invocation.Proceed();
    }
}
