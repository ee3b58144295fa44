namespace Units.Tests;

/// <summary>A warning about a plain number names both units and what is missing.</summary>
public class MessageTests
{
    [Theory]
    [InlineData("km/h", "m/s", "x", "UNIT015",
        "Pump.F: this is in 'kilometer / hour' ([length] / [time]), but the result is declared as 'm/s'. "
        + "To convert it, divide by 3.6.")]
    [InlineData("km/h", "m/s", "x * 3.6", "UNIT020",
        "Pump.F: this is in 'kilometer / hour' ([length] / [time]), but the result is declared as 'm/s'. "
        + "Its factor is the wrong way round. To convert it, divide by 3.6.")]
    [InlineData("m", "m^2", "Math.PI * x", "UNIT019",
        "Pump.F: this is in 'meter' ([length]), but the result is declared as 'm^2'. "
        + "Its constants are taken for pure numbers or conversions. It lacks a factor in 'meter'. "
        + "Check the formula and the declared units.")]
    [InlineData("°C", "K", "x", "UNIT021",
        "Pump.F: this is in 'degree_Celsius' ([temperature]), but the result is declared as 'K'. "
        + "The two have different zeros. To convert it, add 273.15.")]
    [InlineData("%", "", "x", "UNIT015",
        "Pump.F: this is in 'percent' (dimensionless), but the result is declared as a pure number. "
        + "To convert it, divide by 100.")]
    public Task A_wrong_result_is_explained(string given, string declared, string formula, string id, string message) =>
        new Snippet(Snippet.InClass($$"""[return: Unit("{{declared}}")] double F([Unit("{{given}}")] double x) => {|#0:{{formula}}|};"""))
            .Saying(id, message)
            .RunAsync();

    [Fact]
    public Task A_fraction_of_whole_numbers_is_explained() =>
        new Snippet(Snippet.InClass("""double F([Unit("°F")] double x) => {|#0:5 / 9|} * (x - 32);"""))
            .Saying("UNIT020", "5 / 9 divides whole numbers, so this factor is zero. Write 5.0.")
            .RunAsync();
}
