using System.Globalization;

namespace Units.Tests.Quantities;

public class EqualityTests
{
    /// <summary>The second number is the first times a factor plus an offset, worked out in decimals.</summary>
    [Theory]
    [InlineData("cm", "mm", "10", "0")]
    [InlineData("in", "mm", "25.4", "0")]
    [InlineData("mile", "km", "1.609344", "0")]
    [InlineData("h", "min", "60", "0")]
    [InlineData("deg", "arcmin", "60", "0")]
    [InlineData("%", "ppm", "10000", "0")]
    [InlineData("degC", "degF", "1.8", "32")]
    [InlineData("K", "degC", "1", "-273.15")]
    [InlineData("barg", "kPa", "100", "101.325")]
    [InlineData("dBW", "dBm", "1", "30")]
    [InlineData("bel", "dB", "10", "0")]
    [InlineData("cycle", "deg", "360", "0")]
    public void Equal_decimals_are_equal_unordered_and_hash_alike(string unit, string other, string factor, string offset) =>
        Assert.All(Enumerable.Range(-1000, 3000), thousandths =>
        {
            var number = thousandths / 1000m;
            var (one, two) = (Written(number, unit), Written((number * Read(factor)) + Read(offset), other));

            Assert.True(one == two, $"{one} and {two}");
            Assert.Equal(0, two.CompareTo(one));
            Assert.Equal(one.GetHashCode(), two.GetHashCode());
        });

    [Fact]
    public void Neighbours_in_one_unit_differ() => Assert.True(Q(0.3, "ft") < Q(Math.BitIncrement(0.3), "ft"));

    [Fact]
    public void Neighbours_across_a_factor_of_two_differ() => Assert.True(Q(1.5, "quart") < Q(Math.BitIncrement(3), "pint"));

    [Fact]
    public void Values_beyond_the_range_of_base_units_keep_their_order()
    {
        Assert.True(Q(1e308, "km") > Q(2e307, "mile"));
        Assert.True(Q(1e308, "km") < Q(double.PositiveInfinity, "mm"));
        Assert.True(Q(1e-320, "nm") > Q(0, "km"));
        Assert.False(Q(1e308, "km").IsClose(Q(2e307, "mile")));
    }

    [Fact]
    public void A_cycle_hashes_as_its_count_and_as_its_angle()
    {
        Assert.Contains(Q(50, "Hz") * Q(2, "s"), new HashSet<Quantity> { Q(100, "cycle") });
        Assert.Contains(Q(60, "rpm"), new HashSet<Quantity> { Q(1, "cycle/s") });
    }

    [Fact]
    public void Nearby_values_seldom_share_a_hash() => Assert.InRange(
        Enumerable.Range(0, 10_000).Select(second => Q(1.7e9 + second, "s").GetHashCode()).Distinct().Count(), 9990, 10_000);

    [Fact]
    public void A_tolerance_holds_on_its_own_kind_of_scale()
    {
        Assert.True(Q(1, "W").IsClose(Q(30.05, "dBm"), Q(0.1, "dB")));
        Assert.False(Q(2, "").IsClose(Q(4, "dB"), Q(0.1, "dB")));
        Assert.True(Q(30.001, "dBm").IsClose(Q(1, "W"), Q(1, "mW")));
        Assert.Throws<DimensionalityError>(() => Q(2, "").IsClose(Q(3, ""), Q(0.1, "dB")));
    }

    [Fact]
    public void Measurements_of_equal_decimals_are_equal() =>
        Assert.Equal(new Measurement(0.7, 0.07, "cm"), new Measurement(7, 0.7, "mm"));

    [Fact]
    public void Comparing_allocates_nothing()
    {
        var (one, other) = (Q(0.7, "cm"), Q(7, "mm"));

        Assert.Equal(0, AllocatedBy(() => _ = one == other && one.GetHashCode() == other.GetHashCode()));
    }

    private static decimal Read(string number) => decimal.Parse(number, CultureInfo.InvariantCulture);

    private static Quantity Written(decimal number, string unit) =>
        Quantity.Parse(string.Create(CultureInfo.InvariantCulture, $"{number} {unit}"));
}
