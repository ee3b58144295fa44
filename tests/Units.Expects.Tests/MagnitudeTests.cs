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
}
