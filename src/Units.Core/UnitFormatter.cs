using System.Globalization;
using Units.Formatting;
using NamedFormat = System.Func<System.Collections.Generic.IReadOnlyList<Units.UnitFactor>, Units.FormatOptions, string>;

namespace Units;

/// <summary>Turns units, quantities and measurements into text. A <see cref="UnitRegistry"/> holds one.</summary>
/// <remarks>
/// Set its defaults, register named formats, or override one part. It is safe to use from several threads at once.
/// </remarks>
/// <example>
/// <code>
/// var registry = new UnitRegistry();
/// registry.Formatter.DefaultFormat = ".1f~P";
/// Console.WriteLine(registry.ParseQuantity("9.80665 m/s^2")); // 9.8 m/s²
/// </code>
/// </example>
public class UnitFormatter
{
    private readonly Lock _changing = new();
    private readonly FormatOptionsCache _options;
    private volatile FormatterSettings _settings = new();

    /// <summary>Creates a formatter with the built-in formats.</summary>
    public UnitFormatter()
    {
        _options = new(this);
        Register("D", Notation.Default.Write);
        Register("P", Notation.Pretty.Write);
        Register("C", Notation.Compact.Write);
        Register("H", Notation.Html.Write);
        Register("L", Notation.Latex.Write);
        Register("Lx", SiunitxFormat.Write);
        Register(CfFormat.Name, CfFormat.Write);
    }

    /// <summary>Fills in the number part or the unit part where a format leaves it out. Empty means <c>D</c>.</summary>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public string DefaultFormat
    {
        get => _settings.DefaultFormat;
        set
        {
            ArgumentNullException.ThrowIfNull(value);

            // Read only so that a bad format fails here, and not in some later ToString.
            FormatReader.Read(value, new(this), _settings.Formats.Keys);
            Change(settings => settings with { DefaultFormat = value });
        }
    }

