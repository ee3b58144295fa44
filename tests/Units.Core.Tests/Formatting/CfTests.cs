using System.Globalization;
using CsCheck;
using Xunit.Abstractions;

namespace Units.Tests.Formatting;

public class CfTests(ITestOutputHelper output)
{
    /// <summary>UDUNITS gives many sizes to seven digits.</summary>
    private const double SameSize = 1e-6;

    private static readonly Gen<Unit> Products = Gen
        .Select(Catalogue.AnyUnit.Where(unit => !IsLevel(unit)), Gen.OneOfConst(1, 1, 1, -1, -1, 2, -2, 3))
        .Array[2, 4]
        .Select(factors => factors.Aggregate(Unit.Dimensionless, (unit, factor) => unit * factor.Item1.Pow(factor.Item2)));

    private static IEnumerable<Unit> Prefixed =>
        from prefix in DefinitionFiles.Lines.Where(line => line.IsPrefix)
        from unit in DefinitionFiles.Units.Where(line => !line.IsAlias)
        let parsed = Unit.TryParse(prefix.Name.TrimEnd('-') + unit.Name, out var found) ? found : null
        where parsed is not null
        select parsed;

    [Theory]
    [InlineData("nmi", "nautical_mile")]
    [InlineData("gal/min", "gallon min-1")]
    [InlineData("oz", "avoirdupois_ounce")]
    [InlineData("year", "Julian_year")]
    [InlineData("kcal", "kilothermochemical_calorie")]
    [InlineData("kilotonne", "kilotonne")]
    [InlineData("µm", "um")]
    [InlineData("mmHg", "mmHg")]
    [InlineData("W/(m*delta_degC)", "W m-1 degC-1")]
    [InlineData("1e-3 kg/m^2", "1e-3 kg m-2")]
    public void A_unit_gets_the_name_that_udunits_has_for_it(string unit, string expected) =>
        Assert.Equal(expected, Unit.Parse(unit).ToString("cf"));

    [Theory]
    [InlineData("mph", "0.44704 m s-1")]
    [InlineData("acre", "4046.8564224 m2")]
    [InlineData("KiB", "8192 bit")]
    [InlineData("L/100km", "0.01 L km-1")]
    [InlineData("didot", "(1/2660) m")]
    [InlineData("angular_mil", "0.0003125 pi rad")]
    [InlineData("rads", "0.01 Gy")]
    [InlineData("cycle/s", "Hz")]
    [InlineData("dozen", "12")]
    public void Any_other_is_an_exact_factor_and_base_units(string unit, string expected) =>
        Assert.Equal(expected, Unit.Parse(unit).ToString("cf"));

    [Theory]
    [InlineData("psig", "psi_gauge")]
    [InlineData("delta_degC", "delta_degC")]
    [InlineData("dBV", "decibelvolt")]
    [InlineData("Nm3/h", "normal_cubic_meter h-1")]
    [InlineData("m^0.5", "m^(1/2)")]
    [InlineData("acre^200", "acre^(200)")]
    public void What_a_factor_would_change_keeps_a_spelling_that_udunits_refuses(string unit, string expected) =>
        Assert.Equal(expected, Unit.Parse(unit).ToString("cf"));

    [Fact]
    public void A_factor_does_not_run_into_a_quantitys_number() => Assert.Equal("5 (0.44704 m s-1)", Q(5, "mph").ToString("cf"));

    [Fact]
    public void A_users_unit_is_written_by_its_size_whatever_it_is_called()
    {
        var registry = new UnitRegistry();
        registry.Define("bag = 25 * kg\ngallon = 4 * liter\ndollar = [currency]", Redefinition.Allow);

        Assert.Equal("25 kg", registry.ParseUnit("bag").ToString("cf"));
        Assert.Equal("0.004 m3", registry.ParseUnit("gallon").ToString("cf"));
        Assert.Equal("0.04 dollar kg-1", registry.ParseUnit("dollar/bag").ToString("cf"));
    }

    [Fact]
    public void A_name_that_a_user_or_a_language_has_taken_is_avoided()
    {
        var registry = new UnitRegistry();
        registry.Define("Julian_year = 5 * s", Redefinition.Allow);
        var romanian = new CultureInfo("ro-RO");

        Assert.Equal("31557600 s", registry.ParseUnit("year").ToString("cf"));
        Assert.Equal(Q(2, "gon"), Quantity.Parse(Q(2, "gon").ToString("cf", romanian), romanian));
    }

    [Fact]
    public void A_users_format_can_rename_a_factor()
    {
        var registry = new UnitRegistry();
        registry.Formatter.Register("own", (factors, options) => options.Format("cf", [factors[0] with { Symbol = "NM" }]));

        Assert.Equal("NM2", registry.ParseUnit("nmi^2").ToString("own"));
    }

    [Fact]
    public void Every_unit_with_every_prefix_reads_back() => Assert.All(Catalogue.Named.Concat(Prefixed), AssertReadsBack);

    [Fact]
    public void Products_read_back() => Seeded.ForAll(Products, 5000, AssertReadsBack);

    [UdunitsFact]
    public void Udunits_understands_nine_in_ten_units()
    {
        var unknown = Catalogue.Named.Select(unit => unit.ToString("cf")).Where(text => !Udunits.Reads(text)).ToList();

        output.WriteLine($"{Catalogue.Named.Length - unknown.Count} of {Catalogue.Named.Length}; not {string.Join(' ', unknown)}");
        Assert.InRange(unknown.Count, 0, Catalogue.Named.Length / 10);
    }

    [UdunitsFact]
    public void Udunits_reads_no_unit_as_another() =>
        Assert.All(Catalogue.Named.Concat(Prefixed), unit => AssertNotMisread(unit, SameSize));

    /// <summary>The roundings of up to four factors, each up to the third power, add up.</summary>
    [UdunitsFact]
    public void Udunits_reads_no_product_as_another() => Seeded.ForAll(Products, 5000, unit => AssertNotMisread(unit, 12 * SameSize));

    [UdunitsFact]
    public void A_prefix_never_makes_udunits_refuse_a_unit() => Assert.All(
        from unit in Catalogue.Named
        where Udunits.Reads(unit.ToString("cf")) && Q(0, unit.ToString()).ToBaseUnits().Magnitude == 0
        from prefix in DefinitionFiles.Lines.Where(line => line.IsPrefix)
        let text = Unit.TryParse(prefix.Name.TrimEnd('-') + unit, out var prefixed) ? prefixed.ToString("cf") : "1"
        select text,
        text => Assert.True(Udunits.Reads(text), text));

    private static bool IsLevel(Unit unit) => Record.Exception(() => unit.Pow(2)) is OffsetUnitError;

    private static void AssertReadsBack(Unit unit)
    {
        var quantity = new Quantity(5, unit);

        Assert.True(System.Text.Ascii.IsValid(unit.ToString("cf")));
        Assert.Equal(unit, Unit.Parse(unit.ToString("cf")));
        Assert.Equal(quantity, Quantity.Parse(quantity.ToString("cf")));
    }

    private static void AssertNotMisread(Unit unit, double tolerance)
    {
        var text = unit.ToString("cf");
        if (!Udunits.Reads(text))
        {
            return;
        }

        // Two points tell an offset or a logarithm from a factor.
        foreach (var value in (double[])[1, 7])
        {
            var expected = new Quantity(value, unit).ToBaseUnits();
            var read = Udunits.Convert(value, text, expected.Unit.ToString("cf"));
            Assert.True(Math.Abs(read / expected.Magnitude - 1) < tolerance, $"{value} {text} is {read}, not {expected}.");
        }
    }
}
