using CsCheck;

namespace Units.Tests;

/// <summary>Property tests that try the same cases on every run.</summary>
internal static class Seeded
{
#if NET_STANDARD_BUILD
    /// <summary>That build shares most of its code with the one that has run all the cases, and is slower.</summary>
    public const int CasesForEachTried = 4;
#else
    public const int CasesForEachTried = 1;
#endif

    private static readonly string[] Names =
    [
        "m", "km", "mm", "µm", "ft", "in", "mile", "s", "ms", "min", "h", "day", "kg", "g", "lb", "K", "delta_degC", "delta_degF", "A", "mA", "mol", "cd",
        "N", "J", "kW", "Pa", "psi", "ohm", "V", "L", "gal", "rad", "deg", "Hz", "percent", "ppm", "eV", "angstrom", "byte", "milliinch", "C", "H", "a",
    ];

    /// <summary>Any number, subnormal ones too, the infinities and the usual NaN.</summary>
    public static Gen<double> AnyDouble { get; } = Gen.OneOf(
        Gen.Long[long.MinValue, long.MaxValue].Select(BitConverter.Int64BitsToDouble).Where(value => !double.IsNaN(value)),
        Gen.OneOfConst(0.0, -0.0, 1.0, double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.MaxValue, double.Epsilon),
        Gen.Int[-1_000_000, 1_000_000].Select(hundredths => hundredths / 100.0));

    public static Gen<Unit> AnyUnit { get; } = Gen.Select(Gen.OneOfConst(Names), Gen.OneOfConst(1, 1, 1, -1, -1, 2, -2, 3, 0.5, -1.5, 1.0 / 3))
        .Array[0, 4].Select(factors => factors.Aggregate(Unit.Dimensionless, (unit, factor) => unit * Unit.Parse(factor.Item1).Pow(factor.Item2)));

    /// <summary>CsCheck's own seed fixes only the first case, so the cases are drawn from one generator here.</summary>
    public static void ForAll<T>(Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(stream: 1, seed: 1976);
        Assert.All(Enumerable.Range(0, count / CasesForEachTried).Select(_ => cases.Generate(random, null, out var _)), check);
    }
}
