using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Units.Caching;
using Units.Serialization;
using Units.Simplification;

namespace Units;

/// <summary>A number with a unit, such as 3 km.</summary>
/// <remarks>
/// Immutable. The default value is a bare zero. 1 km equals 1000 m, and both hash alike. It has no conversion to
/// <see cref="double"/>: say which unit you want with <see cref="In(string)"/>.
/// </remarks>
/// <example>
/// <code>
/// var speed = new Quantity(36, "km") / Quantity.Parse("2 h");
/// Console.WriteLine(speed.In("m/s")); // 5
/// Console.WriteLine($"{speed:.1f~P}"); // 18.0 km/h
/// </code>
/// </example>
[DebuggerDisplay("{DebuggerText,nq}")]
[JsonConverter(typeof(QuantityJsonConverter))]
[TypeConverter(typeof(QuantityTypeConverter))]
public readonly partial struct Quantity
{
    /// <summary>The unit, or null for a bare number, so that the default value is one.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal readonly Unit? UnitOrNull;

    /// <summary>Creates a quantity.</summary>
    /// <param name="magnitude">The number.</param>
    /// <param name="unit">The unit. With <see cref="Unit.None"/> the quantity is a bare number.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity(double magnitude, Unit unit)
        : this(Unit.NotNull(unit).IsNone ? null : unit, magnitude)
    {
    }

    /// <summary>Creates a quantity, reading the unit with the default registry.</summary>
    /// <param name="magnitude">The number.</param>
    /// <param name="unit">Unit text, such as <c>km/h</c>.</param>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quantity(double magnitude, string unit)
        : this(Unit.Parse(unit), magnitude)
    {
    }

    /// <summary>Creates a quantity with no check. The unit is never <see cref="Unit.None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Quantity(Unit? unitOrNull, double magnitude)
    {
        Magnitude = magnitude;
        UnitOrNull = unitOrNull;
    }

    /// <summary>The number, in <see cref="Unit"/>.</summary>
    public double Magnitude { get; }

    /// <summary>The unit; <see cref="Unit.None"/> for a bare number.</summary>
    public Unit Unit => UnitOrNull ?? Unit.None;

    /// <summary>Whether this is a number with no unit at all, unlike a dimensionless quantity such as 2 m/m.</summary>
    public bool IsBare => UnitOrNull is null;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private string DebuggerText => UnitFormatter.Fixed.Format(this, "~P", null);

    /// <summary>Takes a number as a quantity.</summary>
    /// <param name="value">The number.</param>
    /// <returns>A bare number.</returns>
    public static implicit operator Quantity(double value) => new(null, value);

    /// <summary>Takes a duration as a quantity.</summary>
    /// <param name="duration">The duration.</param>
    /// <returns>The duration in seconds.</returns>
    public static implicit operator Quantity(TimeSpan duration) => new(duration.TotalSeconds, "second");

    /// <inheritdoc cref="ToTimeSpan"/>
    /// <param name="quantity">A time.</param>
    public static explicit operator TimeSpan(Quantity quantity) => quantity.ToTimeSpan();

    /// <summary>Takes the number out, in a unit of your choice.</summary>
    /// <param name="unit">The unit that the number is wanted in.</param>
    /// <returns>The double nearest to the exact result.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double In(Unit unit) =>
        ReferenceEquals(UnitOrNull, Unit.NotNull(unit)) ? Magnitude : ConversionCache.Between(Unit, unit).Apply(Magnitude);

    /// <summary>Takes the number out, in a unit of your choice.</summary>
    /// <param name="unit">Unit text, which is read by the registry of this quantity's unit.</param>
    /// <returns>The double nearest to the exact result.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public double In(string unit) => In(Unit.Registry.ParseUnit(unit));

    /// <summary>Converts to another unit.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <returns>The same quantity in that unit.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public Quantity To(Unit unit) => new(In(unit), unit);

    /// <summary>Converts to another unit.</summary>
    /// <param name="unit">Unit text, which is read by the registry of this quantity's unit.</param>
    /// <returns>The same quantity in that unit.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public Quantity To(string unit) => To(Unit.Registry.ParseUnit(unit));

    /// <summary>Converts to another unit, by the rules of a context where no direct conversion exists.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <param name="context">The rules, such as those that turn a wavelength into a frequency.</param>
    /// <returns>The corresponding quantity in that unit.</returns>
    /// <exception cref="DimensionalityError">No chain of rules leads to the unit.</exception>
    public Quantity To(Unit unit, UnitContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return new(context.Route(Unit, Unit.NotNull(unit)).Apply(Magnitude), unit);
    }

    /// <inheritdoc cref="To(Unit, UnitContext)"/>
    public Quantity To(string unit, UnitContext context) => To(Unit.Registry.ParseUnit(unit), context);

    /// <summary>Converts to another unit, by the rules of a named context where no direct conversion exists.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <param name="context">Text for <see cref="UnitRegistry.GetContext"/>, such as <c>spectroscopy</c>.</param>
    /// <returns>The corresponding quantity in that unit.</returns>
    /// <exception cref="DimensionalityError">No chain of rules leads to the unit.</exception>
    /// <exception cref="UnitError">The context is unknown.</exception>
    public Quantity To(Unit unit, string context) => To(unit, Unit.Registry.GetContext(context));

    /// <inheritdoc cref="To(Unit, string)"/>
    public Quantity To(string unit, string context) => To(Unit.Registry.ParseUnit(unit), context);

    /// <summary>Converts to SI base units, radians, bits and the base units that users defined.</summary>
    /// <returns>The same quantity in those units. A bare number stays bare.</returns>
    public Quantity ToBaseUnits() => IsBare ? this : To(Unit.Base);

    /// <summary>Merges the factors that measure one thing: km·m becomes km², and km/m a plain ratio.</summary>
    /// <returns>The same quantity in the merged unit.</returns>
    public Quantity ToReducedUnits() => To(Reduction.Reduce(Unit));

    /// <summary>Chooses the SI prefix that suits the size: 12500 m becomes 12.5 km.</summary>
    /// <returns>The same quantity with that prefix. A unit that is not metric stays as it is.</returns>
    public Quantity ToCompact() => To(Compaction.UnitFor(this));

    /// <summary>Converts to the simplest product of the units that you prefer.</summary>
    /// <param name="units">The units, with the most wanted first. SI base units fill in where they make no product.</param>
    /// <returns>The same quantity in that product. A bare number stays bare.</returns>
    public Quantity ToPreferred(params Unit[] units)
    {
        ArgumentNullException.ThrowIfNull(units);
        return IsBare ? this : To(PreferredUnits.For(Unit, units));
    }

    /// <inheritdoc cref="ToPreferred(Unit[])"/>
    /// <exception cref="UnitError">A unit cannot be read.</exception>
    public Quantity ToPreferred(params string[] units) => ToPreferred(Array.ConvertAll(units, Unit.Registry.ParseUnit));

    /// <summary>Writes the unit more simply: 6 Wh / 2 W is 3 h, and kg·m/s² is N.</summary>
    /// <remarks>
    /// It gives no unit a kind or takes one away, so 1/s does not become Hz. What may be a torque, as N·m and kg·m²/s²
    /// may, does not become an energy.
    /// </remarks>
    /// <returns>An equal quantity.</returns>
    public Quantity Simplify() => IsBare ? this : To(SimplerUnits.For(Unit));

    /// <summary>Converts to the units of a system, for showing a result.</summary>
    /// <param name="system">The system, such as <see cref="UnitSystem.US"/>.</param>
    /// <returns>An equal quantity, in the unit that <see cref="UnitSystem.UnitFor"/> gives.</returns>
    public Quantity To(UnitSystem system)
    {
        ArgumentNullException.ThrowIfNull(system);
        return To(system.UnitFor(Unit));
    }

    /// <summary>Converts a time to a <see cref="TimeSpan"/>.</summary>
    /// <returns>The duration, to the nearest tick.</returns>
    /// <exception cref="DimensionalityError">The quantity is not a time.</exception>
    /// <exception cref="OverflowException">It is NaN, or too long for a <see cref="TimeSpan"/>.</exception>
    public TimeSpan ToTimeSpan()
    {
        // NaN compares false, so it does not fit.
        var fits = Math.Abs(In("second")) <= TimeSpan.MaxValue.TotalSeconds;
        if (!fits)
        {
            throw new OverflowException(
                $"{DebuggerText} does not fit a TimeSpan, which holds about ±29,000 years. Keep it as a Quantity.");
        }

        // At the very limit, rounding to a double may pass the largest long.
        var ticks = Math.Round(In("100 nanosecond"));
        return new(long.CreateSaturating(ticks));
    }
}
