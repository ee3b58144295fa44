namespace Units.Tests.Parsing;

public class TradeSpellingTests
{
    [Theory]
    [InlineData("kft", 1000, "ft")]
    [InlineData("µin", 25.4, "nm")]
    [InlineData("Myr", 1e6, "yr")]
    [InlineData("kBtu", 1000, "Btu")]
    [InlineData("decagallon", 10, "gal")]
    [InlineData("kcal15", 1000, "cal15")]
    [InlineData("kcal20", 1000, "cal20")]
    [InlineData("kilo_grams", 1, "kg")]
    public void A_prefix_goes_where_people_write_it(string text, double size, string unit) =>
        Assert.Equal(size, Q(1, text).In(unit));

    [Theory]
    [InlineData("acfm")]
    [InlineData("dBi")]
    [InlineData("dBd")]
    [InlineData("damp")]
    [InlineData("flux")]
    [InlineData("exam")]
    [InlineData("Mph")]
    [InlineData("[pH]")]
    public void An_accident_of_the_prefixes_is_unknown(string text) =>
        Assert.Throws<UndefinedUnitError>(() => Unit.Parse(text));

    [Theory]
    [InlineData("mt", "tonne")]
    [InlineData("mbbl/d", "thousand_barrels")]
    [InlineData("mbps", "Mbps")]
    [InlineData("ppt", "permille")]
    [InlineData("kCal", "kcal")]
    [InlineData("MBtu/h", "MMBtu")]
    [InlineData("celsius degrees", "delta_degC")]
    [InlineData("kg-mol", "kmol")]
    public void A_spelling_with_several_meanings_lists_them(string text, string reading)
    {
        var error = Assert.Throws<AmbiguousUnitError>(() => Unit.Parse(text));

        Assert.Contains(reading, error.Candidates);
        Assert.Contains(reading, error.Message);
    }

    [Theory]
    [InlineData("gal (US)", "gallon")]
    [InlineData("gal{UK}/min", "imperial_gallon/min")]
    [InlineData("pt (U.S. dry)", "dry_pint")]
    [InlineData("oz [troy]", "troy_ounce")]
    [InlineData("Btu{IT}", "international_british_thermal_unit")]
    [InlineData("mm[Hg]", "mmHg")]
    [InlineData("cm[H2O]", "cmH2O")]
    [InlineData("bar(g)", "barg")]
    [InlineData("psi (a)", "psi")]
    [InlineData("kPa(d)", "delta_kPa")]
    [InlineData("V (rms)", "V")]
    [InlineData("V ac", "V")]
    [InlineData("mol %", "%")]
    [InlineData("At %", "ampere_turn*%")]
    [InlineData("[in_i]", "in")]
    [InlineData("m[IU]/L", "mIU/L")]
    public void A_qualifier_picks_the_unit(string text, string unit) => Assert.Equal(Unit.Parse(unit), Unit.Parse(text));

    [Theory]
    [InlineData("mmol/g{creat}", "mmol/g")]
    [InlineData("{cells}/µL", "1/µL")]
    [InlineData("[-]", "1")]
    [InlineData("10*9/L", "1e9/L")]
    [InlineData("x10^9/L", "1e9/L")]
    [InlineData("kilograms_per_hour", "kg/h")]
    [InlineData("square_meters_per_second", "m^2/s")]
    [InlineData("Nm³/h", "normal_cubic_meter/h")]
    [InlineData("kSm³/h", "kSm3/h")]
    [InlineData("Sft³/h", "standard_cubic_foot/h")]
    [InlineData("J deg C-1", "J/delta_degC")]
    [InlineData("kg (m/s)", "kg*m/s")]
    public void The_trades_notations_are_read(string text, string unit) => Assert.Equal(Unit.Parse(unit), Unit.Parse(text));

    [Theory]
    [InlineData("dB(A)")]
    [InlineData("kg (m)")]
    [InlineData("gal{Martian}")]
    [InlineData("bar{inlet}")]
    [InlineData("kg{UK}")]
    [InlineData("m{2}")]
    [InlineData("a.u.")]
    [InlineData("m2/3 s-1")]
    [InlineData("W/m°C")]
    [InlineData("W/m°K")]
    [InlineData("kg N")]
    [InlineData("bar g")]
    [InlineData("10*3 m")]
    public void What_could_only_be_guessed_is_refused(string text) => Assert.Throws<UnitSyntaxError>(() => Unit.Parse(text));

    [Fact]
    public void A_prefix_on_a_degree_keeps_the_zero_of_its_scale()
    {
        Assert.Equal(0.25, Quantity.Parse("250 millidegree_Celsius").In("degC"));
        Assert.Equal(273.4, Quantity.Parse("250 m°C").In("K"));
        Assert.Equal(0.25, Quantity.Parse("250 m°C/s").In("K/s"));
    }

    [Theory]
    [InlineData("5ft1")]
    [InlineData("5ft2")]
    [InlineData("5 ft11")]
    [InlineData("1h30")]
    [InlineData("1m80")]
    [InlineData("3V3")]
    [InlineData("12°30")]
    [InlineData("51.5° N")]
    [InlineData("10*9/L")]
    public void A_stray_number_or_letter_after_a_quantity_is_refused(string text) =>
        Assert.Throws<UnitSyntaxError>(() => Quantity.Parse(text));

    [Theory]
    [InlineData("40m2", 40, "m^2")]
    [InlineData("1200ft2", 1200, "ft^2")]
    [InlineData("5 ft2", 5, "ft^2")]
    [InlineData("9.81m/s2", 9.81, "m/s^2")]
    [InlineData("5Nm3/h", 5, "normal_cubic_meter/h")]
    [InlineData("1h30 min", 90, "min")]
    [InlineData("4.5 10*9/L", 4.5e9, "1/L")]
    [InlineData("4.5 10^9/L", 4.5e9, "1/L")]
    [InlineData("10 * 9 m", 90, "m")]
    public void Digits_with_one_likely_meaning_are_read(string text, double magnitude, string unit) =>
        Assert.Equal(magnitude, Quantity.Parse(text).In(unit));

    [Fact]
    public void Digits_that_end_a_users_name_are_no_stray()
    {
        var registry = new UnitRegistry();
        registry.Define("PM1 = [fine_dust]");

        Assert.Equal("3 PM1", registry.ParseQuantity("3 PM1").ToString());
    }
}
