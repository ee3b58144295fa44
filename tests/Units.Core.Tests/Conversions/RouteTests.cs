namespace Units.Tests.Conversions;

/// <summary>A context works out its way between two units once, and keeps it.</summary>
public class RouteTests
{
    private readonly UnitRegistry _registry = new();

    public RouteTests() => _registry.Define("""
        @context(n = 1.5) glass
            [length] <-> [frequency]: speed_of_light / n / value
        @end
        """);

    public static TheoryData<string, string, string> Routes => new()
    {
        { "nm", "THz", "spectroscopy" },
        { "nm", "eV", "spectroscopy(n = 1.33)" },
        { "degC", "1/cm", "spectroscopy, boltzmann" },
        { "mg/dL", "mmol/L", "chemistry(molar_mass = 180 g/mol)" },
        { "mol", "lb", "chemistry(molar_mass = 18.015 g/mol)" },
        { "nm", "THz", "glass" },
    };

    [Theory]
    [MemberData(nameof(Routes))]
    public void A_series_gets_the_very_numbers_that_its_quantities_would(string from, string to, string context)
    {
        // Longer than one piece, and no whole number of vectors.
        double[] numbers = [0, double.NaN, double.PositiveInfinity, .. Enumerable.Range(-5, 2500).Select(i => i / 7.0)];
        var series = new QuantityArray(numbers, _registry.ParseUnit(from));

        AssertIs([.. series.Select(value => value.To(to, context).Magnitude)], to, series.To(to, context));
    }

    [Theory]
    [MemberData(nameof(Routes))]
    public void A_conversion_allocates_only_its_result(string from, string to, string context)
    {
        const int Count = 1000;
        var series = new QuantityArray(new double[Count], _registry.ParseUnit(from));

        Assert.Equal(0, AllocatedBy(() => series[0].To(to, context)));
        Assert.InRange(AllocatedBy(() => series.To(to, context)) / 100, Count * sizeof(double), Count * sizeof(double) + 200);
    }

    [Fact]
    public void Another_parameter_gives_another_result()
    {
        var water = _registry.GetContext("chemistry").With("molar_mass", Q(18, "g/mol"));

        Assert.Equal(36, Q(2, "mol").To("g", water).Magnitude);
        Assert.Equal(88, Q(2, "mol").To("g", water.With("molar_mass", Q(44, "g/mol"))).Magnitude);
    }

    [Fact]
    public void The_text_of_a_context_follows_new_definitions()
    {
        const string Text = "chemistry(molar_mass = 1 lump/mol), energy";
        var amount = _registry.ParseQuantity("1 mol");
        _registry.Define("lump = 5 * gram");
        Assert.Equal(5, amount.To("g", Text).Magnitude);

        _registry.Define("lump = 7 * gram", Redefinition.Allow);

        Assert.Equal(7, amount.To("g", Text).Magnitude);
    }

    [Fact]
    public void A_rule_of_ones_own_is_called_for_every_value()
    {
        var rate = 2.0;
        var exchange = new UnitContext("exchange").WithRule("m", "s", (length, _) => length.Magnitude * rate);
        Assert.Equal(6, Q(3, "m").To("s", exchange).Magnitude);

        rate = 5;

        Assert.Equal(15, Q(3, "m").To("s", exchange).Magnitude);
    }
}
