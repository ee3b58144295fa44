namespace Units.Tests.Behaviour;

public interface IRepeated
{
    [Expects("m")]
    double Meters(Magnitude length);

    [Expects("K")]
    double Kelvins(Magnitude temperature);

    [Expects("W")]
    double Watts(Magnitude power);

    [Expects("=A", "=A", Returns = "=A^2")]
    Quantity Area(Magnitude width, Magnitude depth);

    [Expects("=A", "s", "=B", "=A/B", Returns = "=A")]
    Quantity Mixed(Quantity amount, Magnitude time, Quantity other, Magnitude rate);

    [Expects("m", "m")]
    double WithMargin(Magnitude length, Magnitude margin = default);

    [Expects("=A", "=A", Returns = "=A")]
    Quantity Widened(Magnitude width, Magnitude margin = default);

    [Expects("[length]")]
    Quantity AnyLength(Quantity length);
}

public sealed class Repeated : IRepeated
{
    public double Meters(Magnitude length) => length;

    public double Kelvins(Magnitude temperature) => temperature;

    public double Watts(Magnitude power) => power;

    public Quantity Area(Magnitude width, Magnitude depth) => width * depth;

    public Quantity Mixed(Quantity amount, Magnitude time, Quantity other, Magnitude rate)
    {
        Assert.Equal(60, time.Value);
        return rate * other.Magnitude;
    }

    public double WithMargin(Magnitude length, Magnitude margin = default) => length + margin;

    public Quantity Widened(Magnitude width, Magnitude margin = default) => width + margin;

    public Quantity AnyLength(Quantity length) => length;
}

/// <summary>A rule repeats what it did for a unit before. No later call may differ from the first for that.</summary>
public abstract class RepeatSuite(IRepeated service)
{
    [Fact]
    public void More_units_than_a_rule_remembers_all_convert_on_several_threads()
    {
        var lengths = Enumerable.Range(2, 600).Select(size => (Size: size, Value: Q(3, $"({size} m)"))).ToList();

        Parallel.For(0, 4, _ => Assert.All(lengths, length => Assert.Equal(3 * length.Size, service.Meters(length.Value))));
    }

    [Theory]
    [InlineData("degF", 68, 293.15)]
    [InlineData("degC", -273.15, 0)]
    [InlineData("degR", 9, 5)]
    [InlineData("K", 300, 300)]
    [InlineData("degF", double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData("degC", double.NaN, double.NaN)]
    public void A_temperature_converts_exactly_every_time(string unit, double number, double kelvins) =>
        Assert.Equal([kelvins, kelvins, kelvins], Enumerable.Range(0, 3).Select(_ => service.Kelvins(Q(number, unit))));

    [Fact]
    public void A_level_is_never_taken_for_a_factor() =>
        Assert.Equal([1, 10, 100], Enumerable.Range(3, 3).Select(bels => service.Watts(Q(10 * bels, "dBm"))));

    [Fact]
    public void A_relation_follows_the_units_of_each_call()
    {
        (string Unit, double Millimeters)[] lengths = [("m", 1000), ("cm", 10), ("mm", 1), ("km", 1e6), ("dm", 100)];
        var pairs = lengths.SelectMany(_ => lengths, (width, depth) => (width, depth)).ToList();

        Assert.All(pairs.Concat(pairs), pair => AssertIs(
            2 * (4 * pair.depth.Millimeters / pair.width.Millimeters),
            $"{pair.width.Unit}^2",
            service.Area(Q(2, pair.width.Unit), Q(4, pair.depth.Unit))));
    }

    [Fact]
    public void A_unit_that_fitted_one_call_is_refused_where_it_does_not()
    {
        service.Area(Q(1, "m"), Q(1, "ft"));

        Assert.Equal("depth", Assert.Throws<DimensionalityError>(() => service.Area(Q(1, "kg"), Q(1, "ft"))).ParameterName);
    }

    [Theory]
    [InlineData("kg", "L", 1, "kg")]
    [InlineData("g", "L", 1000, "g")]
    [InlineData("kg", "mL", 0.001, "kg")]
    public void A_fixed_unit_among_relations_leaves_their_variables_alone(string amount, string other, double rate, string unit) =>
        Assert.All([1, 2], _ => AssertIs(rate, unit, service.Mixed(Q(1, amount), Q(1, "min"), Q(1, other), Q(1, "kg/L"))));

    [Fact]
    public void An_omitted_argument_does_not_excuse_a_later_bare_number()
    {
        Assert.All([1, 2], _ => Assert.Equal(1000, service.WithMargin(Q(1, "km"))));

        Assert.Throws<DimensionalityError>(() => service.WithMargin(Q(1, "km"), Bare(5)));
        Assert.Throws<DimensionalityError>(() => service.WithMargin(Q(1, "km"), Bare(double.NaN)));
    }

    [Fact]
    public void Nor_does_it_in_a_relation()
    {
        Assert.All(["ft", "km", "ft", "km"], unit => AssertIs(2, unit, service.Widened(Q(2, unit))));

        Assert.Throws<DimensionalityError>(() => service.Widened(Q(2, "ft"), Bare(5)));
    }

    [Fact]
    public void A_dimension_leaves_each_value_as_it_came() =>
        Assert.All(["ft", "km", "ft", "km"], unit => AssertIs(0.1, unit, service.AnyLength(Q(0.1, unit))));
}
