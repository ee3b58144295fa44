namespace Units.Tests.Weaving;

public class ArityTests
{
    private static readonly string[] Given = ["km", "min", "t", "kA", "degC"];
    private static readonly double[] Converted = [2000, 120, 2000, 2000, 275.15];

    private static readonly Func<Quantity[], string>[] Calls =
    [
        given => Woven(given[0]),
        given => Woven(given[0], given[1]),
        given => Woven(given[0], given[1], given[2]),
        given => Woven(given[0], given[1], given[2], given[3]),
        given => Woven(given[0], given[1], given[2], given[3], given[4]),
    ];

    public static TheoryData<int> Counts => [1, 2, 3, 4, 5];

    [Theory]
    [MemberData(nameof(Counts))]
    public void Arguments_convert_alike_the_first_time_and_once_their_units_are_known(int count)
    {
        var given = Array.ConvertAll(Given, unit => Q(2, unit));

        Assert.All([Calls[count - 1](given), Calls[count - 1](given)], seen => Assert.Equal(Join(Converted[..count]), seen));
    }

    [Theory]
    [MemberData(nameof(Counts))]
    public void Every_bad_argument_is_reported(int count) => Assert.Equal(
        "abcde"[..count],
        string.Concat(Assert.Throws<DimensionalityError>(() => Calls[count - 1]([.. Given.Select(_ => Q(1, "mol"))])).Errors.Select(error => error.ParameterName)));

    [Fact]
    public void No_call_with_single_values_allocates()
    {
        var lengths = Array.ConvertAll("km mi ft m cm mm in yd nmi um dm fathom".Split(' '), unit => Q(3, unit));
        var next = 0;

        Assert.Equal(0, AllocatedBy(() => Six(lengths[next++ % 12], new Quantity(2, "h"), Q(1, "g"), Q(1, "mA"), Q(68, "degF"), Q(1, "barg"))));
        Assert.Equal(0, AllocatedBy(() => Tuned(Q(532, "nm"))));
        Assert.Equal(0, AllocatedBy(() => _ = Tuned(Q(1, "Hz")) + PassesOn(Q(1, "kHz"))));
    }

    [Fact]
    public void A_generated_overload_takes_any_number_of_arguments_too()
    {
        var (length, wrong) = (Q(1, "km"), Q(1, "s"));

        Assert.All([1, 2], _ => Assert.Equal(5000 * 293.15, Sums.OfSix(length, length, length, length, length, Q(68, "degF"))));
        Assert.Equal(2, Assert.Throws<DimensionalityError>(() => Sums.OfSix(length, wrong, length, length, length, wrong)).Errors.Count);
    }

    [Expects("m", "s", "kg", "A", "K", "Pa")]
    private static double Six(Magnitude a, Magnitude b, Magnitude c, Magnitude d, Magnitude e, Magnitude f) => a * b * c * d * e * f;

    [Expects("Hz", Context = "spectroscopy")]
    private static double Tuned(Magnitude frequency) => frequency;

    [Expects("Hz")]
    private static double PassesOn(Magnitude frequency) => Tuned(frequency);

    private static string Join(params double[] numbers) => string.Join(" ", numbers);

    [Expects("m")]
    private static string Woven(Quantity a) => Join(a.Magnitude);

    [Expects("m", "s")]
    private static string Woven(Magnitude a, Quantity b) => Join(a, b.Magnitude);

    [Expects("m", "s", "kg")]
    private static string Woven(Magnitude a, Quantity b, Magnitude c) => Join(a, b.Magnitude, c);

    [Expects("m", "s", "kg", "A")]
    private static string Woven(Magnitude a, Magnitude b, Magnitude c, Magnitude d) => Join(a, b, c, d);

    [Expects("m", "s", "kg", "A", "K")]
    private static string Woven(Magnitude a, Magnitude b, Magnitude c, Magnitude d, Magnitude e) => Join(a, b, c, d, e);
}

internal static partial class Sums
{
    [Expects("m", "m", "m", "m", "m", "K")]
    public static double OfSix(double a, double b, double c, double d, double e, double f) =>
        (a + b + c + d + e) * f;
}
