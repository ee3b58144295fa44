using System.ComponentModel;
using System.Globalization;

namespace Units.Serialization;

/// <summary>Converts to and from text for configuration binding, model binding, designers and serializers.</summary>
/// <remarks>The text that it writes reads back.</remarks>
internal abstract class TextConverter<T> : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value)
    {
        try
        {
            return value is string text ? Read(text, culture) : base.ConvertFrom(context, culture, value);
        }
        catch (UnitError error)
        {
            // Binders report a FormatException as bad input, and anything else as a failure of the server.
            throw new FormatException(error.Message, error);
        }
    }

    public override object? ConvertTo(
        ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType)
    {
        if (destinationType == typeof(string) && value is T typed)
        {
            return Write(typed, culture);
        }

        return base.ConvertTo(context, culture, value, destinationType);
    }

    protected abstract T Read(string text, CultureInfo? culture);

    protected abstract string Write(T value, CultureInfo? culture);
}

internal sealed class UnitTypeConverter : TextConverter<Unit>
{
    protected override Unit Read(string text, CultureInfo? culture) => StoredText.ReadUnit(text, UnitRegistry.Default);

    protected override string Write(Unit value, CultureInfo? culture) => StoredText.Alone(value);
}

internal sealed class DimensionTypeConverter : TextConverter<Dimension>
{
    protected override Dimension Read(string text, CultureInfo? culture) => Dimension.Parse(text);

    protected override string Write(Dimension value, CultureInfo? culture) => value.ToString();
}

internal sealed class QuantityTypeConverter : TextConverter<Quantity>
{
    protected override Quantity Read(string text, CultureInfo? culture) => Quantity.Parse(text, culture);

    protected override string Write(Quantity value, CultureInfo? culture) => StoredText.Of(value, culture);
}

internal sealed class MeasurementTypeConverter : TextConverter<Measurement>
{
    protected override Measurement Read(string text, CultureInfo? culture) => Measurement.Parse(text, culture);

    protected override string Write(Measurement value, CultureInfo? culture) => StoredText.Of(value, culture);
}

internal sealed class QuantityArrayTypeConverter : TextConverter<QuantityArray>
{
    protected override QuantityArray Read(string text, CultureInfo? culture) => SeriesText.Read(text, culture);

    protected override string Write(QuantityArray value, CultureInfo? culture) => SeriesText.Write(value, culture);
}
