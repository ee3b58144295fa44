using Units.Arithmetic;

namespace Units;

// These are methods, since a constructor that took a decimal would make new Quantity(3, "km") ambiguous.
public readonly partial struct Quantity
{
    /// <summary>Creates a quantity from a decimal.</summary>
    /// <param name="magnitude">The number. It becomes the nearest double, from which up to 15 digits come back unchanged.</param>
    /// <param name="unit">The unit.</param>
    /// <returns>The quantity.</returns>
    public static Quantity FromDecimal(decimal magnitude, Unit unit) => new(Decimals.ToDouble(magnitude), unit);

    /// <inheritdoc cref="FromDecimal(decimal, Unit)"/>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public static Quantity FromDecimal(decimal magnitude, string unit) => FromDecimal(magnitude, Unit.Parse(unit));

    /// <summary>Takes the number out as a decimal, so that 300 g is exactly 0.3 kg.</summary>
    /// <param name="unit">The unit that the number is wanted in.</param>
    /// <returns>
    /// For a magnitude of up to 15 digits, the decimal nearest to the exact result. For any other, and for a logarithmic unit,
    /// the digits of <see cref="In(Unit)"/>.
    /// </returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    /// <exception cref="RangeError">The number is not finite, or is too large or too small for a decimal.</exception>
    public decimal InDecimal(Unit unit)
    {
        if (Decimals.NumberIn(Unit.NotNull(unit), this) is { } number && Decimals.Nearest(number) is { } nearest)
        {
            return nearest;
        }

        var message = $"{DebuggerText} does not fit a decimal in '{unit.Expression}'. Use another unit, or take a double with In.";
        throw new RangeError(message, this, limit: null);
    }

    /// <inheritdoc cref="InDecimal(Unit)"/>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public decimal InDecimal(string unit) => InDecimal(Unit.Registry.ParseUnit(unit));
}
