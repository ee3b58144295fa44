using System.Text.Json;

namespace Units.Tests.Parsing;

public class RememberedTextTests
{
    [Fact]
    public void A_literal_follows_a_redefinition()
    {
        UnitRegistry.Default.Define("remembered_pace = 2 * m");
        Assert.Equal(2, new Quantity(1, "remembered_pace").In("m"));

        UnitRegistry.Default.Define("remembered_pace = 3 * m", Redefinition.Allow);

        Assert.Equal(3, new Quantity(1, "remembered_pace").In("m"));
    }

    /// <summary>Both have the same length, and the same characters at their ends and in the middle.</summary>
    [Fact]
    public void Texts_that_share_a_place_keep_their_meanings() => Assert.All([1, 2], _ =>
    {
        Assert.Equal(1e6, new Quantity(1, "m*kg/s").In("m*mg/s"));
        Assert.Equal(1e-6, new Quantity(1, "m*mg/s").In("m*kg/s"));
    });

    [Fact]
    public void Stored_text_avoids_a_symbol_that_a_later_definition_takes()
    {
        var registry = new UnitRegistry();
        var length = registry.ParseQuantity("2 megameter");
        Assert.Contains("\"Mm\"", JsonSerializer.Serialize(length));

        registry.Define("Mm = 5 * kg");

        Assert.Contains("\"megameter\"", JsonSerializer.Serialize(length));
    }
}
