using System.Globalization;

namespace Units.Tests.Generation;

public class NumberTypeTests
{
    [Theory]
    [InlineData(300, "g", "0.3")]
    [InlineData(1.23456789, "lb", "0.5599905751509993")]
    [InlineData(-0.7, "t", "-700")]
    public void A_decimal_arrives_exact(double number, string unit, string kilograms) =>
        Assert.Equal(kilograms, Freight.Weigh(Q(number, unit)).ToString(CultureInfo.InvariantCulture));

    [Fact]
    public void A_whole_number_arrives_whole()
    {
        Assert.Equal(7, Freight.Millimeters(Q(0.7, "cm")));
        Assert.Equal(7, Freight.Seven(Q(7, "mm")));
        Assert.Equal(int.MinValue, Freight.Millimeters(Q(int.MinValue, "mm")));
        Assert.Equal(1_200_000_000_000, Freight.Nanoseconds(Q(1.0 / 3, "h")));
        Assert.Equal(1_766_534_400_123_000_000, Freight.Nanoseconds(Q(1_766_534_400.123, "s")));
    }

    [Fact]
    public void Nothing_is_truncated()
    {
        Assert.Contains("1 in, which is 25.4 mm, is not a whole number", Refusal(() => Freight.Millimeters(Q(1, "in"))));
        Assert.Contains("not a whole number", Refusal(() => Freight.Millimeters(Q(7.000000000001, "mm"))));
        Assert.Contains("does not fit an int", Refusal(() => Freight.Millimeters(Q(int.MaxValue + 1.0, "mm"))));
        Assert.Contains("does not fit a long", Refusal(() => Freight.Nanoseconds(Q(300, "year"))));
        Assert.Contains("does not fit a decimal", Refusal(() => Freight.Weigh(Q(1e29, "kg"))));
        Assert.Contains("does not fit a decimal", Refusal(() => Freight.Weigh(Q(1e-30, "kg"))));
        Assert.Contains("not finite", Refusal(() => Freight.Weigh(Q(double.NaN, "kg"))));
        Assert.Contains("does not fit a float", Refusal(() => Kinematics.Single(Q(1e36, "km"))));
        Assert.Contains("lengths[1]", Refusal(() => Freight.Doubled(Series("km", 1, 1e36))));
    }

    [Fact]
    public void Results_and_containers_take_these_types_too()
    {
        var (mass, count) = Freight.Total([Q(100, "g"), Q(200, "g")], Q(0.002, "s"));

        AssertIs(0.3, "kg", mass);
        AssertIs(2, "ms", count!.Value);
        AssertIs(1.1, "kg", Freight.Packed(mass: null));
        AssertIs(0.4, "kg", Freight.Packed(Q(300, "g")));
    }

    [Fact]
    public void Floats_come_in_arrays_and_spans()
    {
        AssertIs([1000, double.NaN], "m", Freight.Doubled(Series("km", 0.5, double.NaN)));
        Assert.Equal(1500.5f, Freight.Sum(Series("cm", 50), Q(1, "km"), Q(500, "m")));
    }

    [Fact]
    public void A_limit_holds_for_the_float_that_the_method_gets()
    {
        AssertIs(0.1, "m", Freight.Tenth(Q(10, "cm")));
        AssertIs(0.1, "m", Freight.Widened(Q(10, "cm")));
        Assert.Contains("too low", Refusal(() => Freight.Tenth(Q(1e-50, "m"))));
    }

    [Fact]
    public void An_overload_applies_limits()
    {
        AssertIs(5, "mm", Freight.Wall(Q(1, "cm"), Q(2, "cm")));
        Assert.Contains("outer", Refusal(() => Freight.Wall(Q(2, "cm"), Q(1, "cm"))));
        Assert.Contains("result", Refusal(() => Freight.Wall(Q(1, "cm"), Q(9, "cm"))));
    }

    [Fact]
    public void An_argument_that_is_left_out_is_compared_by_its_default()
    {
        Assert.Equal(50, Freight.Load(Q(50, "kg")));
        Assert.Contains("mass: 101 kg is too high", Refusal(() => Freight.Load(Q(101, "kg"))));
        Assert.Contains("least: 1 kg is too high", Refusal(() => Freight.Load(Q(500, "g"))));
    }

    [Fact]
    public void Of_two_namesakes_the_one_that_loses_less_gets_the_overload() => Assert.Equal("decimal", Freight.Kind(Q(1, "kg")));

    private static string Refusal(Func<object> call) => Assert.Throws<RangeError>(call).Message;
}

internal static partial class Freight
{
    [Expects("kg")]
    public static decimal Weigh(decimal mass) => mass;

    [Expects("mm")]
    public static int Millimeters(int length) => length;

    [Expects("ns")]
    public static long Nanoseconds(long time) => time;

    [Expects("kg", "ms", Returns = "kg, ms")]
    public static (decimal Mass, long? Time) Total(List<decimal> masses, long? time) => (masses.Sum(), time);

    [Expects("kg > 0", Returns = "kg")]
    public static decimal Packed(decimal mass = 1) => mass + 0.1m;

    [Expects("m", Returns = "m")]
    public static float[] Doubled(float[] lengths) => Array.ConvertAll(lengths, length => 2 * length);

    [Expects("m", "m")]
    public static float Sum(ReadOnlySpan<float> some, params float[] more) => some.ToArray().Sum() + more.Sum();

    [Expects("m > 0 and <= 0.1", Returns = "m <= 0.1")]
    public static float Tenth(float length) => length;

    [Expects("m", Returns = "m <= length")]
    public static double Widened(float length) => length;

    [Expects("mm <= 0.7 cm")]
    public static int Seven(int length) => length;

    [Expects("mm > 0", "mm > inner", Returns = "mm < 20")]
    public static double Wall(double inner, double outer) => (outer - inner) / 2;

    [Expects("kg <= most", "kg", "kg <= mass")]
    public static double Load(double mass, int most = 100, double least = 1) => mass;

    [Expects("kg")]
    public static string Kind(int mass) => "int";

    [Expects("kg")]
    public static string Kind(decimal mass) => "decimal";
}
