namespace Units.Tests;

public class RangeTests
{
    [Fact]
    public Task A_range_of_another_type_is_reported_on_every_member() => Verify("""
        [{|UNIT032:Range(0, 100)|}] public Quantity Field;
        [{|UNIT032:Range(typeof(double), "0", "100")|}] public Quantity? Optional { get; set; }
        [{|UNIT032:Range(typeof(Measurement), "1 m", "2 m")|}] public Measurement Reading { get; set; }
        [Expects("m")] void Lift([{|UNIT032:Range(0.5, 2)|}] Magnitude height) { }
        record Pipe([Expects("m"), {|UNIT032:Range(0, 1)|}] Magnitude Length);
        record Tank([property: {|UNIT032:Range(0, 1)|}][Expects("m")] Quantity Depth);
        Delegate Handler => ([{|UNIT032:Range(0, 1)|}] Quantity height) => height;
        """);

    [Fact]
    public Task Limits_that_cannot_be_compared_are_reported() => Verify("""
        [Expects("m"), {|UNIT032:Range(typeof(Magnitude), "1 m", "2 kg")|}] public Magnitude A { get; set; }
        [Expects("m"), {|UNIT032:Range(typeof(Magnitude), "1 metr", "2 m")|}] public Magnitude B { get; set; }
        [Expects("m"), {|UNIT032:Range(typeof(Magnitude), "low", "2 m")|}] public Magnitude C { get; set; }
        [Expects("[length]"), {|UNIT032:Range(typeof(Quantity), "1 s", "2 s")|}] public Quantity D { get; set; }
        [Expects("°C"), {|UNIT032:Range(typeof(Quantity), "0", "100 °C")|}] public Quantity E { get; set; }
        [{|UNIT032:Range(typeof(Quantity), "1 m", "2 s")|}] public Quantity F { get; set; }
        [{|UNIT032:Range(typeof(Quantity), "1 km", "2 m")|}] public Quantity G { get; set; }
        [Expects("m"), {|UNIT032:Range(typeof(Magnitude), "50 cm", "3")|}] public Magnitude H { get; set; }
        [Expects("m")] void Lift([{|UNIT032:Range(typeof(Magnitude), "0", "100")|}] Magnitude height) { }
        """);

    [Fact]
    public Task A_range_that_works_is_let_pass() => Verify("""
        [Expects("°C"), Range(typeof(Magnitude), "32 degF", "100 °C")] public Magnitude A { get; set; }
        [Expects("°C"), Range(typeof(Magnitude), "0", "100")] public Magnitude? B { get; set; }
        [Expects("m"), Range(typeof(Quantity), "0", "2 km")] public Quantity C { get; set; }
        [Range(typeof(Quantity), "5 ft 9 in", "1,5 km")] public Quantity D { get; set; }
        [Range(typeof(Quantity), "0.5", "1")] public Quantity E { get; set; }
        [Range(0, 100)] public double F { get; set; }
        """);

    [Theory]
    [InlineData("""Range(0, 9, ErrorMessage = "No")""", """Range(typeof(Magnitude), "0 °C", "9 °C", ErrorMessage = "No")""")]
    [InlineData("Range(0.5, 2)", """Range(typeof(Magnitude), "0.5 °C", "2 °C", ParseLimitsInInvariantCulture = true)""")]
    [InlineData("""Range(typeof(Quantity), "0 K", "9")""", """Range(typeof(Magnitude), "0 K", "9 °C")""")]
    public Task The_fix_uses_the_declared_unit(string attribute, string expected) => Snippet.VerifyFixes(
        range => InPump($$"""[Expects("°C"), {{range}}] public Magnitude? Air { get; set; }"""),
        $"{{|UNIT032:{attribute}|}}",
        expected);

    private static Task Verify(string members) => new Snippet(InPump(members)).RunAsync();

    private static string InPump(string members) => "using System.ComponentModel.DataAnnotations;\n" + Snippet.InClass(members);
}
