using System.Globalization;

namespace Units.Serialization;

internal sealed class MagnitudeTypeConverter : TextConverter<Magnitude>
{
    protected override Magnitude Read(string text, CultureInfo? culture) => Quantity.Parse(text, culture);

    protected override string Write(Magnitude value, CultureInfo? culture) => StoredText.Of(value.WithUnit, culture);
}

internal sealed class MagnitudesTypeConverter : TextConverter<Magnitudes>
{
    protected override Magnitudes Read(string text, CultureInfo? culture) => SeriesText.Read(text, culture);

    protected override string Write(Magnitudes value, CultureInfo? culture) => SeriesText.Write(value.WithUnit, culture);
}