    /// <summary>The culture where a call gives none. It starts as the invariant one, whatever the thread's is.</summary>
    public CultureInfo Culture
    {
        get => _settings.Culture;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            Change(settings => settings with { Culture = value });
        }
    }

    /// <summary>The order of a unit's factors.</summary>
    public FactorOrder FactorOrder
    {
        get => _settings.Order;
        set => Change(settings => settings with { Order = value });
    }

    /// <summary>A formatter that no user can change, for stored text and the debugger.</summary>
    internal static UnitFormatter Fixed { get; } = new();

    /// <summary>Adds a named unit format.</summary>
    /// <param name="name">One or more ASCII letters.</param>
    /// <param name="format">Prints a unit's factors, which come in the formatter's order. A plain ratio has none.</param>
    /// <exception cref="ArgumentException">The name is taken, is not made of letters, or is a number format.</exception>
    public void Register(string name, NamedFormat format)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(format);
        var isNumberFormat = name.Length == 1 && "EeFfGgNnRrS".Contains(name[0]);
        if (isNumberFormat || !name.All(char.IsAsciiLetter))
        {
            throw new ArgumentException(
                $"'{name}' cannot name a format. Use letters, and not a number format such as F or G.", nameof(name));
        }

        Change(settings => settings.Formats.ContainsKey(name)
            ? throw new ArgumentException($"The format '{name}' is already registered. Choose another name.", nameof(name))
            : settings with { Formats = settings.Formats.Add(name, format) });
    }

    /// <summary>Prints the number of a quantity, or either number of a measurement.</summary>
    /// <param name="value">The number.</param>
    /// <param name="options">What the format string and the culture ask for.</param>
    /// <returns>The text of the number alone.</returns>
    /// <exception cref="FormatException">The options name an unknown number format.</exception>
    public virtual string FormatNumber(double value, FormatOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return NumberText.IsValid(options.NumberFormat)
            ? NumberText.Write(value, options)
            : throw FormatReader.Unknown(options.NumberFormat, _settings.Formats.Keys);
    }

    /// <summary>Prints a unit, alone or as part of a quantity or a measurement.</summary>
    /// <param name="unit">The unit.</param>
    /// <param name="options">What the format string and the culture ask for.</param>
    /// <returns>The text of the unit, which is empty for <see cref="Unit.None"/>.</returns>
    /// <exception cref="FormatException">The options name an unknown unit format.</exception>
    public virtual string FormatUnit(Unit unit, FormatOptions options)
    {
        ArgumentNullException.ThrowIfNull(unit);
        ArgumentNullException.ThrowIfNull(options);
        if (unit.IsNone)
        {
            return "";
        }

        var format = Find(options.UnitFormat);
        return format(PrintedFactors.Of(unit, FactorOrder, Language.Of(options.Culture)), options);
    }

    /// <summary>Prints a quantity from <see cref="FormatNumber"/> and <see cref="FormatUnit"/>.</summary>
    /// <param name="quantity">The quantity, which has its best prefix already if the format asks for one.</param>
    /// <param name="options">What the format string and the culture ask for.</param>
    /// <returns>The number and the unit, joined.</returns>
    public virtual string FormatQuantity(Quantity quantity, FormatOptions options) =>
        WithUnit(FormatNumber(quantity.Magnitude, options), quantity, options);

    /// <summary>Prints a measurement from <see cref="FormatNumber"/> and <see cref="FormatUnit"/>.</summary>
    /// <param name="measurement">The measurement, which has its best prefix already if the format asks for one.</param>
    /// <param name="options">What the format string and the culture ask for.</param>
    /// <returns>The value, the uncertainty and the unit, joined.</returns>
    public virtual string FormatMeasurement(Measurement measurement, FormatOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var numbers = MeasurementText.Write(measurement, options);

        // Choosing a plural prints the value alone, which a concise format cannot do.
        var unitOptions = NumberText.IsConcise(options.NumberFormat) ? options with { NumberFormat = "" } : options;
        return WithUnit(numbers, measurement.Value, unitOptions);
    }

    /// <exception cref="FormatException">No unit format has the name.</exception>
    internal NamedFormat Find(string name) =>
        _settings.Formats.GetValueOrDefault(name) ?? throw FormatReader.Unknown(name, _settings.Formats.Keys);

    internal string Format(Unit unit, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        FormatUnit(unit, ReadOptions(format, provider));

    internal string Format(Measurement measurement, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        var options = ReadOptions(format, provider);
        var shown = options.Compact ? measurement.To(CompactUnit(measurement.Value, options)) : measurement;
        return FormatMeasurement(shown, options);
    }

    internal string Format(Quantity quantity, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        var options = ReadOptions(format, provider);
        var shown = Prepare(quantity, options);
        Span<char> buffer = stackalloc char[128];
        return TryFormatDirectly(shown, options, buffer, out var length)
            ? buffer[..length].ToString()
            : FormatQuantity(shown, options);
    }

    internal bool TryFormat(
        Quantity quantity, Span<char> destination, out int written, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        var options = ReadOptions(format, provider);
        var shown = Prepare(quantity, options);
        return TryFormatDirectly(shown, options, destination, out written)
            || SpanText.TryCopy(FormatQuantity(shown, options), destination, out written);
    }

    /// <summary>The quantity as it is to be shown.</summary>
    /// <exception cref="FormatException">The options are for a measurement.</exception>
    private static Quantity Prepare(Quantity quantity, FormatOptions options)
    {
        if (NumberText.IsConcise(options.NumberFormat))
        {
            throw new FormatException(
                $"The number format '{options.NumberFormat}' prints an uncertainty, so it needs a Measurement.");
        }

        return options.Compact ? quantity.To(CompactUnit(quantity, options)) : quantity;
    }

    /// <summary>The prefix follows the rounding: to one decimal, 999.96 g is 1.0 kg.</summary>
    private static Unit CompactUnit(Quantity quantity, FormatOptions options)
    {
        var compact = quantity.ToCompact();
        var printed = NumberText.AsPrinted(compact.Magnitude, options);
        return Math.Abs(printed) > Math.Abs(compact.Magnitude) ? (printed * compact.Unit).ToCompact().Unit : compact.Unit;
    }

    /// <summary>Writes with no allocation. It is false if the unit's text cannot be remembered, or does not fit.</summary>
    private static bool TryFormatDirectly(Quantity quantity, FormatOptions options, Span<char> destination, out int length)
    {
        length = 0;
        if (SuffixCache.Find(quantity.Unit, options) is not { } suffix)
        {
            return false;
        }

        var text = new SpanText(destination);
        var numberFits = NumberText.TryWrite(quantity.Magnitude, options, ref text);
        text.Append(suffix);
        length = text.Length;
        return numberFits && !text.Overflowed;
    }

    private string WithUnit(string number, Quantity quantity, FormatOptions options)
    {
        var unitText = FormatUnit(quantity.Unit, QuantityText.Counting(quantity.Magnitude, options));
        return QuantityText.Join(number, quantity.Unit, unitText, options);
    }

    private FormatOptions ReadOptions(ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        // Read once, since another thread may change the settings meanwhile.
        var settings = _settings;
        return _options.Read(format, provider ?? settings.Culture, settings);
    }

    private void Change(Func<FormatterSettings, FormatterSettings> change)
    {
        lock (_changing)
        {
            _settings = change(_settings);
        }
    }
}
