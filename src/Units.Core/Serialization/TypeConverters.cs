using System.ComponentModel;
using System.Globalization;

namespace Units.Serialization;

/// <summary>Converts to and from text for configuration binding, model binding and designers.</summary>
/// <remarks>The text that it writes reads back.</remarks>
internal abstract class TextConverter<T> : TypeConverter
    where T : IParsable<T>
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value)
    {
        try
        {
            return value is string text ? T.Parse(text, culture) : base.ConvertFrom(context, culture, value);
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

    protected abstract string Write(T value, CultureInfo? culture);
}

internal sealed class UnitTypeConverter : TextConverter<Unit>
{
    protected override string Write(Unit value, CultureInfo? culture) => StoredText.Of(value) ?? "";
}

internal sealed class QuantityTypeConverter : TextConverter<Quantity>
{
    protected override string Write(Quantity value, CultureInfo? culture) => StoredText.Of(value, culture);
}

internal sealed class MeasurementTypeConverter : TextConverter<Measurement>
{
    protected override string Write(Measurement value, CultureInfo? culture) => StoredText.Of(value, culture);
}
