namespace Units.Tests;

public class StepTests
{
    [Theory]
    [InlineData("1 m", "30 cm", 0.1)]
    [InlineData("1 m", "10 cm", 0)]
    [InlineData("0.3 m", "0.1 m", 0)]
    [InlineData("-7 m", "2 m", -1)]
    [InlineData("7 m", "-2 m", 1)]
    [InlineData("370 deg", "1 turn", 10)]
    [InlineData("100 min", "1 h", 40)]
    [InlineData("7 delta_degC", "9 delta_degF", 2)]
    [InlineData("1e22 m", "7 m", 4)]
    [InlineData("5 m", "0 m", double.NaN)]
    public void A_remainder_has_the_unit_and_the_sign_of_the_dividend(string dividend, string divisor, double expected)
    {
        var remainder = Quantity.Parse(dividend) % Quantity.Parse(divisor);

        Assert.Equal((expected, Quantity.Parse(dividend).Unit), (remainder.Magnitude, remainder.Unit));
    }

    [Fact]
    public void A_remainder_that_has_no_meaning_is_refused()
    {
        Assert.Throws<DimensionalityError>(() => Q(7, "m") % Q(2, "s"));
        Assert.Throws<DimensionalityError>(() => Q(7, "Hz") % Q(2, "Bq"));
        Assert.Throws<DimensionalityError>(() => Q(370, "deg") % Bare(360));
        Assert.Throws<DimensionalityError>(() => Q(double.NaN, "m") % Q(2, "s"));
        Assert.Throws<OffsetUnitError>(() => Q(25, "degC") % Q(10, "K"));
        Assert.Throws<OffsetUnitError>(() => Q(25, "K") % Q(10, "degC"));
        Assert.Throws<OffsetUnitError>(() => Q(25, "dBm") % Q(10, "dB"));
    }

    [Theory]
    [InlineData(2.675, 2, 2.68)]
    [InlineData(2.665, 2, 2.66)]
    [InlineData(-0.4, 0, 0)]
    [InlineData(1250, -2, 1200)]
    [InlineData(double.PositiveInfinity, 1, double.PositiveInfinity)]
    public void A_number_is_rounded_as_the_decimal_that_it_is_written_as(double number, int decimals, double expected) =>
        AssertIs(expected, "m", Q(number, "m").Round(decimals));

    [Fact]
    public void Rounding_to_a_unit_gives_a_whole_number_of_it()
    {
        AssertIs(123, "cm", Q(1.234, "m").Round("cm"));
        AssertIs(70, "degF", Q(21.3, "degC").Round(Unit.Parse("degF")));
    }

    [Theory]
    [InlineData("1.234 m", "5 cm", 1.2, 1.25, 1.25)]
    [InlineData("-1.234 m", "5 cm", -1.25, -1.25, -1.2)]
    [InlineData("0.3 m", "1 dm", 0.3, 0.3, 0.3)]
    [InlineData("0.30000000000000004 m", "1 dm", 0.3, 0.3, 0.3)]
    [InlineData("30 mm", "1 in", 25.4, 25.4, 50.8)]
    [InlineData("21.3 degC", "0.5 K", 21, 21.5, 21.5)]
    [InlineData("21.3 dBm", "0.5 dB", 21, 21.5, 21.5)]
    public void Rounding_to_a_step_keeps_the_unit(string text, string stepText, double below, double nearest, double above)
    {
        var (value, step) = (Quantity.Parse(text), Quantity.Parse(stepText));

        Quantity[] rounded = [value.Floor(step), value.Round(step), value.Ceiling(step)];

        Assert.Equal([below, nearest, above], rounded.Select(each => each.Magnitude));
        Assert.All(rounded, each => Assert.Equal(value.Unit, each.Unit));
    }

    [Fact]
    public void A_half_step_goes_to_the_even_multiple_or_as_asked()
    {
        AssertIs(0.2, "m", Q(0.25, "m").Round(Q(10, "cm")));
        AssertIs(-0.3, "m", Q(-0.25, "m").Round(Q(10, "cm"), MidpointRounding.AwayFromZero));
    }

    [Fact]
    public void What_is_no_step_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Q(1, "m").Round(Q(0, "m")));
        Assert.Throws<ArgumentOutOfRangeException>(() => Q(1, "m").Floor(Q(-1, "m")));
        Assert.Throws<DimensionalityError>(() => Q(1, "m").Round(Bare(0.5)));
        Assert.Throws<DimensionalityError>(() => Q(1, "m").Ceiling(Q(1, "s")));
        Assert.Throws<OffsetUnitError>(() => Q(21.3, "degC").Round(Q(0.5, "degC")));
    }

    [Theory]
    [InlineData("69 in", "ft in", new double[] { 5, 9 })]
    [InlineData("-69 in", "ft in", new double[] { -5, -9 })]
    [InlineData("-5 in", "ft in", new double[] { 0, -5 })]
    [InlineData("1.8288 m", "ft in", new double[] { 6, 0 })]
    [InlineData("5.999999999999999 ft", "ft in", new double[] { 6, 0 })]
    [InlineData("69.5 in", "yd ft in", new[] { 1, 2, 9.5 })]
    [InlineData("12.5825 deg", "deg arcmin arcsec", new double[] { 12, 34, 57 })]
    [InlineData("3.141592653589793 rad", "deg arcmin", new double[] { 180, 0 })]
    [InlineData("100000 s", "day h min s", new double[] { 1, 3, 46, 40 })]
    public void A_split_has_the_sign_and_the_carry_right(string text, string unitNames, double[] expected)
    {
        var units = unitNames.Split(' ');

        var parts = Quantity.Parse(text).Split(units);

        Assert.Equal(expected, parts.Select(part => part.Magnitude));
        Assert.Equal(units.Select(unit => Unit.Parse(unit)), parts.Select(part => part.Unit));
    }

    [Fact]
    public void Every_whole_number_of_inches_splits_exactly_from_meters() => Assert.All(Enumerable.Range(0, 2000), inches =>
        Assert.Equal([inches / 12, inches % 12], Q(inches * 0.0254, "m").Split("ft", "in").Select(part => Math.Round(part.Magnitude, 9))));

    [Fact]
    public void A_split_that_has_no_meaning_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Q(69, "in").Split("in", "ft"));
        Assert.Throws<ArgumentException>(() => Q(69, "in").Split(Array.Empty<string>()));
        Assert.Throws<DimensionalityError>(() => Q(69, "in").Split("ft", "s"));
        Assert.Throws<OffsetUnitError>(() => Q(20, "degC").Split("K", "mK"));
        Assert.Throws<OffsetUnitError>(() => Q(20, "dBm").Split("W", "mW"));
        Assert.Throws<InvalidOperationException>(() => Q(double.NaN, "in").Split("ft", "in"));
    }
}
