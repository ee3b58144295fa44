using static Units.Tests.Recorded;

namespace Units.Tests;

/// <summary>Each row holds one value in the D, P, C and cf formats, with and without their modifiers.</summary>
public class StoredTextTests
{
    [Fact]
    public void Every_unit_reads_back() => ForEveryText("units.tsv", (name, text) => AssertMeans(name, Unit.Parse(text)));

    [Fact]
    public void A_quantity_in_every_unit_reads_back() => ForEveryText("quantities.tsv", (name, text) =>
    {
        var quantity = Quantity.Parse(text);

        Assert.Equal(First, quantity.Magnitude);
        AssertMeans(name, UnitOf(quantity));
    });

    [Fact]
    public void A_measurement_in_every_unit_reads_back() => ForEveryText("measurements.tsv", (name, text) =>
    {
        var measured = Measurement.Parse(text);

        Assert.Equal(First, measured.Value.Magnitude);
        Assert.Equal(Uncertainty, measured.Uncertainty.Magnitude);
        AssertMeans(name, UnitOf(measured.Value));
    });

    [Fact]
    public void Numbers_read_back()
    {
        var stored = Table("numbers.tsv");

        Assert.NotEmpty(stored);
        Assert.All(stored, row => Assert.All(row.Value, text => AssertIs(Number(row.Key), "m", Quantity.Parse(text))));
    }

    private static void ForEveryText(string file, Action<string, string> check) =>
        ForEveryUnit(
            Table(file).Where(row => !Corrected.Contains(row.Key)).ToDictionary(),
            (name, texts) => Assert.All(texts, text => check(name, text)));

    /// <summary>The symbol of a plain ratio is empty, so its text reads back as the equal bare number.</summary>
    private static Unit UnitOf(Quantity quantity) => quantity.IsBare ? Unit.Dimensionless : quantity.Unit;
}
