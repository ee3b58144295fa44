using System.Globalization;
using System.Text.RegularExpressions;
using Units.Algebra;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>What a build can tell of one limit of <c>[Range]</c>. The parser of quantities reads more forms than this.</summary>
/// <param name="Text">The limit.</param>
/// <param name="Number">Its number, if that is simple.</param>
/// <param name="Unit">Its unit, if it has one that can be told.</param>
internal sealed record RangeLimit(string Text, double? Number = null, UnitExpression? Unit = null)
{
    private const string NumberAndRest = @"^\s*(?<number>[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)\s*(?<rest>.*?)\s*$";

    /// <summary>Names and operators. A digit other than an exponent, or a quote, may start a second number.</summary>
    private const string OneUnit = @"^[\p{L}°%]([\p{L}°%_/*·()²³ ]|\^-?\d)*$";

    /// <summary>A word where the number belongs.</summary>
    private const string NoNumber = @"^\s*(?!(?i:inf|nan))(\p{L}\D*)?$";

    public bool IsBare => Number is not null && Unit is null;

    public bool IsUnreadable { get; private init; }

    /// <summary>Its size in base units, or null.</summary>
    public double? Size => Unit is { Logarithm: null } ? (Number * Sizes.Of(Unit)) + Datum.Of(Unit).Offset : null;

    /// <summary>Reads an argument of the attribute, which is a number or a text.</summary>
    public static RangeLimit Of(object? argument, UnitModel model) => argument switch
    {
        int number => OfNumber(number),
        double number => OfNumber(Math.Max(double.MinValue, Math.Min(number, double.MaxValue))),
        _ => OfText(argument as string ?? "", model),
    };

    /// <summary>Its text, with a unit if it is bare.</summary>
    public string In(string unit)
    {
        if (!IsBare || unit is "" or "1")
        {
            return Text;
        }

        // A unit's factor would be read as a second number.
        return char.IsDigit(unit[0]) && !unit.StartsWith("1/", StringComparison.Ordinal) ? $"{Text} ({unit})" : $"{Text} {unit}";
    }

    private static RangeLimit OfNumber(double number) => new(number.ToString("R", CultureInfo.InvariantCulture), number);

    private static RangeLimit OfText(string text, UnitModel model)
    {
        var parts = Regex.Match(text, NumberAndRest);
        if (!double.TryParse(parts.Groups["number"].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return new(text) { IsUnreadable = Regex.IsMatch(text, NoNumber) };
        }

        var rest = parts.Groups["rest"].Value;
        if (rest.Length == 0)
        {
            return new(text, number);
        }

        if (!Regex.IsMatch(rest, OneUnit))
        {
            return new(text);
        }

        return model.Parse(rest) is { } unit ? new(text, number, unit) : new(text) { IsUnreadable = true };
    }
}
