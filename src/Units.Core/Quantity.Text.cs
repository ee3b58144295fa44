using System.Diagnostics.CodeAnalysis;
using Units.Text;

namespace Units;

public readonly partial struct Quantity : IFormattable
{
    /// <summary>Reads a quantity whose number is written in the invariant culture.</summary>
    /// <param name="s">Text such as <c>12.5 km/h</c>, <c>1 1/2 in</c> or <c>6 ft 9 in</c>.</param>
    /// <returns>The quantity. A number alone is bare.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public static Quantity Parse(string s) => Parse(s, null);

    /// <summary>Reads a quantity whose number is written in a culture.</summary>
    /// <param name="s">Text such as <c>12.5 km/h</c>, <c>1 1/2 in</c> or <c>6 ft 9 in</c>.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <returns>The quantity. A number alone is bare.</returns>
    /// <exception cref="UnitSyntaxError">The text is malformed.</exception>
    /// <exception cref="UndefinedUnitError">It names an unknown unit.</exception>
    public static Quantity Parse(string s, IFormatProvider? provider) => UnitRegistry.Default.ParseQuantity(s, provider);

    /// <inheritdoc cref="Parse(string, IFormatProvider?)"/>
    public static Quantity Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        QuantityParser.Parse(s, provider, UnitRegistry.Default);

    /// <summary>Reads a quantity whose number is written in the invariant culture, without throwing.</summary>
    /// <param name="s">Text such as <c>12.5 km/h</c>.</param>
    /// <param name="result">The quantity, if the text is one.</param>
    /// <returns>False exactly where <c>Parse</c> would throw.</returns>
    public static bool TryParse([NotNullWhen(true)] string? s, out Quantity result) => TryParse(s, null, out result);

    /// <summary>Reads a quantity whose number is written in a culture, without throwing.</summary>
    /// <param name="s">Text such as <c>12.5 km/h</c>.</param>
    /// <param name="provider">The culture, or null for the invariant one.</param>
    /// <param name="result">The quantity, if the text is one.</param>
    /// <returns>False exactly where <c>Parse</c> would throw.</returns>
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Quantity result) =>
        TryParse(s.AsSpan(), provider, out result);

    /// <inheritdoc cref="TryParse(string?, IFormatProvider?, out Quantity)"/>
    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Quantity result) =>
        QuantityParser.Read(s, provider, UnitRegistry.Default, out result) is null;

    /// <summary>Prints the quantity in its registry's default format.</summary>
    /// <returns>Text such as <c>12.5 kilometer / hour</c>.</returns>
    public override string ToString() => ToString(null, null);

    /// <summary>Prints the quantity in a format.</summary>
    /// <param name="format">A format such as <c>.2f~P</c> or <c>0.00[~P]</c>, or null for the default.</param>
    /// <returns>Text such as <c>12.50 km/h</c>.</returns>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>Prints the quantity in a format and a culture.</summary>
    /// <param name="format">A format such as <c>.2f~P</c> or <c>0.00[~P]</c>, or null for the default.</param>
    /// <param name="formatProvider">The culture, or null for <see cref="UnitFormatter.Culture"/>.</param>
    /// <returns>Text such as <c>12.50 km/h</c>.</returns>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        Unit.Registry.Formatter.Format(this, format, formatProvider);

    /// <inheritdoc/>
    public bool TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        Unit.Registry.Formatter.TryFormat(this, destination, out charsWritten, format, provider);
}
