using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Units.Caching;
using Units.Formatting;
using Units.Serialization;

namespace Units;

/// <summary>A series of numbers in one unit.</summary>
/// <remarks>
/// It wraps the caller's memory without copying and never writes to it, so it shows any change that the caller makes.
/// Slices, and conversions that change no number, share that memory too. Equality is by reference. In a series that comes
/// from a variable with a fill value or a valid range, NaN marks a gap, which the sum, mean, least and greatest leave out.
/// </remarks>
/// <example>
/// <code>
/// var temperatures = new QuantityArray([32, 50, 68], "°F").To("°C");
/// Console.WriteLine(temperatures); // [°C] 0.0 10.0 20.0
/// Console.WriteLine($"{temperatures.Mean():~P}"); // 10 °C
/// </code>
/// </example>
[DebuggerDisplay("{DebuggerText,nq}")]
[JsonConverter(typeof(QuantityArrayJsonConverter))]
[TypeConverter(typeof(QuantityArrayTypeConverter))]
[SuppressMessage("Naming", "CA1711", Justification = "It is an array of quantities.")]
public sealed partial class QuantityArray : IReadOnlyList<Quantity>
{
    // This and the unit are set again only by an XML serializer, on a series that it has just created.
    private ReadOnlyMemory<double> _values;

    /// <summary>Wraps an array.</summary>
    /// <param name="values">The numbers, which are not copied.</param>
    /// <param name="unit">The unit of them all. With <see cref="Unit.None"/> they are bare.</param>
    public QuantityArray(double[] values, Unit unit)
        : this(new ReadOnlyMemory<double>(values ?? throw new ArgumentNullException(nameof(values))), unit)
    {
    }

    /// <summary>Wraps an array, reading the unit with the default registry.</summary>
    /// <param name="values">The numbers, which are not copied.</param>
    /// <param name="unit">Unit text, such as <c>km/h</c>.</param>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public QuantityArray(double[] values, string unit)
        : this(values, Unit.Parse(unit))
    {
    }

    /// <summary>Wraps a block of memory.</summary>
    /// <param name="values">The numbers, which are not copied.</param>
    /// <param name="unit">The unit of them all. With <see cref="Unit.None"/> they are bare.</param>
    public QuantityArray(ReadOnlyMemory<double> values, Unit unit)
    {
        _values = values;
        Unit = Unit.NotNull(unit);
    }

    /// <summary>The unit of every element; <see cref="Unit.None"/> for bare numbers.</summary>
    public Unit Unit { get; private set; }

    /// <summary>Whether the numbers have no unit at all.</summary>
    public bool IsBare => Unit.IsNone;

    /// <summary>The number of elements.</summary>
    public int Length => _values.Length;

    /// <summary>The numbers, in <see cref="Unit"/>.</summary>
    public ReadOnlySpan<double> Values => _values.Span;

    int IReadOnlyCollection<Quantity>.Count => Length;

    internal ReadOnlyMemory<double> Memory => _values;

    /// <summary>Whether NaN marks a value that is known to be missing, and not a calculation that failed.</summary>
    internal bool HasGaps { get; private init; }

    private string DebuggerText => ToString();

    /// <summary>One element, with its unit.</summary>
    /// <param name="index">Its position, from zero.</param>
    /// <exception cref="IndexOutOfRangeException">There is no such element.</exception>
    public Quantity this[int index] => new(Values[index], Unit);

    /// <summary>Wraps an array as bare numbers, so that a method can return them and have its unit attached.</summary>
    /// <param name="values">The numbers, which are not copied, or null.</param>
    /// <returns>The series, or null for null.</returns>
    [return: NotNullIfNotNull(nameof(values))]
    public static implicit operator QuantityArray?(double[]? values) => values is null ? null : new(values, Unit.None);

    /// <summary>Takes a part of the series. It also serves ranges such as <c>[1..^1]</c>.</summary>
    /// <param name="start">The position of the first element.</param>
    /// <param name="length">The number of elements.</param>
    /// <returns>A series over the same memory.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The part is not within the series.</exception>
    public QuantityArray Slice(int start, int length) => WithNumbers(_values.Slice(start, length), Unit);

