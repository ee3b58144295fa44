namespace Units.Tests;

public class UnitListTests
{
    private static readonly Dimension Length = Unit.Parse("m").Dimension;

    [Fact]
    public void A_list_for_a_dimension_has_its_everyday_units_and_no_others()
    {
        var lengths = UnitRegistry.Default.GetUnits(Length);

        Assert.Superset(new HashSet<string> { "m", "km", "mm", "ft", "in", "mi" }, lengths.Select(unit => $"{unit:~P}").ToHashSet());
        Assert.All(lengths, unit => Assert.Equal(Length, unit.Dimension));
    }

    [Fact]
    public void Every_unit_is_listed_once_and_reads_back_from_its_name_and_its_symbol()
    {
        var units = UnitRegistry.Default.GetUnits();

        Assert.Distinct(units.Select(unit => $"{unit:D}"));
        Assert.All(units, unit => Assert.Equal((unit, unit), (Unit.Parse($"{unit:D}"), Unit.Parse($"{unit:~P}"))));
    }

    [Fact]
    public void A_registry_lists_its_own_units()
    {
        var registry = new UnitRegistry();
        registry.Define("bridge_span = 67 * inch");

        Assert.Contains(registry.ParseUnit("bridge_span"), registry.GetUnits(Length));
        Assert.Equal(new UnitRegistry().GetUnits().Count + 1, registry.GetUnits().Count);
    }
}
