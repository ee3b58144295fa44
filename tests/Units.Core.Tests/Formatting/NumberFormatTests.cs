namespace Units.Tests.Formatting;

public class NumberFormatTests
{
    /// <summary>The expected texts are those of Python's <c>format</c>.</summary>
    [Theory]
    [InlineData(".02f", 1234.5678, "1234.57")]
    [InlineData("10.1f", 1234.5678, "    1234.6")]
    [InlineData("*<8.1f", 2.25, "2.2*****")]
    [InlineData("^7.0f", -2.5, "  -2   ")]
    [InlineData("=+7.1f", 2.5, "+   2.5")]
    [InlineData("08.2f", -2.5, "-0002.50")]
    [InlineData("012,.1f", 1234.5, "00,001,234.5")]
    [InlineData("_.0f", 1234567, "1_234_567")]
    [InlineData(",", 1234.5678, "1,234.5678")]
    [InlineData(",.6g", 123456, "123,456")]
    [InlineData("10", 2.5, "       2.5")]
    [InlineData(" .1E", 1234.5678, " 1.2E+03")]
    [InlineData("z.1f", -0.01, "0.0")]
    [InlineData("%", 0.25, "25.000000%")]
    [InlineData("7.1%", 0.25, "  25.0%")]
    public void Pythons_formats_print_as_in_Python(string format, double number, string expected) =>
        Assert.All([$"{format}[~C]", $"{format}~C", $"[~C]{format}"], whole =>
            Assert.Equal(expected + " m", Q(number, "m").ToString(whole)));

    [Theory]
    [InlineData("0.00")]
    [InlineData("#.##")]
    [InlineData(".00%")]
    [InlineData("0.0e+0")]
    [InlineData("0.0;(0.0);none")]
    [InlineData("0,.0k")]
    [InlineData("'No. 1:' 0")]
    [InlineData("F3")]
    public void The_formats_of_dotnet_print_as_in_dotnet(string format) => Assert.Equal(
        1234.5678.ToString(format, System.Globalization.CultureInfo.InvariantCulture) + " m",
        Q(1234.5678, "m").ToString($"{format}[~C]"));

    [Theory]
    [InlineData("garbage[~P]")]
    [InlineData(".2q[~P]")]
    [InlineData(".2ff[~P]")]
    [InlineData(".0d[~P]")]
    [InlineData("8d~P")]
    [InlineData(".f~P")]
    [InlineData("X2[~P]")]
    [InlineData("D2")]
    [InlineData("0.00~Q")]
    [InlineData("99999.2f~P")]
    [InlineData(".2f[~P")]
    [InlineData(".2f[~P].2f")]
    public void Any_other_format_is_refused(string format)
    {
        Assert.Throws<FormatException>(() => Q(1, "m").ToString(format));
        Assert.Throws<FormatException>(() => new Measurement(1, 1, "m").ToString(format));
    }

    [Theory]
    [InlineData(".2f#[~P]")]
    [InlineData(".2f[#~P]")]
    [InlineData(".02#f[~P]")]
    [InlineData("#.2f~P")]
    [InlineData("~#P.2f")]
    [InlineData("[~P].2f#")]
    [InlineData("F2#[~P]")]
    [InlineData("N#[~P]")]
    public void The_mark_for_a_prefix_may_stand_on_either_side(string format) =>
        Assert.Equal("1.23 km", Q(1234.5678, "m").ToString(format));

    [Theory]
    [InlineData(999.96, "g", ".1f", "1.0 kg")]
    [InlineData(999.94, "g", ".1f", "999.9 g")]
    [InlineData(-0.99996, "V", "*>5.3g", "***-1 V")]
    [InlineData(999_999.7, "m^2", "N0", "1 km²")]
    [InlineData(5, "mg/kg", ".2f", "5.00 mg/kg")]
    [InlineData(0.005, "mg/kg", ".0f", "5 µg/kg")]
    [InlineData(2500, "mg/(kg d)", ".1f", "2.5 g/kg/d")]
    public void The_prefix_suits_the_printed_number(double number, string unit, string format, string expected) =>
        Assert.Equal(expected, Q(number, unit).ToString($"{format}[~#P]"));

    [Theory]
    [InlineData(".1%[~L]", @"50.0\%\ \mathrm{m}")]
    [InlineData("0.0%[Lx]", @"\SI[]{50.0\%}{\meter}")]
    [InlineData("_>5.1f[~L]", @"\_\_0.5\ \mathrm{m}")]
    [InlineData("<0.0[~H]", "&lt;0.5 m")]
    [InlineData("&>4.1f[~H]", "&amp;0.5 m")]
    public void A_number_stays_text_in_markup(string format, string expected) => Assert.Equal(expected, Q(0.5, "m").ToString(format));

    [Theory]
    [InlineData("0^~P", "12 m·s⁻¹")]
    [InlineData("G^~P", "12.25 m·s⁻¹")]
    [InlineData("0^7~P", "012.250 m/s")]
    public void A_caret_centres_only_in_a_width(string format, string expected) =>
        Assert.Equal(expected, Q(12.25, "m/s").ToString(format));

    [Fact]
    public void Groups_are_those_of_the_culture() =>
        Assert.Equal("1,23,45,678 m", Q(12_345_678, "m").ToString(",.0f~P", new System.Globalization.CultureInfo("en-IN")));

#if !NET_STANDARD_BUILD // It prints a double only to a string.
    [Fact]
    public void A_python_format_allocates_nothing()
    {
        var (length, buffer) = (Q(12_345_678.9, "m"), new char[40]);

        Assert.Equal(0, AllocatedBy(() => length.TryFormat(buffer, out _, "*>+20,.2f~P", null)));
    }
#endif

    [Fact]
    public void A_width_counts_what_is_seen() => Assert.Equal(" 1.2×10<sup>3</sup> m", Q(1234, "m").ToString("8.1e~H"));
}