    /// <summary>Converts to another unit.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <returns>A series with bit for bit the numbers that converting each quantity gives.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public QuantityArray To(Unit unit)
    {
        if (ReferenceEquals(Unit, Unit.NotNull(unit)))
        {
            return this;
        }

        var conversion = ConversionCache.Between(Unit, unit);
        if (conversion.IsIdentity)
        {
            return WithUnit(unit);
        }

        var converted = GC.AllocateUninitializedArray<double>(Length);
        conversion.Apply(Values, converted);
        return WithNumbers(converted, unit);
    }

    /// <inheritdoc cref="To(Unit)"/>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public QuantityArray To(string unit) => To(Unit.Registry.ParseUnit(unit));

    /// <summary>Converts to another unit, by the rules of a context where no direct conversion exists.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <param name="context">The rules, such as those that turn a wavelength into a frequency.</param>
    /// <returns>The corresponding series in that unit.</returns>
    /// <exception cref="DimensionalityError">No chain of rules leads to the unit.</exception>
    public QuantityArray To(Unit unit, UnitContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        if (context.FindDirect(Unit, Unit.NotNull(unit)) is not null)
        {
            return To(unit);
        }

        var route = context.Route(Unit, unit);
        var converted = GC.AllocateUninitializedArray<double>(Length);
        route.Apply(Values, converted);
        return WithNumbers(converted, unit);
    }

    /// <summary>Converts to another unit, by the rules of a named context where no direct conversion exists.</summary>
    /// <param name="unit">Unit text, which is read by the registry of this series' unit.</param>
    /// <param name="context">Text for <see cref="UnitRegistry.GetContext"/>, such as <c>spectroscopy</c>.</param>
    /// <returns>The corresponding series in that unit.</returns>
    /// <exception cref="DimensionalityError">No chain of rules leads to the unit.</exception>
    /// <exception cref="UnitError">The unit cannot be read, or the context is unknown.</exception>
    public QuantityArray To(string unit, string context) =>
        To(Unit.Registry.ParseUnit(unit), Unit.Registry.GetContext(context));

    /// <summary>Writes the numbers in another unit, allocating nothing.</summary>
    /// <param name="destination">Where they go. After an error it is as it was.</param>
    /// <param name="unit">The unit that they are wanted in.</param>
    /// <exception cref="ArgumentException">The destination is too short, or overlaps this series.</exception>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public void CopyTo(Span<double> destination, Unit unit)
    {
        var conversion = ConversionCache.Between(Unit, Unit.NotNull(unit));
        if (destination.Length < Length || Values.Overlaps(destination[..Length]))
        {
            throw new ArgumentException(
                $"The destination must hold at least {Length} numbers and must not overlap the series itself.",
                nameof(destination));
        }

        conversion.Apply(Values, destination);
    }

    /// <summary>Prints the unit in brackets, then as many values from both ends as fit.</summary>
    /// <param name="maxWidth">The most characters to use. The unit is kept even where it is longer.</param>
    /// <returns>Text such as <c>[N] 7.1 5.4 ... 15.3</c>.</returns>
    public string ToInlineString(int maxWidth) => InlineText.Write(this, maxWidth);

    /// <summary>Prints a summary of the series.</summary>
    /// <returns>The text of <see cref="ToInlineString"/> in 80 columns.</returns>
    public override string ToString() => ToInlineString(InlineText.DefaultWidth);

    /// <inheritdoc/>
    public IEnumerator<Quantity> GetEnumerator()
    {
        for (var i = 0; i < Length; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same numbers, unconverted, under another unit.</summary>
    internal QuantityArray WithUnit(Unit unit) => WithNumbers(_values, unit);

    /// <summary>Numbers that were taken or computed from these, so that a gap is still one.</summary>
    internal QuantityArray WithNumbers(ReadOnlyMemory<double> values, Unit unit) => new(values, unit) { HasGaps = HasGaps };

    /// <summary>The same series, in which NaN marks a gap.</summary>
    internal QuantityArray WithGaps() => HasGaps ? this : new(_values, Unit) { HasGaps = true };
}
