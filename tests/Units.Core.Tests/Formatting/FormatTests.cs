using System.Globalization;
using CsCheck;

namespace Units.Tests.Formatting;

public class FormatTests
{
    [Theory]
    [InlineData("", "1500 kilogram * meter / second ** 2")]
    [InlineData("P", "1500 kilogram·meter/second²")]
    [InlineData("C", "1500 kilogram*meter/second**2")]
    [InlineData("~H", "1500 kg m/s<sup>2</sup>")]
    [InlineData("~L", @"1500\ \frac{\mathrm{kg} \cdot \mathrm{m}}{\mathrm{s}^{2}}")]
    [InlineData("Lx", @"\SI[]{1500}{\kilo\gram\meter\per\second\squared}")]
    [InlineData("cf", "1500 kg m s-2")]
    [InlineData("^~P", "1500 kg·m·s⁻²")]
    [InlineData(".2f[~P]", "1500.00 kg·m/s²")]
    [InlineData("#,##0.0[~P]", "1,500.0 kg·m/s²")]
    [InlineData("F1~P", "1500.0 kg·m/s²")]
    [InlineData(".2e~C", "1.50e+03 kg*m/s**2")]
    [InlineData(".1f~#P", "1.5 Mg·m/s²")]
    public void Every_way_to_format_gives_the_same_text(string format, string expected)
    {
        var (force, buffer) = (Q(1500, "m kg/s^2"), new char[100]);

        Assert.Equal(expected, force.ToString(format));
        Assert.Equal(expected, string.Format($"{{0:{format}}}", force));
        Assert.True(force.TryFormat(buffer, out var length, format, null));
        Assert.Equal(expected, new string(buffer, 0, length));
        Assert.False(force.TryFormat(buffer.AsSpan(0, length - 1), out _, format, null));
    }

    [Theory]
    [InlineData("m N", ".2f~P", "N·m")]
    [InlineData("h kW", "~P", "kW·h")]
    [InlineData("m^0.5", "~/C", "m**(1/2)")]
    [InlineData("m/m", "cf", "1")]
    public void A_unit_ignores_the_number_part(string unit, string format, string expected) => Assert.Equal(expected, Unit.Parse(unit).ToString(format));

    [Fact]
    public void An_unknown_format_lists_the_known_ones() => Assert.Matches("Lx.*cf", Assert.Throws<FormatException>(() => Q(1, "m").ToString("~Z")).Message);

    [Fact]
    public void A_users_name_stays_text_in_HTML_and_LaTeX()
    {
        var registry = new UnitRegistry();
        registry.Define("us_dollar = [currency] = $");
        registry.Formatter.Register("tagged", (factors, options) => options.Format("H", [.. factors.Select(factor => factor with { Name = "<b>&" })]));
        var dollar = registry.ParseUnit("$");

        Assert.Equal(@"\mathrm{us\_dollar}", $"{dollar:L}");
        Assert.Equal(@"\mathrm{\$}", $"{dollar:~L}");
        Assert.Equal("&lt;b&gt;&amp;", $"{dollar:tagged}");
    }

    [Fact]
    public void The_plain_formats_read_back() => Seeded.ForAll(
        Gen.Select(Seeded.AnyDouble, Seeded.AnyUnit, Gen.OneOfConst("D", "P", "C", "cf"), Gen.OneOfConst("", "~", "^", "/", "~^/")),
        8000,
        sample =>
        {
            var (value, unit, format, modifiers) = sample;
            var text = new Quantity(value, unit).ToString(modifiers + format);
            var read = Quantity.Parse(text);

            // A plain ratio has no symbol, so it may read back as a bare number.
            Assert.Equal(value, read.Magnitude);
            Assert.Equal(unit, read.IsBare ? Unit.Dimensionless : read.Unit);
        });

    [Theory]
    [InlineData("fr-FR", 1.5, "km/h", "1,5 kilomètre par heure")]
    [InlineData("fr-FR", 2, "km/h", "2 kilomètres par heure")]
    [InlineData("es-ES", 1.5, "km/h", "1,5 kilómetros por hora")]
    [InlineData("de-DE", 2, "km/h", "2 Kilometer pro Stunde")]
    [InlineData("de-DE", 2, "h", "2 Stunden")]
    [InlineData("ro-RO", 1, "m", "1 metru")]
    [InlineData("ro-RO", 19, "m", "19 metri")]
    [InlineData("ro-RO", 20, "m", "20 de metri")]
    [InlineData("fr-FR", 2, "slug", "2 slug")]
    [InlineData("it-IT", 2.5, "m", "2,5 meter")]
    public void Names_follow_the_culture_and_its_plural_rule(string culture, double value, string unit, string expected) =>
        Assert.Equal(expected, Q(value, unit).ToString("D", new CultureInfo(culture)));

    [Fact]
    public void Symbols_are_never_translated() => Assert.Equal("2,5 km/h", Q(2.5, "km/h").ToString("~P", new CultureInfo("fr-FR")));

#if !NET_STANDARD_BUILD // It prints a double only to a string.
    [Fact]
    public void TryFormat_allocates_nothing()
    {
        var (speed, buffer) = (Q(12.5, "km/h"), new char[40]);

        Assert.Equal(0, AllocatedBy(() => speed.TryFormat(buffer, out _, "~P", null)));
    }
#endif
}
