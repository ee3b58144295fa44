namespace Units.Tests;

public class SequenceTests
{
    private static readonly Quantity[] Legs = [Q(1, "km"), Q(500, "m"), Q(25_000, "cm")];
    private static readonly int[] Counts = [1, 2, 6];

    [Fact]
    public void A_sum_has_the_unit_of_its_first_term() => AssertIs(1.75, "km", Legs.Sum());

    [Fact]
    public void A_sum_takes_a_selector_and_a_unit() =>
        AssertIs(9000, "m", Counts.Sum(count => Q(count, "km"), Unit.Parse("m")));

    [Fact]
    public void The_sum_of_none_is_a_zero_that_adds_to_anything()
    {
        AssertIs(2, "m", Array.Empty<Quantity>().Sum() + Q(2, "m"));
        AssertIs(0, "m", Array.Empty<Quantity>().Sum(Unit.Parse("m")));
    }

    [Fact]
    public void An_average_converts_its_terms()
    {
        AssertIs(0.75, "km", Legs.Take(2).Average());
        AssertIs(3, "s", Counts.Average(count => Q(count, "s")));
    }

    [Fact]
    public void None_have_no_average() => Assert.Throws<InvalidOperationException>(() => Array.Empty<Quantity>().Average());

    [Fact]
    public void Temperatures_have_an_average_but_no_sum()
    {
        Quantity[] readings = [Q(10, "degC"), Q(86, "degF"), Q(293.15, "K")];

        AssertIs(20, "degC", readings.Average());
        Assert.Throws<OffsetUnitError>(() => readings.Sum());
    }

    [Fact]
    public void A_difference_is_not_averaged_with_points() =>
        Assert.Throws<DimensionalityError>(() => new[] { Q(10, "degC"), Q(2, "delta_degC") }.Average());

    [Fact]
    public void Gains_add_up_but_levels_do_not()
    {
        Quantity[] levels = [Q(3, "dBm"), Q(6, "dBm")];

        AssertIs(9, "dB", new[] { Q(3, "dB"), Q(6, "dB") }.Sum());
        Assert.Throws<OffsetUnitError>(() => levels.Sum());
        Assert.Throws<OffsetUnitError>(() => levels.Average());
    }

    [Theory]
    [InlineData("m", "s")]
    [InlineData("Hz", "Bq")]
    public void Terms_that_do_not_convert_are_refused(string one, string other) =>
        Assert.Throws<DimensionalityError>(() => new[] { Q(1, one), Q(1, other) }.Sum());

    [Fact]
    public void A_sum_of_numbers_is_still_that_of_linq()
    {
        Assert.IsType<int>(Counts.Sum());
        Assert.IsType<int>(Counts.Sum(count => 2 * count));
        Assert.IsType<double>(Counts.Average(count => count));
        Assert.IsType<double>(Legs.Sum(leg => leg.Magnitude));
        Assert.IsType<float>(Legs.Sum(leg => (float)leg.Magnitude));
        Assert.IsType<long>(Legs.Sum(leg => (long?)leg.Magnitude));
        Assert.IsType<int>(Legs.Sum(leg => (byte)leg.Magnitude));
        Assert.IsType<double>(Legs.AsQueryable().Sum(leg => leg.Magnitude));
    }
}
