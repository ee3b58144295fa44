namespace Units.Tests;

public class TextMappingTests
{
    [Fact]
    public Task A_magnitude_that_is_stored_as_text_is_reported() => new Snippet(InPump("""
        _ = new Row { Depth = {|UNIT035:Depth.ToString()|} };
        _ = new Line({|UNIT035:Depth.ToString("F1", null)|}) with { Depth = {|UNIT035:Spare?.ToString()|} ?? "" };
        _ = wells.Select(well => new { Depth = {|UNIT035:well.Depth.ToString()|} });
        _ = from well in wells select new Line({|UNIT035:well.Depth.ToString()|});
        row.Depths = wells.Select(well => {|UNIT035:well.Depth.ToString()|}).ToList();
        var text = {|UNIT035:Depth.ToString()|};
        row.Depth = text;
        """)).RunAsync();

    [Fact]
    public Task Text_that_is_shown_or_has_its_unit_is_let_pass() => new Snippet(InPump("""
        row.Depth = $"{Depth} m";
        row.Depth = Depth.ToString() + " m";
        row.Depth = string.Join(", ", wells.Select(well => well.Depth.ToString())) + " m";
        row.Depth = Ratio.ToString();
        _ = new { Depth = Depth.ToString(), DepthUnit = "m" };
        _ = new ArgumentException(Depth.ToString());
        Console.WriteLine(Depth.ToString());
        """)).RunAsync();

    [Theory]
    [InlineData("Depth.ToString()", "((Quantity)Depth).ToString()", "Depth.Value.ToString()")]
    [InlineData("Convert.ToString(Depth)", "Convert.ToString((Quantity)Depth)", "Convert.ToString(Depth.Value)")]
    [InlineData("$\"{Depth}\"", "$\"{(Quantity)Depth}\"", "$\"{Depth.Value}\"")]
    [InlineData("Spare.ToString()", "((Quantity?)Spare).ToString()", "(Spare?.Value).ToString()")]
    [InlineData("Spare?.ToString()", "((Quantity?)Spare)?.ToString()", "Spare?.Value.ToString()")]
    [InlineData("this?.Depth.ToString()", "((Quantity?)this?.Depth)?.ToString()", "this?.Depth.Value.ToString()")]
    public Task One_fix_stores_the_unit_and_the_other_the_number(string text, string withUnit, string asNumber) =>
        Snippet.VerifyFixes(value => InPump($"row.Depth = {value};"), $"{{|UNIT035:{text}|}}", withUnit, asNumber);

    private static string InPump(string statements) => Snippet.InClass($$"""
        class Row { public string Depth { get; set; } public List<string> Depths { get; set; } }
        record Line(string Depth);
        [Expects("m")] public Magnitude Depth { get; set; }
        [Expects("m")] public Magnitude? Spare { get; set; }
        [Expects("")] public Magnitude Ratio { get; set; }
        void Work(Row row, Pump[] wells)
        {
            {{statements}}
        }
        """);
}
