using System.Globalization;
using CsCheck;

namespace Units.Tests.Formatting;

/// <summary>Whatever is printed in a culture parses back in that culture.</summary>
public class CultureTests
{
    private static readonly CultureInfo[] Cultures = CultureInfo.GetCultures(CultureTypes.AllCultures);

    public static TheoryData<string> Translated => ["de-DE", "fr-FR", "es-ES", "ro-RO"];

    [Theory]
    [MemberData(nameof(Translated))]
    public void Every_name_and_symbol_reads_back(string name)
    {
        var culture = new CultureInfo(name);
        var prefixed = Catalogue.Named
            .SelectMany(unit => (string[])[$"kilo{unit}", $"milli{unit}", $"deca{unit}", $"peta{unit}", $"atto{unit}"])
            .Select(text => Unit.TryParse(text, out var unit) ? unit : null)
            .OfType<Unit>();

        Assert.All(Catalogue.Named.Concat(prefixed), unit =>
        {
            foreach (var (number, format) in ((double, string)[])[(1, "D"), (-2.5, "P"), (20, "D"), (3, "~P")])
            {
                AssertReadsBack(new(number, unit), format, culture);
            }
        });
    }

    [Theory]
    [MemberData(nameof(Translated))]
    public void Compound_units_read_back(string name) => Seeded.ForAll(
        Gen.Select(Seeded.AnyDouble, Seeded.AnyUnit, Gen.OneOfConst("D", "P", "C", "cf"), Gen.OneOfConst("", "", "~", "^", "/")),
        3000,
        sample => AssertReadsBack(new(sample.Item1, sample.Item2), sample.Item4 + sample.Item3, new(name)));

    [Theory]
    [InlineData("~P")]
    [InlineData("D")]
    [InlineData("N2[~P]")]
    [InlineData("E9[~C]")]
    [InlineData("G12[~P]")]
    [InlineData("+,.2f~P")]
    [InlineData("=+16_.2f~P")]
    [InlineData("016.2f~P")]
    [InlineData("<20.9e~C")]
    [InlineData(".12n~P")]
    public void Numbers_read_back_in_every_culture(string format) => Assert.All(Cultures, culture =>
    {
        foreach (var number in (double[])[-1234567.25, 0.25, -0.5, 1e21, double.NegativeInfinity, double.NaN])
        {
            // Zeros before a word are no number, in Python either.
            if (double.IsFinite(number) || format[0] != '0')
            {
                AssertReadsBack(Q(number, "km/h"), format, culture);
            }
        }
    });

    [Theory]
    [InlineData("D")]
    [InlineData("~P")]
    [InlineData("S[P]")]
    [InlineData(".2eC")]
    public void Measurements_read_back_in_every_culture(string format) => Assert.All(Cultures, culture =>
    {
        var measured = new Measurement(-20.5, 0.5, "km/h");

        Assert.Equal(measured, Measurement.Parse(measured.ToString(format, culture), culture));
    });

    [Theory]
    [InlineData("de-DE", "90 Grad", 90, "deg")]
    [InlineData("de-DE", "90 grad", 90, "gon")]
    [InlineData("de-DE", "20 Grad Celsius", 20, "degC")]
    [InlineData("de-DE", "2 stunden", 2, "h")]
    [InlineData("de-DE", "1 Stunde 30 Minuten", 90, "min")]
    [InlineData("de-DE", "5 pro Sekunde", 5, "1/s")]
    [InlineData("fr-FR", "2 tonnes of oil equivalent", 2, "toe")]
    [InlineData("es-ES", "5 por ciento por año", 5, "%/year")]
    [InlineData("ro-RO", "20 de metri pe oră", 20, "m/h")]
    public void Typed_names_are_read_in_the_culture(string culture, string text, double number, string unit) =>
        AssertIs(number, unit, Quantity.Parse(text, new CultureInfo(culture)));

    [Fact]
    public void Translated_names_need_their_culture() => Assert.Throws<UndefinedUnitError>(() => Quantity.Parse("2 Stunden"));

    [Fact]
    public void An_error_points_into_the_text_as_it_was_written() => Assert.Contains(
        "'2 Kilometer pro Stund' at position 16",
        Assert.Throws<UndefinedUnitError>(() => Quantity.Parse("2 Kilometer pro Stund", new CultureInfo("de-DE"))).Message);

#if !NET_STANDARD_BUILD
    [Fact]
    public void A_unit_alone_reads_back()
    {
        var (unit, french) = (Unit.Parse("km/h"), new CultureInfo("fr-FR"));

        Assert.Equal(unit, Parse<Unit>(unit.ToString("D", french)));

        T Parse<T>(string text) where T : IParsable<T> => T.Parse(text, french);
    }
#endif

    [Fact]
    public void A_users_name_is_not_taken_for_a_translation()
    {
        var (registry, spanish) = (new UnitRegistry(), new CultureInfo("es-ES"));
        registry.Define("pie = 800 * gram");

        Assert.Equal(1600, registry.ParseQuantity("2 pies", spanish).In("g"));
        Assert.Equal("2 foot", registry.ParseQuantity("2 ft").ToString("D", spanish));
    }

    private static void AssertReadsBack(Quantity quantity, string format, CultureInfo culture)
    {
        var text = quantity.ToString(format, culture);

        Assert.True(Quantity.TryParse(text, culture, out var read), $"{culture}: {text}");
        Assert.Equal(quantity.Magnitude, read.Magnitude);

        // A plain ratio has no symbol, so it may read back as a bare number.
        Assert.True(quantity.Unit == (read.IsBare ? Unit.Dimensionless : read.Unit), $"{culture}: {text} became {read}");
    }
}
