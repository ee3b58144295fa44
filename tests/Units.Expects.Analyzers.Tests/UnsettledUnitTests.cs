namespace Units.Tests;

/// <summary>The <c>Magnitude</c> of a quantity in any unit, given to a function that needs one unit.</summary>
public class UnsettledUnitTests
{
    [Fact]
    public Task Every_function_of_a_pure_number_or_an_angle_is_checked() => Verify("""
        Math.Log({|UNIT030:(a / b).Magnitude|});
        Math.Log10({|UNIT030:a.Magnitude|});
        double.Log2({|UNIT030:a.Magnitude|});
        MathF.Exp((float){|UNIT030:a.Magnitude|});
        Math.Asin({|UNIT030:a.Magnitude|});
        Math.Atanh({|UNIT030:a.Magnitude|});
        Math.Cos({|UNIT030:a.Magnitude|});
        Math.Pow(2, {|UNIT030:a.Magnitude|});
        b.Pow({|UNIT030:a.Magnitude|});
        Math.Pow({|UNIT030:(a / b).Magnitude|}, 0.286);
        Math.Atan2({|UNIT030:a.Magnitude|}, b.Magnitude);
        """);

    [Fact]
    public Task The_number_is_followed_through_locals_and_arithmetic() => Verify("""
        var ratio = a / b;
        var number = {|UNIT030:ratio.Magnitude|};
        Math.Log(number);
        Math.Exp(-{|UNIT030:(a / b).Magnitude|} / 2);
        Math.Log(1 + Math.Abs({|UNIT030:a.Magnitude|}));
        Math.Log({|UNIT030:(a / b.To("Pa")).Sqrt().Magnitude|});
        """);

    [Fact]
    public Task A_unit_that_comes_from_outside_is_unsettled() => Verify("""
        Math.Sin({|UNIT030:Open.Magnitude|});
        Math.Sin({|UNIT030:Given.Magnitude|});
        Math.Sin({|UNIT030:series[0].Magnitude|});
        Math.Sin({|UNIT030:Quantity.Parse(text).Magnitude|});
        _ = series.Select(each => Math.Sin({|UNIT030:each.Magnitude|}));
        foreach (var each in series) Math.Sin({|UNIT030:each.Magnitude|});
        [Expects("=A")] double Related(Quantity angle) => Math.Sin({|UNIT030:angle.Magnitude|});
        [Expects("[length]", "[length]")] double Kinds(Quantity x, Quantity y) => Math.Log({|UNIT030:(x / y).Magnitude|});
        """);

    [Fact]
    public Task A_ratio_of_two_declared_units_is_not_reduced() => Verify("""
        [Expects("Pa", "hPa")] double Mixed(Quantity x, Quantity y) => Math.Log({|UNIT030:(x / y).Magnitude|});
        [Expects("Pa", "Pa")] double Alike(Quantity x, Quantity y) => Math.Log((x / y).Magnitude);
        [Expects("mm/m")] double Chosen(Quantity x) => Math.Log(x.Magnitude);
        """);

    [Fact]
    public Task A_unit_that_the_code_chose_is_settled() => Verify("""
        Math.Sin(a.To("rad").Magnitude);
        Math.Sin(a.ToBaseUnits().Magnitude);
        Math.Log(a.To(Unit.Dimensionless).Magnitude);
        Math.Log(Quantity.Parse("0.5").Magnitude);
        Math.Log(new Quantity(3, "m").Sqrt().Magnitude);
        Math.Sin(Converted.Magnitude);
        Math.Sin(InBaseUnits(a).Magnitude);
        _ = series.To("rad").Select(each => Math.Sin(each.Magnitude));
        b = b.ToBaseUnits();
        Math.Sin(b.Magnitude);
        static Quantity InBaseUnits(Quantity value) => value.ToBaseUnits();
        """);

    [Fact]
    public Task A_unit_that_cancels_or_does_not_matter_is_let_pass() => Verify("""
        Math.Log(((a - b) / a).Magnitude);
        Math.Log((series.Max() / series[0]).Magnitude);
        Math.Floor(Math.Log10(a.Magnitude));
        Math.Pow(a.Magnitude, 2);
        Math.Sqrt(a.Magnitude);
        Math.Pow((a / b).Magnitude, 1.5);
        Math.Atan2(series[0].To("m").Magnitude, a.To("m").Magnitude);
        Math.Log((Open / b.To(Open.Unit)).Magnitude);
        [Expects("=A", "=A")] double Alike(Quantity x, Quantity y) => Math.Log(x.Magnitude / y.Magnitude);
        """);

    [Theory]
    [InlineData("Math.Log({|UNIT030:(a / b).Magnitude|});", """Math.Log((a / b).In("1"));""")]
    [InlineData("Math.Log({|UNIT030:a.Magnitude|} / b.Magnitude);", """Math.Log((a / b).In("1"));""")]
    [InlineData("Math.Sin(2 * {|UNIT030:a.Magnitude|});", """Math.Sin(2 * a.In("rad"));""")]
    [InlineData("Math.Sin({|UNIT030:a.Magnitude|} * Math.PI / 180);", """Math.Sin(a.In("deg") * Math.PI / 180);""")]
    public Task The_fix_converts_the_quantity(string line, string expected) => Snippet.VerifyFixes(InPump, line, expected);

    private static Task Verify(string statements) => new Snippet(InPump(statements)).RunAsync();

    private static string InPump(string statements) => Snippet.InClass($$"""
        public Pump(Quantity angle) { Given = angle; Converted = angle.ToBaseUnits(); }
        public Quantity Open { get; set; }
        public Quantity Given { get; }
        public Quantity Converted { get; }
        void Work(Quantity a, Quantity b, QuantityArray series, string text)
        {
            {{statements}}
        }
        """);
}
