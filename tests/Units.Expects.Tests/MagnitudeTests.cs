namespace Units.Tests;

public class MagnitudeTests
{
    [Fact]
    public void An_unchecked_magnitude_throws_however_it_is_read()
    {
        Magnitude length = Q(3, "km");

        Assert.Contains("Units.Expects.Fody", Assert.Throws<UncheckedArgumentError>(() => length.Value).Message);
        Assert.Throws<UncheckedArgumentError>(() => length * 2);
        Assert.Throws<UncheckedArgumentError>(() => (Quantity)length);
        Assert.Throws<UncheckedArgumentError>(() => length.CompareTo(1));
        Assert.Equal("3 kilometer", length.ToString());
    }

    [Fact]
    public void A_bare_magnitude_is_its_number()
    {
        Assert.Equal(3, ((Magnitude)3).Value);
        Assert.Equal(0, default(Magnitude).Value);
    }

    [Fact]
    public void Checked_magnitudes_are_equal_only_in_the_same_unit()
    {
        Assert.Single(new HashSet<Magnitude> { InKilograms(Q(5, "kg")), InKilograms(Q(5000, "g")) });
        Assert.False(InKilograms(Q(5, "kg")).Equals(InCelsius(Q(5, "degC"))));
#pragma warning disable UNIT014 // == compares the numbers alone, which is why the build warns of it.
        Assert.True(InKilograms(Q(5, "kg")) == InCelsius(Q(5, "degC")));
#pragma warning restore UNIT014
    }

    [Fact]
    public void Unchecked_magnitudes_are_equal_as_quantities_are()
    {
        Assert.Single(new HashSet<Magnitude> { Q(30, "L/min"), Q(0.5, "L/s") });
        Assert.False(((Magnitude)Q(5, "kg")).Equals(Q(5, "s")));
        Assert.False(((Magnitude)Q(5, "kg")).Equals(5));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void A_checked_magnitude_equals_its_number_and_what_it_was_made_from(double number)
    {
        var celsius = InCelsius(Q(number, "degC"));

        Assert.Single(new HashSet<Magnitude> { celsius, number });
        Assert.True(((Magnitude)number).Equals(celsius));
        Assert.True(celsius.Equals(Q(number, "degC")));
    }

    [Fact]
    public void A_checked_zero_is_not_the_default_value()
    {
        Assert.False(InCelsius(Q(0, "degC")).Equals(default));
        Assert.False(default(Magnitude).Equals(InCelsius(Q(0, "degC"))));
        Assert.True(default(Magnitude).Equals(0));
    }

    [Fact]
    public void Unchecked_magnitudes_throw_however_they_are_read()
    {
        Magnitudes lengths = Series("km", 1, 2);

        Assert.Equal(2, lengths.Length);
        Assert.Throws<UncheckedArgumentError>(() => lengths[0]);
        Assert.Throws<UncheckedArgumentError>(() => lengths.ToArray());
        Assert.Throws<UncheckedArgumentError>(() => (QuantityArray)lengths);
    }

    [Fact]
    public void A_slice_is_indexed_within_its_bounds()
    {
        Magnitudes numbers = new QuantityArray([1.0, 2, 3, 4], Unit.None)[1..3];

        Assert.Equal(2, numbers[0]);
        Assert.Equal(3, numbers[1]);
        Assert.Throws<IndexOutOfRangeException>(() => numbers[2]);
    }

    [Expects("kg")]
    private static Magnitude InKilograms(Magnitude mass) => mass;

    [Expects("degC")]
    private static Magnitude InCelsius(Magnitude temperature) => temperature;
}
