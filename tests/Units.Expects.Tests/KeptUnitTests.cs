namespace Units.Tests;

/// <summary>What becomes of a checked magnitude's unit when the body uses it.</summary>
public class KeptUnitTests
{
    private static readonly Magnitude Road = InKilometers(Q(2000, "m"));

    [Fact]
    public void It_becomes_a_quantity_in_the_declared_unit() => AssertIs(2, "km", Road);

    [Fact]
    public void So_does_a_nullable_one()
    {
        Magnitude? maybe = Road;
        Quantity? quantity = maybe;

        AssertIs(2, "km", quantity.Value);
    }

    [Fact]
    public void A_series_keeps_its_unit_too() => AssertIs([2, 0.5], "km", InKilometers(Series("m", 2000, 500)));

    [Fact]
    public void One_that_a_relation_checked_keeps_the_variables_unit() => AssertIs(3, "ft", Second(Q(1, "ft"), Q(1, "yd")));

    [Fact]
    public void A_percentage_that_is_passed_on_stays_a_percentage() => Assert.Equal(0.5, AsRatio(InPercent(Q(50, "%"))));

    [Fact]
    public void A_result_is_converted_and_not_relabelled() => AssertIs(293.15, "K", InKelvins(Q(68, "degF")));

    [Fact]
    public void Arithmetic_gives_plain_numbers()
    {
        Assert.True(((Quantity)(Road + Road)).IsBare);
        Assert.True(((Quantity)(-Road)).IsBare);
    }

    [Fact]
    public void It_is_a_number_in_every_product_and_quotient()
    {
        var (time, times) = (Q(4, "s"), Series("s", 4));

#pragma warning disable UNIT029 // This is the result that the warning is about.
        AssertIs(8, "s", time * Road);
        AssertIs(8, "s", Road * time);
        AssertIs(2, "s", time / Road);
        AssertIs(0.5, "1/s", Road / time);
        AssertIs([8], "s", times * Road);
        AssertIs([8], "s", Road * times);
        AssertIs([2], "s", times / Road);
        AssertIs([0.5], "1/s", Road / times);
#pragma warning restore UNIT029
    }

    [Fact]
    public void It_is_a_quantity_when_it_is_added_to_or_compared_with_one()
    {
        AssertIs(2500, "m", Q(500, "m") + Road);
        Assert.True(Q(500, "m") < Road);
    }

    [Fact]
    public void A_sum_of_magnitudes_may_start_from_a_bare_zero()
    {
        Quantity total = 0;

        total += Road;

        AssertIs(2, "km", total);
        Assert.True(total > 0);
    }

    [Fact]
    public void No_other_bare_number_and_no_point_goes_with_that_rule()
    {
        Assert.Throws<DimensionalityError>(() => Bare(1) + Road);
        Assert.Throws<DimensionalityError>(() => Q(-5, "degC") > 0);
    }

    [Expects("km")]
    private static Magnitude InKilometers(Magnitude length) => length;

    [Expects("km")]
    private static Magnitudes InKilometers(Magnitudes lengths) => lengths;

    [Expects("%")]
    private static Quantity InPercent(Magnitude share) => share;

    [Expects("")]
    private static double AsRatio(Magnitude share) => share;

    [Expects("degC", Returns = "K")]
    private static Quantity InKelvins(Magnitude temperature) => temperature;

    [Expects("=A", "=A")]
    private static Quantity Second(Magnitude first, Magnitude second) => second;
}
