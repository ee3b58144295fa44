namespace Units.Tests;

public class KelvinTests
{
    [Fact]
    public Task A_temperature_minus_plain_kelvins_is_reported() => new Snippet(InPump("""
        _ = {|UNIT031:new Quantity(20, "°C") - new Quantity(5, "K")|};
        _ = {|UNIT031:Quantity.Parse("68 °F") - Quantity.Parse("5 K")|};
        _ = {|UNIT031:new QuantityArray([20.0], "°C") - kelvins|};
        _ = {|UNIT031:new Measurement(20, 1, "°C") - kelvins|};
        {|UNIT031:air -= kelvins|};
        """)).RunAsync();

    [Fact]
    public Task A_subtraction_with_one_meaning_is_let_pass() => new Snippet(InPump("""
        _ = air - air;
        _ = air + kelvins;
        _ = kelvins - air;
        _ = air - (kelvins - air);
        _ = air - new Quantity(5, "delta_degC");
        _ = air - Quantity.Parse(Console.ReadLine());
        _ = (air - kelvins).In("delta_degC");
        _ = 2 * (air - kelvins);
        [Expects("°C", "K", Returns = "delta_degC")] Quantity Excess(Quantity hot, Quantity cold) => hot - cold;
        """)).RunAsync();

    [Theory]
    [InlineData("kelvins", "kelvins")]
    [InlineData("drop", "((Quantity)drop)")]
    public Task One_fix_gives_a_colder_temperature_and_the_other_the_difference(string operand, string quantity) =>
        Snippet.VerifyFixes(
            InPump,
            $"_ = {{|UNIT031:air - {operand}|}};",
            $"""_ = air - {quantity}.To("delta_degree_Celsius");""",
            $"""_ = air - {quantity}.To("degree_Celsius");""");

    private static string InPump(string statements) => Snippet.InClass(
        $$"""[Expects("°C", "K", "K")] void Work(Quantity air, Quantity kelvins, Magnitude drop) { {{statements}} }""");
}
