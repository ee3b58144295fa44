using System.Diagnostics.CodeAnalysis;
using Units.Text;

namespace Units;

public readonly partial struct Quantity
{
    /// <summary>Reads a quantity that must convert to a unit, and lets that unit settle what its symbols mean.</summary>
    /// <remarks>
    /// The plain reading wins if it fits. Otherwise a symbol may mean what a trade means by it, or be in the wrong case.
    /// </remarks>
    /// <param name="text">Text such as <c>20 C</c>, <c>1013 mb</c> or <c>12 KPA</c>.</param>
    /// <param name="unit">The unit that is expected. A <see cref="Units.Unit"/> has its own registry read the text.</param>
    /// <returns>The quantity, converted to <paramref name="unit"/>.</returns>
    /// <exception cref="DimensionalityError">No reading converts to the unit, or the text is a number alone.</exception>
    /// <exception cref="AmbiguousUnitError">The plain reading does not fit, and several others do.</exception>
    /// <exception cref="UnitError">The text or the unit is malformed or unknown.</exception>
    /// <example>
    /// <code>
    /// Console.WriteLine(Quantity.ParseAs("20 C", "K")); // 293.15 kelvin
    /// </code>
    /// </example>
    public static Quantity ParseAs(string text, string unit) => ParseAs(text, unit, null);

    /// <inheritdoc cref="ParseAs(string, string)"/>
    public static Quantity ParseAs(string text, Unit unit) => ParseAs(text, unit, null);

    /// <inheritdoc cref="ParseAs(string, Unit, IFormatProvider?)"/>
    public static Quantity ParseAs(string text, string unit, IFormatProvider? provider)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return ParseAs(text, Unit.Parse(unit), provider);
    }

    /// <inheritdoc cref="ParseAs(string, string)"/>
    /// <param name="text">Text such as <c>20,5 C</c>.</param>
    /// <param name="unit">The unit that is expected. A <see cref="Units.Unit"/> has its own registry read the text.</param>
    /// <param name="provider">The culture of the text, or null for the invariant one.</param>
    public static Quantity ParseAs(string text, Unit unit, IFormatProvider? provider)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (QuantityParser.ReadAs(text, provider, Unit.NotNull(unit), out var read) is { } fault)
        {
            throw UnitError.For(fault, unit.Registry.Catalogue);
        }

        return read.Fits(unit) ? read.To(unit) : throw new DimensionalityError(read.Unit, unit);
    }

    /// <summary>Reads a quantity as <see cref="ParseAs(string, string)"/> does, without throwing for bad text.</summary>
    /// <param name="text">Text such as <c>20 C</c>.</param>
    /// <param name="unit">The unit that is expected.</param>
    /// <param name="result">The quantity in that unit, if the text is one.</param>
    /// <returns>False exactly where <c>ParseAs</c> would refuse the text.</returns>
    /// <exception cref="UnitError">The expected unit itself cannot be read.</exception>
    public static bool TryParseAs([NotNullWhen(true)] string? text, string unit, out Quantity result) =>
        TryParseAs(text, unit, null, out result);

    /// <inheritdoc cref="TryParseAs(string?, string, out Quantity)"/>
    public static bool TryParseAs([NotNullWhen(true)] string? text, Unit unit, out Quantity result) =>
        TryParseAs(text, unit, null, out result);

    /// <inheritdoc cref="TryParseAs(string?, Unit, IFormatProvider?, out Quantity)"/>
    public static bool TryParseAs(
        [NotNullWhen(true)] string? text, string unit, IFormatProvider? provider, out Quantity result)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return TryParseAs(text, Unit.Parse(unit), provider, out result);
    }

    /// <inheritdoc cref="TryParseAs(string?, string, out Quantity)"/>
    /// <param name="text">Text such as <c>20,5 C</c>.</param>
    /// <param name="unit">The unit that is expected.</param>
    /// <param name="provider">The culture of the text, or null for the invariant one.</param>
    /// <param name="result">The quantity in that unit, if the text is one.</param>
    public static bool TryParseAs(
        [NotNullWhen(true)] string? text, Unit unit, IFormatProvider? provider, out Quantity result)
    {
        var isRead = QuantityParser.ReadAs(text, provider, Unit.NotNull(unit), out var read) is null && read.Fits(unit);
        result = isRead ? read.To(unit) : default;
        return isRead;
    }

    /// <summary>A bare 5 would convert to 500 % or 286°, which nobody means who types it where those are expected.</summary>
    private bool Fits(Unit expected) => IsBare ? expected.IsPlain : Unit.IsCompatibleWith(expected);
}
