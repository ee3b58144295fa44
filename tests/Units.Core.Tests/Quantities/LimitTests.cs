namespace Units.Tests;

public class LimitTests
{
    [Fact]
    public void The_lesser_and_the_greater_keep_their_own_units()
    {
        AssertIs(3, "ft", Quantity.Min(Q(1, "m"), Q(3, "ft")));
        AssertIs(20, "degC", Quantity.Max(Q(60, "degF"), Q(20, "degC")));
    }

    [Fact]
    public void A_bare_zero_takes_the_unit_of_what_it_meets()
    {
        AssertIs(0, "m", Quantity.Max(Q(-1, "m"), Bare(0)));
        AssertIs(0, "m", Q(-5, "m").Clamp(Bare(0), Q(1, "km")));
        Assert.ThrowsAny<UnitError>(() => Quantity.Max(Q(-1, "degC"), Bare(0)));
    }

    [Fact]
    public void NaN_is_never_hidden()
    {
        var unknown = Q(double.NaN, "m");

        Assert.All(
            [Quantity.Min(unknown, Q(1, "m")), Quantity.Max(Q(1, "m"), unknown), unknown.Clamp(Q(0, "m"), Q(1, "m"))],
            result => AssertIs(double.NaN, "m", result));
    }

    [Theory]
    [InlineData(5, 10)]
    [InlineData(20, 20)]
    [InlineData(45, 30)]
    public void A_clamped_value_keeps_its_unit(double celsius, double expected) =>
        AssertIs(expected, "degC", Q(celsius, "degC").Clamp(Q(50, "degF"), Q(303.15, "K")));

    [Fact]
    public void Limits_that_have_no_meaning_are_refused()
    {
        Assert.Throws<ArgumentException>(() => Q(1, "m").Clamp(Q(1, "m"), Q(3, "ft")));
        Assert.Throws<DimensionalityError>(() => Q(1, "m").Clamp(Q(0, "s"), Q(3, "s")));
        Assert.Throws<DimensionalityError>(() => Quantity.Min(Q(5, "delta_degC"), Q(5, "degC")));
        Assert.Throws<DimensionalityError>(() => Quantity.Max(Q(5, "Gy"), Q(5, "Sv")));
    }
}
