using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Units.Arithmetic;
using Units.Caching;
using Units.Formatting;
using Units.Serialization;
using Units.Text;

namespace Units;

/// <summary>A quantity with a standard uncertainty, such as (20.0 ± 0.5) m.</summary>
/// <remarks>
/// Immutable. The default value is an exact bare zero. Arithmetic is to first order and takes its operands as
/// independent, so <c>x - x</c> has an uncertainty; write a square as <c>x.Pow(2)</c>, not <c>x * x</c>.
/// </remarks>
/// <example>
/// <code>
/// var length = Measurement.Parse("20.0(3) m") + new Measurement(10, 0.4, "m");
/// Console.WriteLine($"{length:.1f~P}"); // (30.0 ± 0.5) m
/// </code>
/// </example>
[DebuggerDisplay("{DebuggerText,nq}")]
[JsonConverter(typeof(MeasurementJsonConverter))]
[TypeConverter(typeof(MeasurementTypeConverter))]
public readonly partial struct Measurement : IEquatable<Measurement>, IFormattable
{
    private const double RoundingOfSlopes = 1e-14;

    /// <summary>The standard uncertainty, in steps of the value's unit.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal readonly double Sigma;

    /// <summary>Creates a measurement from two quantities.</summary>
    /// <param name="value">The best estimate.</param>
    /// <param name="uncertainty">
    /// The standard uncertainty. A bare one is in the value's unit, and °C counts as Δ°C. A percentage is a share of the
    /// value, unless that is a percentage or a plain number.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The uncertainty is negative.</exception>
    /// <exception cref="DimensionalityError">The uncertainty does not convert to the value's unit.</exception>
    public Measurement(Quantity value, Quantity uncertainty)
    {
        if (uncertainty.Magnitude < 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(uncertainty), uncertainty.Magnitude, "An uncertainty cannot be negative.");
        }

        Value = value;
        Sigma = Uncertainties.InStepsOf(value, uncertainty) ?? throw new DimensionalityError(
            uncertainty.Unit, value.Unit, Uncertainties.DescribeMisfit(value.Unit, uncertainty.Unit));
    }

    /// <summary>Creates a measurement from two numbers in one unit.</summary>
    /// <param name="magnitude">The best estimate.</param>
    /// <param name="uncertainty">The standard uncertainty.</param>
    /// <param name="unit">The unit of both.</param>
    /// <exception cref="ArgumentOutOfRangeException">The uncertainty is negative.</exception>
    public Measurement(double magnitude, double uncertainty, Unit unit)
        : this(new Quantity(magnitude, unit), uncertainty)
    {
    }

    /// <inheritdoc cref="Measurement(double, double, Unit)"/>
    /// <exception cref="UnitError">The default registry cannot read the unit.</exception>
    public Measurement(double magnitude, double uncertainty, string unit)
        : this(new Quantity(magnitude, unit), uncertainty)
    {
    }

    /// <summary>The best estimate.</summary>
    public Quantity Value { get; }

    /// <summary>The standard uncertainty. For an offset unit it is in the delta twin.</summary>
    public Quantity Uncertainty => new(Sigma, Points.DeltaOf(Unit));

    /// <summary>The unit of the value.</summary>
    public Unit Unit => Value.Unit;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private string DebuggerText => UnitFormatter.Fixed.Format(this, "~P", null);

    /// <summary>Takes a quantity as a measurement.</summary>
    /// <param name="exact">The quantity.</param>
    /// <returns>A measurement with no uncertainty.</returns>
    public static implicit operator Measurement(Quantity exact) => new(exact, 0);

    /// <summary>Takes a number as a measurement.</summary>
    /// <param name="exact">The number.</param>
    /// <returns>A bare measurement with no uncertainty.</returns>
    public static implicit operator Measurement(double exact) => new(exact, 0);

    /// <summary>Tests whether two measurements are the same.</summary>
    /// <param name="left">One measurement.</param>
    /// <param name="right">The other, in any unit.</param>
    /// <returns>True if the values and the uncertainties are equal.</returns>
    public static bool operator ==(Measurement left, Measurement right) => left.Equals(right);

    /// <summary>Tests whether two measurements differ.</summary>
    /// <param name="left">One measurement.</param>
    /// <param name="right">The other, in any unit.</param>
    /// <returns>True if the values or the uncertainties differ.</returns>
    public static bool operator !=(Measurement left, Measurement right) => !left.Equals(right);

    /// <summary>Reads a measurement whose numbers are written in the invariant culture.</summary>
    /// <param name="s">Text such as <c>(20.0 ± 0.5) m</c>, <c>20.0 +/- 0.5 m</c> or <c>20.0(5) m</c>.</param>
    /// <returns>The measurement.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public static Measurement Parse(string s) => Parse(s, null);

    /// <summary>Reads a measurement whose numbers are written in a culture.</summary>
    /// <param name="s">Text such as <c>(20.0 ± 0.5) m</c>, <c>20.0 +/- 0.5 m</c> or <c>20.0(5) m</c>.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <returns>The measurement.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public static Measurement Parse(string s, IFormatProvider? provider) =>
        UnitRegistry.Default.ParseMeasurement(s, provider);

    /// <summary>Reads a measurement whose numbers are written in the invariant culture, without throwing.</summary>
    /// <param name="s">Text such as <c>20.0(5) m</c>.</param>
    /// <param name="result">The measurement, if the text is one.</param>
    /// <returns>False exactly where <c>Parse</c> would throw.</returns>
    public static bool TryParse([NotNullWhen(true)] string? s, out Measurement result) => TryParse(s, null, out result);

    /// <summary>Reads a measurement whose numbers are written in a culture, without throwing.</summary>
    /// <param name="s">Text such as <c>20.0(5) m</c>.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <param name="result">The measurement, if the text is one.</param>
    /// <returns>False exactly where <c>Parse</c> would throw.</returns>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Measurement result) =>
        MeasurementParser.Read(s ?? "", provider, UnitRegistry.Default, out result) is null;

    /// <summary>Converts to another unit. An offset moves the value and not the uncertainty.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <returns>The same measurement in that unit.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public Measurement To(Unit unit)
    {
        // A plain factor is applied exactly, where multiplying by the slope would round twice.
        var conversion = ConversionCache.Between(Unit, Unit.NotNull(unit));
        var sigma = conversion.IsLinear ? conversion.Apply(Sigma) : Sigma * Math.Abs(conversion.Slope(Value.Magnitude));
        return new(Value.To(unit), sigma);
    }

    /// <inheritdoc cref="To(Unit)"/>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public Measurement To(string unit) => To(Unit.Registry.ParseUnit(unit));

    /// <summary>Tests whether this measurement and another are the same.</summary>
    /// <param name="other">The other measurement, in any unit.</param>
    /// <returns>True if the values and the uncertainties are equal.</returns>
    public bool Equals(Measurement other)
    {
        if (!Value.Equals(other.Value))
        {
            return false;
        }

        if (Unit == other.Unit)
        {
            return Sigma.Equals(other.Sigma);
        }

        // A step on a logarithmic scale has no fixed size, but has one at the value.
        return !Unit.IsLogarithmic && !other.Unit.IsLogarithmic
            ? Uncertainty.Equals(other.Uncertainty)
            : To(Unit.Base).Uncertainty.IsClose(other.To(other.Unit.Base).Uncertainty, RoundingOfSlopes);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Measurement other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <summary>Prints the measurement in its registry's default format.</summary>
    /// <returns>Text such as <c>(20.0 +/- 0.5) meter</c>.</returns>
    public override string ToString() => ToString(null, null);

    /// <summary>Prints the measurement in a format.</summary>
    /// <param name="format">Any format of a quantity, or the number format <c>S</c> or <c>S2</c> for <c>20.0(5)</c>.</param>
    /// <returns>Text such as <c>(20.0 ± 0.5) m</c>.</returns>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>Prints the measurement in a format and a culture.</summary>
    /// <param name="format">Any format of a quantity, or the number format <c>S</c> or <c>S2</c> for <c>20.0(5)</c>.</param>
    /// <param name="formatProvider">The culture, or null for <see cref="UnitFormatter.Culture"/>.</param>
    /// <returns>Text such as <c>(20.0 ± 0.5) m</c>.</returns>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        Unit.Registry.Formatter.Format(this, format, formatProvider);

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        SpanText.TryCopy(Unit.Registry.Formatter.Format(this, format, provider), destination, out charsWritten);

    /// <summary>Converts by the rules of a context, whose slope at the value scales the uncertainty.</summary>
    /// <exception cref="DimensionalityError">No chain of rules leads to the unit.</exception>
    internal Measurement To(Unit unit, UnitContext context)
    {
        // A rule is any function, so its slope is taken between two points. This step balances the error of the
        // rule's curvature against that of rounding, and leaves about ten digits right.
        const double RelativeStep = 6e-6;

        var route = context.Route(Unit, unit);
        var value = Value.Magnitude;
        if (Sigma == 0)
        {
            return new(route.Apply(value), 0, unit);
        }

        var step = RelativeStep * Math.Max(Math.Abs(value), Sigma);
        var slope = (route.Apply(value + step) - route.Apply(value - step)) / (2 * step);
        return new(route.Apply(value), Sigma * Math.Abs(slope), unit);
    }
}
