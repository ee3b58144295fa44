namespace Units.Tests;

public class LimitTests
{
    [Fact]
    public Task A_limit_that_cannot_be_read_compared_or_met_is_an_error() => Snippet.VerifyMembers("""
        [Expects("m {|UNIT036:> 0 or < -1|}")] void Unreadable(Magnitude x) { }
        [Expects("m > {|UNIT036:2 kg|}")] void Dimension(Magnitude x) { }
        [Expects("m > 2 {|UNIT001:metr|}")] void Unknown(Magnitude x) { }
        [Expects("=A > {|UNIT036:2|}")] void NoUnit(Magnitude x) { }
        [Expects("m {|UNIT036:> 1 km and < 5|}")] void Empty(Magnitude x) { }
        [Expects("{wind: m/s > {|UNIT036:1 K|}}")] void Variable(Dataset x) { }
        [Expects("{|UNIT005:* > 0|}")] void Whole(Dataset x) { }
        [Expects(Returns = "m, s > {|UNIT036:1 m|}")] (Quantity, Quantity) Pair() => default;
        [ValidQuantity("kg >= {|UNIT036:4 m|}")] public Quantity Weight { get; set; }
        [ValidQuantity("{|UNIT005:kg|}")] public double Number { get; set; }
        [Unit("{|UNIT005:m|} > 0")] public double Stated;
        """);

    [Fact]
    public Task A_limit_must_name_another_single_argument_of_its_kind() => Snippet.VerifyMembers("""
        [Expects("m > {|UNIT036:x|}")] void Itself(Magnitude x) { }
        [Expects("m > {|UNIT036:y|}")] void Undeclared(Magnitude x, double y) { }
        [Expects("m > {|UNIT036:y|}", "s")] void OtherKind(Magnitude x, Magnitude y) { }
        [Expects("[length] > {|UNIT036:y|}", "[time]")] void OtherDimension(Quantity x, Quantity y) { }
        [Expects("m > {|UNIT036:y|}", "m")] void Series(Magnitude x, Magnitudes y) { }
        [Expects("m > {|UNIT036:y|}", "m")] void Output(Magnitude x, out Quantity y) { y = x; }
        [Expects("m > {|UNIT036:y|}", "m >= x")] void Circle(Magnitude x, Magnitude y) { }
        [Expects("m >= {|UNIT036:y|} and < 1", "m >= z", "cm >= 100")] void Chain(Magnitude x, Magnitude y, Magnitude z) { }
        [Expects("m < y", "km > x and <= 1")] void Mutual(Magnitude x, Magnitude y) { }
        [Expects("m > {|UNIT036:Low|}")] public Quantity High { get; set; }
        """);

    [Fact]
    public Task A_misspelt_name_has_a_fix() => Snippet.VerifyFixes(
        name => Snippet.InClass($$"""[Expects("mm", "mm > {{name}}")] void Wall(Magnitude inner, Magnitude outer) { }"""),
        "{|UNIT036:iner|}",
        "inner");

    [Fact]
    public Task A_repeated_declaration_must_have_the_same_limits() => Snippet.VerifyMembers("""
        interface IPipe { [Expects("m >= 0 and < 1000", "m > inner")] void Lay(Magnitude inner, Magnitude outer); }
        class Same : IPipe { [Expects("meter < 1 km and >= 0", "m > a")] public void Lay(Magnitude a, Magnitude b) { } }
        class Fewer : IPipe { [Expects("m >= 0", "m > a")] public void Lay(Magnitude {|UNIT006:a|}, Magnitude b) { } }
        class Closed : IPipe { [Expects("m >= 0 and < 1000", "m >= a")] public void Lay(Magnitude a, Magnitude {|UNIT006:b|}) { } }
        """);

    [Fact]
    public Task A_constant_that_breaks_a_limit_draws_a_warning() => VerifyCalls("""
        Plain({|UNIT037:-1|}, {|UNIT037:0|});
        Plain({|UNIT037:double.NaN|}, flag ? 1 : {|UNIT037:-Two|});
        Plain({|UNIT037:new Quantity(-1, "km")|}, {|UNIT037:Quantity.Parse("0 h")|});
        Heat({|UNIT037:new Quantity(212.1, "degF")|});
        Wall(5, {|UNIT037:5|});
        Depths([1, {|UNIT037:-2|}]);
        {|UNIT037:Heat()|};
        Level = {|UNIT037:new Quantity(40, "ft")|};
        """);

    [Fact]
    public Task One_that_meets_it_or_is_unknown_does_not() => VerifyCalls("""
        Plain(0, 1e-300);
        Plain(flag ? 1 : 2, double.Epsilon);
        Heat(new Quantity(212, "degF"));
        Heat(Quantity.Parse(flag.ToString()));
        Wall(flag ? 9 : 1, flag ? 10 : 2);
        Depths([0, double.NaN]);
        Turn(Math.PI, 0.1f);
        """);

    [Fact]
    public Task A_limit_between_a_records_parameters_needs_properties_that_cannot_be_set() => Snippet.VerifyMembers("""
        record Open([Expects("mm > 0")] Quantity Inner, [Expects("mm > Inner")] Quantity {|UNIT018:Outer|});
        record Closed([Expects("mm > 0")] Quantity Inner, [Expects("mm > Inner")] Quantity Outer)
        {
            public Quantity Inner { get; } = Inner;
            public Quantity Outer { get; } = Outer;
        }
        """);

    [Fact]
    public Task A_type_that_cannot_be_declared_is_pointed_to_the_other_attribute() =>
        new Snippet(Snippet.InClass("""[Expects("{|#0:m|}")] void Fill(short depth) { }"""))
            .Saying("UNIT005", "Pump.Fill: parameter 'depth' has the unit 'm', but a Int16 cannot carry one here. Remove the unit, or use "
                + "Magnitude, Quantity, Measurement, Magnitudes, QuantityArray, DataArray or Dataset, or an array, list, sequence, "
                + "dictionary or tuple of them. For plain numbers of any type, [Unit] states a unit that is checked when compiling.")
            .RunAsync();

    private static Task VerifyCalls(string statements) => Snippet.VerifyMembers($$"""
        const double Two = 2;
        [Expects("m <= 12")] public Quantity Level { get; set; }
        [Expects("m >= 0", "s > 0")] static void Plain(double distance, double time) { }
        [Expects("degC > 0 and <= 100")] static void Heat(Magnitude water = default) { }
        [Expects("mm > 0", "mm > inner")] static void Wall(int inner, decimal outer) { }
        [Expects("m >= 0")] static void Depths(double[] depths) { }
        [Expects("rad >= 180 deg", "m <= 0.1")] static void Turn(double angle, float length) { }
        void Work(bool flag)
        {
            {{statements}}
        }
        """);
}
