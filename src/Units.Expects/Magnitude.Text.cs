using System.Globalization;
using Units.Serialization;

namespace Units;

// Object mappers look for these conversions. With none they call ToString, which prints no unit, and read back a bare zero.
public readonly partial struct Magnitude
{
    /// <summary>Writes a magnitude with its unit, as text that reads back.</summary>
    /// <param name="magnitude">The magnitude, checked or not.</param>
    /// <returns>Text such as <c>152.4 mm</c>, in the invariant culture.</returns>
    public static explicit operator string(Magnitude magnitude) =>
        StoredText.Of(magnitude.WithUnit, CultureInfo.InvariantCulture);

    /// <summary>Reads a magnitude whose number is written in the invariant culture.</summary>
    /// <param name="text">Text such as <c>6 in</c>.</param>
    /// <returns>A magnitude on its way to being checked.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public static explicit operator Magnitude(string text) => Quantity.Parse(text, CultureInfo.InvariantCulture);
}
