namespace Units.Tests.Conversions;

public class KindTests
{
    [Theory]
    [InlineData("1/min", "rpm", "rotation")]
    [InlineData("rad/s", "1/h", "rotation")]
    [InlineData("1/ms", "deg/s", "rotation")]
    [InlineData("bpm", "rpm", "rotation")]
    [InlineData("count/s", "rad/s", "rotation")]
    [InlineData("turn", "count", "rotation")]
    [InlineData("deg", "sr", "solid angle")]
    [InlineData("1/sr", "1/rad", "solid angle")]
    [InlineData("byte", "1/byte", "information in different powers")]
    [InlineData("N m/deg", "N m deg", "angle in different powers")]
    [InlineData("Hz^2", "Hz/s", "cycle in different powers")]
    [InlineData("cycle", "count", "1 or 2π")]
    [InlineData("cycle/s", "Bq", "trade cycle for decay")]
    public void A_refusal_names_its_cause_or_remedy(string from, string to, string hint)
    {
        Assert.Contains(hint, Assert.Throws<DimensionalityError>(() => Q(1, from).To(to)).Message);
        Assert.Throws<DimensionalityError>(() => Series(from, 1).To(to));
        Assert.Throws<DimensionalityError>(() => new Measurement(1, 0.1, from).To(to));
        Assert.Throws<DimensionalityError>(() => Q(1, from) + Q(1, to));
    }

    [Theory]
    [InlineData(5, "cycle/s", 5, "Hz")]
    [InlineData(3000, "cycles/min", 50, "Hz")]
    [InlineData(7, "kilocycle/s", 7, "kHz")]
    [InlineData(1000, "cycle/Hz", 1000, "s")]
    [InlineData(100, "Hz s", 100, "cycle")]
    [InlineData(1, "cycle", 360, "deg")]
    [InlineData(1, "cycle", Math.Tau, "")]
    [InlineData(60, "cycle/min", 60, "rpm")]
    [InlineData(2, "mm/cycle", 2, "mm/rev")]
    [InlineData(120, "1/min", 2, "Hz")]
    [InlineData(3, "1/s", 3, "rad/s")]
    [InlineData(36, "km/(h m)", 10, "rad/s")] // A speed over a radius
    [InlineData(4, "rad^3/s^2", 4, "rad/s^2")] // ω²·θ
    public void What_has_one_meaning_converts(double number, string from, double expected, string to) =>
        Assert.Equal(expected, Q(number, from).In(to));

    [Theory]
    [InlineData(1500, "1/min", 1500, "rpm")]
    [InlineData(1500, "rpm", 1500, "1/min")]
    [InlineData(25, "1/s", 1500, "rpm")]
    [InlineData(1500, "rpm", 25, "1/s")]
    [InlineData(2, "1/s^2", 720, "deg/s^2")]
    [InlineData(3000, "rpm min", 3000, "count")]
    [InlineData(3000, "cycle", 3000, "")]
    [InlineData(3000, "count", 3000, "cycle")]
    [InlineData(3000, "", 3000, "turn")]
    [InlineData(2, "Hz s", 720, "deg")]
    [InlineData(0.5, "m/m", 0.5, "rad")]
    [InlineData(60, "rpm", 360, "deg/s")]
    [InlineData(30, "N m rpm", Math.PI, "W")]
    public void The_rotation_context_counts_turns(double number, string from, double expected, string to)
    {
        Assert.Equal(expected, Q(number, from).To(to, "rotation").Magnitude, 1e-9);
        Assert.Equal(expected, Series(from, number).To(to, "energy, rotation").Values[0], 1e-9);
    }

    [Theory]
    [InlineData("Gy", "Sv", "chemistry(molar_mass = 18 g/mol)")]
    [InlineData("Gy kg", "Hz", "spectroscopy")]
    [InlineData("1/min", "rpm", "spectroscopy")]
    [InlineData("delta_degC", "degC", "boltzmann")]
    [InlineData("degF", "delta_degF", "boltzmann")]
    public void A_context_trades_nothing_that_it_does_not_relate(string from, string to, string context) =>
        Assert.Throws<DimensionalityError>(() => Q(1, from).To(to, context));

    [Fact]
    public void A_bare_number_beside_cycles_is_refused() => Assert.Throws<DimensionalityError>(() => Q(500, "cycle") > Bare(1000));

    [Theory]
    [InlineData("km", "m")]
    [InlineData("1/min", "Hz")]
    [InlineData("rpm", "Hz")]
    public void Asking_whether_units_convert_allocates_nothing(string from, string to)
    {
        var (one, other) = (Unit.Parse(from), Unit.Parse(to));

        Assert.Equal(0, AllocatedBy(() => one.IsCompatibleWith(other)));
    }

    [Fact]
    public void A_rule_that_names_two_kinds_relates_them()
    {
        var neutrons = new UnitContext("neutrons").WithRule("Gy", "Sv", (dose, _) => 10 * dose.Magnitude);

        AssertIs(20, "mSv", Q(2, "mGy").To("mSv", neutrons));
    }

    [Fact]
    public void A_users_unit_of_cycles_is_still_a_turn()
    {
        var registry = new UnitRegistry();
        registry.Define("stroke_rate = cycle / minute");

        Assert.Equal(30, registry.ParseQuantity("30 stroke_rate").In("rpm"));
        Assert.Equal(0.5, registry.ParseQuantity("30 stroke_rate").In("Hz"));
    }
}
