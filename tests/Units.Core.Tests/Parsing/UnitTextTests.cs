using CsCheck;

namespace Units.Tests.Parsing;

public class UnitTextTests
{
    [Theory]
    [InlineData("kg * m ** 2 / s ** 3", "W")]
    [InlineData("kg m2 s-3", "W")]
    [InlineData("kg.m2.s-3", "W")]
    [InlineData("kg·m²·s⁻³", "W")]
    [InlineData("kg⋅m^2⋅s^(−3)", "W")]
    [InlineData("kg\u00A0m²/s³", "W")]
    [InlineData("Kilogram square METERS per second cubed", "W")]
    [InlineData("watts per square metre kelvin", "W/(m^2*K)")]
    [InlineData("W/m^2/K", "W/(m^2*K)")]
    [InlineData("nautical miles per hour", "knot")]
    [InlineData("inches of mercury", "inHg")]
    [InlineData("cubic feet per minute", "cfm")]
    [InlineData("\u03BCm", "\u00B5m")]
    [InlineData("um", "micrometer")]
    [InlineData("k\u2126", "kiloohm")]
    [InlineData("1e-3 kg", "g")]
    [InlineData("L/100km", "cL/km")]
    [InlineData("V/Hz^0.5", "V/Hz^(1/2)")]
    [InlineData("J/(kg degC)", "J/(kg K)")]
    [InlineData("min", "minute")]
    [InlineData("Pa", "pascal")]
    [InlineData("", "m/m")]
    public void Every_notation_is_read(string text, string same) => Assert.Equal(1, Q(1, text).In(same));

    [Theory]
    [InlineData("J/kg K")]
    [InlineData("W/m·K")]
    [InlineData("J/kg*K")]
    public void A_product_after_a_slash_is_refused_with_both_readings(string text) =>
        Assert.Matches(@"/\(.+\).* or ", Assert.Throws<UnitSyntaxError>(() => Unit.Parse(text)).Message);

    [Theory]
    [InlineData("m/", 2)]
    [InlineData("kg*(m", 3)]
    [InlineData("m)", 1)]
    [InlineData("m^x", 1)]
    [InlineData("m + s", 2)]
    public void A_syntax_error_gives_its_position(string text, int position) => Assert.Equal(position, Assert.Throws<UnitSyntaxError>(() => Unit.Parse(text)).Position);

    [Fact]
    public void An_unknown_name_gives_its_position_and_the_nearest_names()
    {
        var error = Assert.Throws<UndefinedUnitError>(() => Unit.Parse("kg/metr"));

        Assert.Equal("metr", error.Name);
        Assert.Equal(3, error.Position);
        Assert.Equal("meter", error.Suggestions[0]);
    }

    [Theory]
    [InlineData("k")]
    [InlineData("c")]
    [InlineData("KM")]
    public void Constants_have_no_symbols_and_symbols_keep_their_case(string text) => Assert.Throws<UndefinedUnitError>(() => Unit.Parse(text));

    [Fact]
    public void Text_past_a_limit_is_a_syntax_error() => Assert.All(
        [
            string.Join("*", Enumerable.Repeat("m", 513)), new string('(', 33) + "m" + new string(')', 33), new string('(', 1_000_000),
            "m^1001", "m^600*m^600", "(m^40)^40", "m^99999999999999999999", "m^(1/0)", "0 m", "1e999999999 m",
        ],
        text => Assert.Throws<UnitSyntaxError>(() => Unit.Parse(text)));

    [Fact]
    public void Text_at_a_limit_is_read() => Assert.All(
        ["m".PadRight(1024), new string('(', 32) + "m" + new string(')', 32), "m^1000/m^999"],
        text => Assert.Equal(Unit.Parse("m"), Unit.Parse(text)));

    [Fact]
    public void Random_and_mutated_text_gives_a_result_or_a_unit_error_and_TryParse_agrees()
    {
        var piece = Gen.OneOf(
            Gen.OneOfConst("m", "kg", "s", "degC", "dBm", "ft", " per ", "square ", " ", "/", "*", "**", "^", "(", ")", "-", "+", ".", ",", "e", "1", "0", "12", "999", "²", "⁻", "½", "°", "'", "±", "[", "_"),
            Gen.Char[char.MinValue, char.MaxValue].Select(character => character.ToString()));
        var mutated = Gen.Select(Gen.OneOfConst("1,234.5 kg m-2 s-1", "W/(m²·K)", "6 ft 9 1/2 in", "(20.0 ± 0.5) km/h", "20.0(5)e3 degC", "miles per hour"), Gen.Int[0, 30], Gen.Int[0, 2], piece)
            .Select((text, at, cut, insert) => text[..Math.Min(at, text.Length)] + insert + text[Math.Min(at + cut, text.Length)..]);

        Seeded.ForAll(Gen.OneOf(piece.Array[0, 8].Select(string.Concat), mutated), 4000, text =>
        {
            Assert.Equal(Unit.TryParse(text, out _), Succeeds(() => Unit.Parse(text)));
            Assert.Equal(Unit.TryParse(text, true, out _), Succeeds(() => Unit.Parse(text, ignoreCase: true)));
            Assert.Equal(Quantity.TryParse(text, out _), Succeeds(() => Quantity.Parse(text)));
            Assert.Equal(Measurement.TryParse(text, out _), Succeeds(() => Measurement.Parse(text)));
        });

        static bool Succeeds(Action parse) => Record.Exception(parse) is not { } error || Assert.IsAssignableFrom<UnitError>(error) is null;
    }

    [Fact]
    public void TryParse_throws_nothing_inside()
    {
        var (thread, thrown) = (Environment.CurrentManagedThreadId, 0);
        void Count(object? sender, System.Runtime.ExceptionServices.FirstChanceExceptionEventArgs error) => thrown += Environment.CurrentManagedThreadId == thread ? 1 : 0;

        AppDomain.CurrentDomain.FirstChanceException += Count;
        var read = Array.FindAll(["metr", "m^", "m^1001", "J/kg K", "1,5 m", "dBm/Hz", null], text => Unit.TryParse(text, true, out _) || Quantity.TryParse($"1 {text}?", out _));
        AppDomain.CurrentDomain.FirstChanceException -= Count;

        Assert.Empty(read);
        Assert.Equal(0, thrown);
    }

    [Fact]
    public void A_flood_of_distinct_texts_leaves_under_30_MB_behind() => Assert.InRange(long.Parse(Child.Run("flood")), 0, 30_000_000);
}
