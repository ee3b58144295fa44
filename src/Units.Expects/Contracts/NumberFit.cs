using Units.Algebra;
using Units.Arithmetic;
using Units.Declarations;

namespace Units.Contracts;

/// <summary>What a parameter's type asks of a number, where a generated overload passes it as something other than a double.</summary>
internal static class NumberFit
{
    /// <summary>Below this size, every whole number is a double.</summary>
    private const double ExactlyWhole = 1L << 53;

    /// <summary>The least double that is too large for a long.</summary>
    private const double BeyondLong = -(double)long.MinValue;

    /// <summary>Whether the type has no NaN, and takes no number that is only near one of its own.</summary>
    public static bool IsExact(NumberType type) => type is NumberType.Decimal or NumberType.Int32 or NumberType.Int64;

    /// <summary>The numbers that need no closer look. For an exact type there are none.</summary>
    public static (double Least, double Greatest) SureRangeOf(NumberType type, bool isFinite)
    {
        var greatest = type switch
        {
            NumberType.Single => float.MaxValue,
            _ when IsExact(type) => double.NegativeInfinity,
            _ => isFinite ? double.MaxValue : double.PositiveInfinity,
        };
        return (-greatest, greatest);
    }

    /// <summary>Whether a finite value fits a type. For an exact one it becomes what the method will get.</summary>
    public static BreachKind Fit(NumberType type, Quantity given, ref Quantity value) => type switch
    {
        NumberType.Single => float.IsInfinity((float)value.Magnitude) ? BreachKind.DoesNotFit : BreachKind.None,
        NumberType.Decimal => FitDecimal(given, ref value),
        NumberType.Int32 => FitWhole(given, ref value, beyond: -(double)int.MinValue),
        NumberType.Int64 => FitWhole(given, ref value, BeyondLong),
        _ => BreachKind.None,
    };

    /// <summary>The decimal for a value that fits one.</summary>
    /// <param name="given">The value as it came, which may have more digits to give.</param>
    /// <param name="value">The value after its check.</param>
    public static decimal ToDecimal(Quantity given, Quantity value) => Decimals.Nearest(ExactNumberOf(given, value))!.Value;

    /// <summary>The long for a value that fits one. Beyond 2^53 it has the digits that were written.</summary>
    public static long ToInt64(Quantity given, Quantity value) => Math.Abs(value.Magnitude) < ExactlyWhole
        ? (long)value.Magnitude
        : (long)Math.Max(Math.Round(ToDecimal(given, value)), long.MinValue);

    private static Fraction ExactNumberOf(Quantity given, Quantity value)
    {
        // A context may overrule the direct conversion of a count to an angle.
        var isDirect = !given.IsBare
            && given.Unit.IsCompatibleWith(value.Unit)
            && !Kinds.TakesCountForAngle(given.Unit.Expression, value.Unit.Expression);
        return (isDirect ? Decimals.NumberIn(value.Unit, given) : null) ?? Buckets.ShortestDecimal(value.Magnitude);
    }

    private static BreachKind FitDecimal(Quantity given, ref Quantity value)
    {
        var exact = ExactNumberOf(given, value);
        value = new(exact.ToDouble(), value.Unit);

        // The largest decimals round to a double that is beyond them.
        var fits = Decimals.Nearest(exact) is not null && Math.Abs(value.Magnitude) < (double)decimal.MaxValue;
        return fits ? BreachKind.None : BreachKind.DoesNotFit;
    }

    private static BreachKind FitWhole(Quantity given, ref Quantity value, double beyond)
    {
        // Where doubles lie further apart than whole numbers, the conversion's own rounding would show.
        if (Math.Abs(value.Magnitude) >= ExactlyWhole)
        {
            value = new(ExactNumberOf(given, value).ToDouble(), value.Unit);
        }

        var whole = new Quantity(Math.Round(value.Magnitude), value.Unit);
        if (whole.Magnitude < -beyond || whole.Magnitude >= beyond)
        {
            return BreachKind.DoesNotFit;
        }

        // 0.7 cm converts to 6.999999999999999 mm, and is 7 mm.
        if (whole.Magnitude != value.Magnitude && (given.IsBare || !given.Equals(whole)))
        {
            return BreachKind.NotWhole;
        }

        value = whole;
        return BreachKind.None;
    }
}
