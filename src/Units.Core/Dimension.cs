using System.ComponentModel;
using System.Text.Json.Serialization;
using Units.Algebra;
using Units.Serialization;

namespace Units;

/// <summary>What a unit measures, as powers of base dimensions, such as <c>[length] / [time]</c>.</summary>
/// <remarks>
/// Immutable. The default value is dimensionless. Kinds are no part of it: hertz and becquerel have one dimension.
/// </remarks>
/// <example>
/// <code>
/// Console.WriteLine(Unit.Parse("knot").Dimension); // [length] / [time]
/// Console.WriteLine(Unit.Parse("psi").Dimension == Dimension.Parse("[pressure]")); // True
/// </code>
/// </example>
[JsonConverter(typeof(DimensionJsonConverter))]
[TypeConverter(typeof(DimensionTypeConverter))]
public readonly partial struct Dimension : IEquatable<Dimension>
{
    private readonly Powers? _powers;

    internal Dimension(Powers powers) => _powers = powers;

    /// <summary>Whether every exponent is zero, as for a ratio or an angle.</summary>
    public bool IsDimensionless => Powers.IsOne;

    private Powers Powers => _powers ?? Powers.One;

    /// <summary>Multiplies two dimensions.</summary>
    /// <param name="left">The dimension of the first factor.</param>
    /// <param name="right">The dimension of the second factor.</param>
    /// <returns>The dimension of the product.</returns>
    public static Dimension operator *(Dimension left, Dimension right) => new(left.Powers.Times(right.Powers, 1));

    /// <summary>Divides one dimension by another.</summary>
    /// <param name="left">The dimension of the dividend.</param>
    /// <param name="right">The dimension of the divisor.</param>
    /// <returns>The dimension of the quotient.</returns>
    public static Dimension operator /(Dimension left, Dimension right) => new(left.Powers.Over(right.Powers));

    /// <summary>Tests whether two dimensions are the same.</summary>
    /// <param name="left">One dimension.</param>
    /// <param name="right">The other.</param>
    /// <returns>True if the exponents are all equal.</returns>
    public static bool operator ==(Dimension left, Dimension right) => left.Equals(right);

    /// <summary>Tests whether two dimensions differ.</summary>
    /// <param name="left">One dimension.</param>
    /// <param name="right">The other.</param>
    /// <returns>True if any exponent differs.</returns>
    public static bool operator !=(Dimension left, Dimension right) => !left.Equals(right);

    /// <summary>Reads a dimension with the default registry.</summary>
    /// <param name="text">Text such as <c>[length]/[time]</c> or <c>[pressure]</c>.</param>
    /// <returns>The dimension.</returns>
    /// <exception cref="UnitError">The text is malformed or names an unknown dimension.</exception>
    public static Dimension Parse(string text) => Parse(text, UnitRegistry.Default);

    /// <inheritdoc/>
    public bool Equals(Dimension other) => Powers.Equals(other.Powers);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Dimension other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Powers.GetHashCode();

    /// <summary>Prints the dimension in base dimensions.</summary>
    /// <returns>Text such as <c>[length] / [time] ** 2</c>, or <c>dimensionless</c>.</returns>
    public override string ToString() => Dimensions.Describe(Powers);

    /// <exception cref="UnitError">The text is malformed or names an unknown dimension.</exception>
    internal static Dimension Parse(string text, UnitRegistry registry)
    {
        ArgumentNullException.ThrowIfNull(text);
        var catalogue = registry.Catalogue;
        return new(catalogue.ParseDimension(text, out var fault) ?? throw UnitError.For(fault!, catalogue));
    }
}
