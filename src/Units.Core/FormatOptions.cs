using System.Globalization;

namespace Units;

/// <summary>What a format string and a culture ask for, as passed to the parts of a <see cref="UnitFormatter"/>.</summary>
/// <remarks>Immutable; use <c>with</c> for a variation.</remarks>
public sealed record FormatOptions
{
    internal FormatOptions(UnitFormatter formatter) => Formatter = formatter;

    /// <summary>The name of the unit format, such as <c>P</c> or <c>cf</c>.</summary>
    public string UnitFormat { get; init; } = "D";

    /// <summary>The number part of the format, such as <c>.2f</c> or <c>0.00</c>.</summary>
    /// <remarks>Empty asks for the shortest text that reads back.</remarks>
    public string NumberFormat { get; init; } = "";

    /// <summary>Whether symbols were asked for, with <c>~</c>.</summary>
    public bool UseSymbols { get; init; }

    /// <summary>Whether negative exponents replace a ratio, as asked for with <c>^</c>.</summary>
    public bool NegativeExponents { get; init; }

    /// <summary>Whether exponents print as fractions, as asked for with <c>/</c>.</summary>
    public bool FractionalExponents { get; init; }

    /// <summary>The culture of numbers and, if it is a <see cref="CultureInfo"/> with a translation, of names.</summary>
    public IFormatProvider Culture { get; init; } = CultureInfo.InvariantCulture;

    internal UnitFormatter Formatter { get; }

    /// <summary>Whether the best prefix is chosen first, as asked for with <c>#</c>.</summary>
    internal bool Compact { get; init; }

    /// <summary>The number that is printed before the unit, which decides a translation's plural.</summary>
    internal double? Count { get; init; }

    /// <summary>Prints factors in another named format with these options, so that a format can adapt another.</summary>
    /// <param name="unitFormat">The name of the format, such as <c>P</c>.</param>
    /// <param name="factors">The factors, perhaps renamed or in another order.</param>
    /// <returns>The text of the unit.</returns>
    /// <exception cref="FormatException">The name is unknown.</exception>
    public string Format(string unitFormat, IReadOnlyList<UnitFactor> factors)
    {
        var format = Formatter.Find(unitFormat);
        return format(factors, this with { UnitFormat = unitFormat });
    }
}
