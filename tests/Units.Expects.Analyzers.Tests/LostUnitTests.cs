namespace Units.Tests;

/// <summary>A magnitude that meets a quantity, a series or a duration as a plain number.</summary>
public class LostUnitTests
{
    [Fact]
    public Task A_magnitude_loses_its_unit_in_every_product() => Verify("""
        _ = q * {|UNIT029:Share|};
        _ = {|UNIT029:Rating|} * q;
        _ = q / {|UNIT029:Rating|};
        _ = {|UNIT029:Rating|} / q;
        _ = series * {|UNIT029:Rating|};
        _ = {|UNIT029:Rating|} / grid;
        _ = span / {|UNIT029:Share|};
        _ = span.Divide({|UNIT029:Share|});
        _ = reading * (2 * {|UNIT029:Rating|});
        _ = 0.5 * {|UNIT029:Rating|} * count * q;
        _ = -{|UNIT029:Width|} * Height * q;
        _ = q * {|UNIT029:Undeclared|};
        _ = q * {|UNIT029:Strain|};
        _ = {|UNIT029:Angle|} / q;
        _ = q * ({|UNIT029:1 + Share|});
        var held = Rating;
        _ = q * {|UNIT029:held|};
        foreach (var depth in Depths) _ = q * {|UNIT029:depth|};
        Func<Quantity, Quantity> used = time => {|UNIT029:Rating|} * time;
        """);

    [Fact]
    public Task Nothing_is_lost_where_the_unit_is_kept_plain_or_given_up() => Verify("""
        _ = q * Ratio;
        _ = q * (Quantity)Rating;
        _ = q * Rating.Value;
        _ = q * (double)Rating;
        _ = q * (int)Rating;
        _ = Width * Unit.Parse("m") / q;
        _ = q + Rating;
        _ = q < Rating;
        _ = series * Depths;
        _ = series - Width;
        _ = Rating * Width;
        _ = span / span * Rating;
        _ = q * Depths.Length;
        _ = q * Depths.Values[0];
        Magnitude bare = 3;
        double number = Rating;
        _ = q * bare * number;
        """);

    [Fact]
    public Task Nothing_is_lost_where_the_units_cancel_or_are_converted() => Verify("""
        _ = q * (Width / Height);
        _ = q * Width / Height;
        _ = q * Share / 100;
        _ = q * count * (Share * 0.01);
        _ = q * (1 - Share / 100);
        _ = q * (100 - Share) / 100;
        _ = q * Math.Sin(Angle);
        _ = q * Math.Sqrt(Width / Height);
        _ = q * (1 + 1.2e-5 * (Air - 20));
        """);

    [Fact]
    public Task One_fix_casts_the_magnitude_and_the_other_takes_its_number() => Snippet.VerifyFixes(
        InMotor,
        """
        _ = q * {|UNIT029:Share|};
        q /= {|UNIT029:Share|};
        {|UNIT029:Undeclared|} *= q;
        _ = {|UNIT029:Width|} * Height * q;
        _ = q * {|UNIT029:Spare|};
        _ = {|UNIT029:this?.Rating|} * q;
        _ = q * ({|UNIT029:Spare ?? Rating|});
        _ = q * {|UNIT029:Air|};
        """,
        """
        _ = q * (Quantity)Share;
        q /= (Quantity)Share;
        Undeclared = (Quantity)Undeclared * q;
        _ = (Quantity)Width * (Quantity)Height * q;
        _ = q * (Quantity?)Spare;
        _ = (Quantity?)(this?.Rating) * q;
        _ = q * (Quantity)(Spare ?? Rating);
        _ = q * ((Quantity)Air).ToBaseUnits();
        """,
        """
        _ = q * Share.Value;
        q /= Share.Value;
        Undeclared = Undeclared.Value * q;
        _ = Width.Value * Height.Value * q;
        _ = q * Spare?.Value;
        _ = (this?.Rating)?.Value * q;
        _ = q * (Spare ?? Rating).Value;
        _ = q * Air.Value;
        """);

    [Fact]
    public Task A_computed_number_is_given_its_unit() => Snippet.VerifyFixes(
        InMotor,
        """
        _ = q * {|UNIT029:Depths[0]|};
        _ = q * ({|UNIT029:Air - Air|});
        var area = Math.Pow(Width, 2); _ = q * {|UNIT029:area|};
        """,
        """
        _ = q * new Quantity(Depths[0], "meter");
        _ = q * new Quantity(Air - Air, "delta_degree_Celsius");
        var area = Math.Pow(Width, 2); _ = q * new Quantity(area, "meter ** 2");
        """,
        """
        _ = q * Depths.Values[0];
        _ = q * (Air.Value - Air.Value);
        var area = Math.Pow(Width.Value, 2); _ = q * area;
        """);

