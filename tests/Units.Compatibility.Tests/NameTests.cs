using static Units.Tests.Recorded;

namespace Units.Tests;

/// <summary>names.tsv lists every name that the release defines. Only those of 1.0 are not free for users to take.</summary>
public class NameTests
{
    [Fact]
    public void Every_spelling_of_a_unit_keeps_its_meaning() =>
        ForEverySpelling("unit", (name, spelling) => AssertMeans(name, Unit.Parse(spelling == "cycle" ? name : spelling)));

    /// <summary>It was a spelling of the turn, which made 1000 cycles at 50 Hz take 125.7 s.</summary>
    [Fact]
    public void A_cycle_is_a_unit_of_its_own_and_still_one_turn()
    {
        Assert.Equal(1, new Quantity(1, "cycle").In("turn"));
        Assert.Equal(Math.Tau, new Quantity(1, "cycle").ToBaseUnits().Magnitude);
    }

    [Fact]
    public void Every_alias_names_the_same_unit() =>
        ForEverySpelling("alias", (name, spelling) => Assert.Equal(Unit.Parse(name), Unit.Parse(spelling)));

    [Fact]
    public void Every_spelling_of_a_prefix_keeps_its_meaning() =>
        ForEverySpelling("prefix", (name, spelling) => AssertMeans(name + "meter", Unit.Parse(spelling + "meter")));

    [Fact]
    public void Every_spelling_of_a_dimension_names_the_same_one() =>
        ForEverySpelling("dimension", (name, spelling) => Assert.Equal(Dimension.Parse(name), Dimension.Parse(spelling)));

    private static void ForEverySpelling(string sort, Action<string, string> check)
    {
        var lines = Names(sort);

        Assert.NotEmpty(lines);
        Assert.All(lines, spellings => Assert.All(spellings, spelling => check(spellings[0], spelling)));
    }
}
