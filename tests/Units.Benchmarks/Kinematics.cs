using System.Runtime.CompilerServices;

namespace Units.Benchmarks;

/// <summary>One formula, written in each of the ways that are compared. No call is inlined.</summary>
public static partial class Kinematics
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double ByHand(double kilometers, double hours) => kilometers * 1000 / (hours * 3600);

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("m", "s", Returns = "m/s")]
    public static Quantity Woven(Magnitude distance, Magnitude time) => distance / time;

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("m", "s", Returns = "m/s")]
    public static double Plain(double distance, double time) => distance / time;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static UnitsNet.Speed Typed(UnitsNet.Length distance, UnitsNet.Duration time) => UnitsNet.Speed.FromMetersPerSecond(distance.Meters / time.Seconds);

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("K", "s", Returns = "K/s")]
    public static Quantity Warming(Magnitude temperature, Magnitude time) => temperature / time;

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("=A", "=A", Returns = "=A^2")]
    public static Quantity Area(Magnitude width, Magnitude depth) => width * depth;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double MomentumByHand(double km1, double h1, double g1, double km2, double h2, double g2) =>
        km1 * 1000 / (h1 * 3600) * (g1 * 0.001) + km2 * 1000 / (h2 * 3600) * (g2 * 0.001);

    [MethodImpl(MethodImplOptions.NoInlining)]
    [Expects("m", "s", "kg", "m", "s", "kg", Returns = "kg m/s")]
    public static Quantity Momentum(Magnitude d1, Magnitude t1, Magnitude m1, Magnitude d2, Magnitude t2, Magnitude m2) =>
        d1 / t1 * m1 + d2 / t2 * m2;
}
