using System.Globalization;
using Units.Backports;
using Units.Caching;
using Units.Declarations;
using Units.Definitions;

namespace Units.Contracts;

/// <summary>Words what is wrong with a number, in the unit that its caller used as well as in the declared one.</summary>
internal static class RangeErrors
{
    /// <param name="breach">What is wrong.</param>
    /// <param name="given">The value as it came.</param>
    /// <param name="value">The value after its conversion.</param>
    /// <param name="type">The type that it was to have.</param>
    public static RangeError For(Breach breach, Quantity given, Quantity value, NumberType type)
    {
        var passed = given.IsBare ? value : given;
        if (breach.Kind == BreachKind.Outside)
        {
            return new(DescribeOutside(breach.Edge, passed, value), passed, breach.Edge.Amount);
        }

        var subject = passed.Unit == value.Unit ? Show(passed) : $"{Show(passed)}, which is {Show(value)},";
        var fault = (breach.Kind, type) switch
        {
            (BreachKind.NotFinite, _) when !double.IsFinite(passed.Magnitude) =>
                $"{Show(passed)} is not finite. It must be a finite number.",
            (BreachKind.NotFinite, _) => $"{subject} is not finite in the declared unit. It must be a finite number there.",
            (BreachKind.NotWhole, _) => $"{subject} is not a whole number. Round it in that unit first.",
            (_, NumberType.Int32) => $"{subject} does not fit an int. It must be within about ±2.1e9.",
            (_, NumberType.Int64) => $"{subject} does not fit a long. It must be within about ±9.2e18.",
            (_, NumberType.Decimal) => $"{subject} does not fit a decimal. Its size must be zero, or from 1e-28 to about 7.9e28.",
            _ => $"{subject} does not fit a float. It must be within about ±3.4e38.",
        };
        return new(fault, passed, limit: null);
    }

    public static string DescribeIncomparable(Unit unit, Limit limit, Quantity amount)
    {
        var value = unit.IsNone ? "a bare number" : $"a value in {MismatchText.Quote(unit.Expression)}";
        return $"Cannot compare {value} with the limit '{limit}'. Give it a unit that converts to '{amount.Unit.Expression}'.";
    }

    private static string DescribeOutside(Edge edge, Quantity passed, Quantity value)
    {
        var (limit, amount) = (edge.Limit, edge.Amount);
        var toPassed = ConversionCache.Find(amount.Unit, passed.Unit);

        // Across a context the limit has no one place on the caller's scale, so the value is shown on the limit's.
        var shownValue = ShowRounded(value, isUp: !limit.IsLower);
        var subject = toPassed is null && !value.IsBare ? $"{Show(passed)}, which is {shownValue}," : Show(passed);
        var shown = limit.Parameter is { } name ? $"{name}, which is {Show(amount)}" : Show(amount);
        if (!passed.IsBare && toPassed?.Apply(amount.Magnitude) is { } number && number != amount.Magnitude && double.IsFinite(number))
        {
            shown += $" ({ShowRounded(new(number, passed.Unit), isUp: limit.IsLower)})";
        }

        return $"{subject} is too {(limit.IsLower ? "low" : "high")}. It must be {limit.Phrase} {shown}.";
    }

    private static string Show(Quantity quantity) => UnitFormatter.Fixed.Format(quantity, "~P", CultureInfo.InvariantCulture);

    /// <summary>Six digits. A limit is rounded to the side that it accepts, so that whoever types it in is not refused again.</summary>
    private static string ShowRounded(Quantity quantity, bool isUp)
    {
        var number = quantity.Magnitude;
        var rounded = ToSixDigits(number);
        var isExact = Math.Abs(rounded - number) <= 1e-14 * Math.Abs(rounded);
        if (!isExact && (rounded < number) == isUp)
        {
            var step = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) - 5);
            rounded = ToSixDigits(isUp ? rounded + step : rounded - step);
        }

        return (isExact ? "" : "about ") + Show(new(rounded, quantity.Unit));
    }

    private static double ToSixDigits(double number)
    {
        var digits = Doubles.Write(number, "G6", CultureInfo.InvariantCulture);
        return Doubles.TryRead(digits, CultureInfo.InvariantCulture, out var rounded) ? rounded : number;
    }
}
