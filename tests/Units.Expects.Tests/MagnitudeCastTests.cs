using System.Globalization;

namespace Units.Tests;

/// <summary>The conversions to and from text that object mappers use.</summary>
public class MagnitudeCastTests
{
    [Fact]
    public void A_cast_to_text_has_the_unit_though_printing_has_none()
    {
        var bore = InMillimeters(Q(2, "cm"));

        Assert.Equal("20 mm", (string)bore);
        Assert.Equal("20", bore.ToString());
    }

    [Fact]
    public void A_magnitude_from_text_is_converted_by_the_next_check() =>
        Assert.Equal(15, InMillimeters((Magnitude)"1.5 cm").Value);

    [Fact]
    public void The_casts_ignore_the_culture_of_the_thread()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("de-DE");
        try
        {
            Assert.Equal("1.5 cm", (string)(Magnitude)"1.5 cm");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Expects("mm")]
    private static Magnitude InMillimeters(Magnitude length) => length;
}