    [Fact]
    public Task An_operand_or_a_tolerance_is_fixed_too() => Snippet.VerifyFixes(
        InMotor,
        """
        _ = q + 2 * {|UNIT029:Width|};
        q.IsClose(q, {|UNIT029:Width|});
        q.IsClose(q, {|UNIT029:Share|});
        """,
        """
        _ = q + 2 * (Quantity)Width;
        q.IsClose(q, (Quantity)Width);
        q.IsClose(q, ((Quantity)Share).In("1"));
        """,
        """
        _ = q + 2 * Width.Value;
        q.IsClose(q, Width.Value);
        q.IsClose(q, Share.Value);
        """);

    [Fact]
    public Task A_fixed_duration_stays_one_where_it_has_to() => Snippet.VerifyFixes(
        InMotor,
        """
        q = {|UNIT029:Rating|} * span;
        var e = {|UNIT029:Rating|} * span;
        span *= {|UNIT029:Share|};
        span = span.Multiply({|UNIT029:Share|});
        """,
        """
        q = (Quantity)Rating * span;
        var e = (Quantity)Rating * span;
        span = (span * (Quantity)Share).ToTimeSpan();
        span = (span * (Quantity)Share).ToTimeSpan();
        """,
        """
        q = Rating.Value * span;
        var e = Rating.Value * span;
        span *= Share.Value;
        span = span.Multiply(Share.Value);
        """);

    [Fact]
    public Task A_product_that_must_stay_a_duration_cannot_keep_a_dimension() =>
        Snippet.VerifyFixes(InMotor, "span = span * {|UNIT029:Rating|};", "span = span * Rating.Value;");

    [Fact]
    public Task A_number_that_was_converted_cannot_keep_its_old_unit() => Snippet.VerifyFixes(
        InMotor,
        "_ = q * ({|UNIT029:Width|} / 1000); _ = q * ({|UNIT029:Air + 273.15|});",
        "_ = q * (Width.Value / 1000); _ = q * (Air.Value + 273.15);");

    [Fact]
    public Task The_cast_is_qualified_where_Quantity_means_something_else() => Snippet.VerifyFixes(
        line => $"class Quantity {{ Magnitude m; object F(Units.Quantity q) => {line}; }}",
        "q * {|UNIT029:m|}",
        "q * (Units.Quantity)m");

    [Fact]
    public Task Initializers_and_top_level_statements_are_checked()
    {
        var snippet = new Snippet("""
            Console.WriteLine({|UNIT029:Motor.Rating|} * TimeSpan.FromHours(2));
            class Motor
            {
                [Expects("kW")] public static Magnitude Rating { get; set; }
                public Quantity Daily { get; } = {|UNIT029:Rating|} * new Quantity(24, "h");
            }
            """);
        snippet.TestState.OutputKind = Microsoft.CodeAnalysis.OutputKind.ConsoleApplication;
        return snippet.RunAsync();
    }

    [Fact]
    public Task A_magnitude_cannot_be_labelled_with_another_unit() => Verify("""
        var foot = Unit.Parse("ft");
        _ = new Quantity({|UNIT010:Width|}, "ft");
        _ = new Quantity({|UNIT010:Width|}, foot);
        _ = {|UNIT010:Width|} * foot;
        _ = new Measurement(5, {|UNIT010:Share|}, "m");
        _ = TimeSpan.FromHours({|UNIT010:Width|});
        _ = Width * Unit.Parse("m");
        _ = new Quantity(Width, q.Unit);
        """);

    [Fact]
    public Task The_warning_names_the_unit_and_both_remedies() => new Snippet(InMotor("_ = q * {|#0:Share|};"))
        .Saying("UNIT029", "In a product with a Quantity, 'Share' counts as a plain number and loses the unit 'percent'. "
            + "To keep the unit, compute with (Quantity)Share. If the number is meant, write Share.Value.")
        .RunAsync();

    private static Task Verify(string statements) => new Snippet(InMotor(statements)).RunAsync();

    private static string InMotor(string statements) => Snippet.InClass($$"""
        [Expects("kW")] public Magnitude Rating { get; set; }
        [Expects("kW")] public Magnitude? Spare { get; set; }
        [Expects("%")] public Magnitude Share { get; set; }
        [Expects("1")] public Magnitude Ratio { get; set; }
        [Expects("mm/m")] public Magnitude Strain { get; set; }
        [Expects("rad")] public Magnitude Angle { get; set; }
        [Expects("degC")] public Magnitude Air { get; set; }
        [Expects("m")] public Magnitude Width { get; set; }
        [Expects("m")] public Magnitude Height { get; set; }
        [Expects("m")] public Magnitudes Depths { get; set; }
        public Magnitude Undeclared;
        void Work(Quantity q, QuantityArray series, DataArray grid, Measurement reading, TimeSpan span, int count)
        {
            {{statements}}
        }
        """);
}
