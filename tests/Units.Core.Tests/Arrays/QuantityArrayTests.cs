using CsCheck;

namespace Units.Tests.Arrays;

public class QuantityArrayTests
{
    [Fact]
    public void It_wraps_the_callers_memory_and_never_writes_to_it()
    {
        double[] values = [1, 2, 3];
        var series = new QuantityArray(values, "km");

        AssertIs([1000, 2000, 3000], "m", series.To("m"));
        AssertIs([2, 4, 6], "km", series + series);
        Assert.Equal([1, 2, 3], values);
        Assert.True(series.To("kilometer").Values.Overlaps(values));
        Assert.True(series[1..].Values.Overlaps(values));
        Assert.Throws<ArgumentException>(() => series.CopyTo(values, Unit.Parse("m")));
    }

    [Theory]
    [InlineData("mile", "km")]
    [InlineData("degF", "degC")]
    [InlineData("K", "degC")]
    [InlineData("dBm", "W")]
    [InlineData("m", "meter")]
    public void A_series_converts_bit_for_bit_as_its_elements_do(string from, string to) => Seeded.ForAll(Seeded.AnyDouble.Array[0, 70], 500, values =>
    {
        var copied = new double[values.Length];
        Series(from, values).CopyTo(copied, Unit.Parse(to));
        var expected = Bits([.. values.Select(value => Q(value, from).In(to))]);

        Assert.Equal(expected, Bits(copied));
        Assert.Equal(expected, Bits(Series(from, values).To(to).Values.ToArray()));
    });

    [Theory]
    [InlineData("mile", "km")]
    [InlineData("degF", "degC")]
    public void A_long_series_converts_alike_into_any_part_of_an_array(string from, string to)
    {
        var values = Enumerable.Range(0, 1_100_003).Select(i => i * 0.37).ToArray();
        var (source, target) = (Unit.Parse(from), Unit.Parse(to));
        double[] expected = [.. values.Select(value => new Quantity(value, source).In(target)), 0];

        Assert.All([0, 1, 5], start =>
        {
            var destination = new double[start + values.Length + 1];
            Series(from, values).CopyTo(destination.AsSpan(start), target);
            Assert.Equal(expected.Length, expected.AsSpan().CommonPrefixLength(destination.AsSpan(start)));
            Assert.Equal(new double[start], destination[..start]);
        });
    }

    [Fact]
    public void CopyTo_allocates_nothing_and_writes_nothing_if_it_fails()
    {
        var (series, destination, meter) = (Series("km", 1, 2, 3), new double[3], Unit.Parse("m"));

        Assert.Throws<DimensionalityError>(() => series.CopyTo(destination, Unit.Parse("s")));
        Assert.Throws<ArgumentException>(() => series.CopyTo(destination.AsSpan(1), meter));
        Assert.Equal([0, 0, 0], destination);
        Assert.Equal(0, AllocatedBy(() => series.CopyTo(destination, meter)));
    }

    [Fact]
    public void Arithmetic_follows_the_rules_of_quantities()
    {
        AssertIs([1.5, 2.25], "km", Series("km", 1, 2) + Series("m", 500, 250));
        AssertIs([2, 1], "m/s", Series("m", 4, 2) / Q(2, "s"));
        AssertIs([3, 8], "N m", Series("N", 1, 2) * Series("m", 3, 4));
        AssertIs([2, 4], "m", 2 * Series("m", 1, 2));
        AssertIs([10, 20], "delta_degC", Series("degC", 20, 30) - Q(50, "degF"));
        Assert.Throws<DimensionalityError>(() => Series("m", 1) + Series("s", 1));
        Assert.Throws<OffsetUnitError>(() => Series("degC", 1) * 2);
        Assert.Throws<ArgumentException>(() => Series("m", 1) + Series("m", 1, 2));
    }

    [Fact]
    public void Temperatures_have_a_mean_but_no_sum()
    {
        var temperatures = Series("degC", 10, 30, 20);

        Assert.Equal(Q(20, "degC"), temperatures.Mean());
        Assert.Equal(Q(10, "degC"), temperatures.Min());
        Assert.Equal(Q(30, "degC"), temperatures.Max());
        Assert.Throws<OffsetUnitError>(() => temperatures.Sum());
        AssertIs(6, "m", Series("m", 1, 2, 3).Sum());
        Assert.Throws<InvalidOperationException>(() => Series("m").Mean());
    }

    [Theory]
    [InlineData(40, "[N] 7.1 5.4 9.8 21.4 15.3")]
    [InlineData(20, "[N] 7.1 5.4 ... 15.3")]
    [InlineData(10, "[N] 7.1...")]
    [InlineData(7, "[N] ...")]
    [InlineData(3, "[N] ...")]
    public void A_summary_shows_what_fits_from_both_ends(int width, string expected) => Assert.Equal(expected, Series("N", 7.1, 5.4, 9.8, 21.4, 15.3).ToInlineString(width));

    [Fact]
    public void A_long_series_costs_a_summary_no_more_than_a_short_one()
    {
        var (few, many) = (Series("m", new double[100]), Series("m", new double[1_000_000]));

        Assert.InRange(AllocatedBy(() => many.ToInlineString(40)), 0, 2 * AllocatedBy(() => few.ToInlineString(40)));
    }

    private static long[] Bits(double[] values) => Array.ConvertAll(values, BitConverter.DoubleToInt64Bits);
}
