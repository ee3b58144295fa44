using CsCheck;
using Xunit.Abstractions;

namespace Units.Tests.Conversions;

public class ExactnessTests(ITestOutputHelper output)
{
    /// <summary>Units that convert to each other, with their sizes as whole multiples of some small unit.</summary>
    private static readonly (string Name, long Size)[][] Families =
    [
        [("µm", 1), ("mm", 1000), ("cm", 10_000), ("m", 1_000_000), ("km", 1_000_000_000), ("in", 25_400), ("ft", 304_800), ("yd", 914_400), ("mile", 1_609_344_000), ("nmi", 1_852_000_000)],
        [("ms", 1), ("s", 1000), ("min", 60_000), ("h", 3_600_000), ("day", 86_400_000), ("week", 604_800_000)],
        [("mg", 1_000_000), ("g", 1_000_000_000), ("kg", 1_000_000_000_000), ("lb", 453_592_370_000), ("oz", 28_349_523_125), ("grain", 64_798_910)],
        [("m/s", 3_600_000), ("km/h", 1_000_000), ("mph", 1_609_344), ("knot", 1_852_000), ("ft/s", 1_097_280)],
    ];

    [Theory]
    [InlineData(9, "mm", 0.009, "m")]
    [InlineData(12, "in", 1, "ft")]
    [InlineData(36, "km/h", 10, "m/s")]
    [InlineData(1, "m^3", 1000, "L")]
    [InlineData(180, "deg", Math.PI, "rad")]
    [InlineData(1, "deg", 3600, "arcsecond")]
    [InlineData(1, "km^100", 1e300, "m^100")]
    [InlineData(1e-300, "km^110", 1e30, "m^110")]
    [InlineData(1, "ha^0.5", 100, "m")]
    public void A_result_that_a_double_can_hold_is_exact(double value, string from, double expected, string to) => Assert.Equal(expected, Q(value, from).In(to));

    [Theory]
    [InlineData("decimals")]
    [InlineData("doubles")]
    public void A_conversion_gives_the_double_nearest_to_the_exact_product(string sort)
    {
        var count = int.Parse(Environment.GetEnvironmentVariable("EXACTNESS_CASES") ?? "50000");
        var values = sort == "decimals"
            ? Gen.Select(Gen.Int[-999_999, 999_999], Gen.Int[0, 6], (digits, places) => digits / Math.Pow(10, places))
            : Gen.Select(Gen.Long[1L << 52, (1L << 53) - 1], Gen.Int[-500, 500], (bits, power) => Math.ScaleB(bits, power));
        var pairs = Gen.OneOfConst([.. Families.SelectMany(family => family.SelectMany(from => family.Where(to => to != from).Select(to => (from, to))))]);
        var misses = 0;

        Seeded.ForAll(Gen.Select(values, pairs), count, sample =>
        {
            var (value, (from, to)) = sample;
            var result = Q(value, from.Name).In(to.Name);
            misses += Exact.IsNearest(result, value, from.Size, to.Size) ? 0 : 1;
        });

        output.WriteLine($"{misses} of {count} {sort} missed the nearest double.");
        Assert.Equal(0, misses);
    }

    [Theory]
    [InlineData("km", "m")]
    [InlineData("mm", "m")]
    [InlineData("mile", "km")]
    [InlineData("deg", "rad")]
    public void Infinities_NaN_and_signed_zeros_pass_through(string from, string to) => Assert.All(
        [double.PositiveInfinity, double.NegativeInfinity, double.NaN, 0.0, -0.0],
        value => Assert.Equal($"{value}", $"{Q(value, from).In(to)}"));

    [Fact]
    public void Equal_quantities_hash_alike()
    {
        var equalPairs = 0;
        Seeded.ForAll(Gen.Select(Seeded.AnyDouble, Gen.OneOfConst(Families), Gen.Int[0, 9], Gen.Int[0, 9]), 20_000, sample =>
        {
            var (value, family, i, j) = sample;
            var one = Q(value, family[i % family.Length].Name);
            var other = one.To(family[j % family.Length].Name);
            Assert.Equal(one.Equals(other), other.Equals(one));
            Assert.Equal(one.Equals(other), one.CompareTo(other) == 0);
            if (one.Equals(other))
            {
                Assert.Equal(one.GetHashCode(), other.GetHashCode());
                equalPairs += one.Unit == other.Unit ? 0 : 1;
            }
        });

        Assert.InRange(equalPairs * Seeded.CasesForEachTried, 5000, 20_000);
    }
}
