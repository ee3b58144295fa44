using Units.Algebra;
using Units.Arithmetic;

namespace Units;

// Remainders, rounding and splitting. Each takes a number for the decimal that it is written as, so 0.3 m is three 0.1 m.
public readonly partial struct Quantity
{
    /// <summary>No double has a digit further from its point.</summary>
    private const int MostDecimals = 324;

    /// <summary>Finds what is left of a quantity once another is taken out as often as it fits.</summary>
    /// <param name="left">The dividend.</param>
    /// <param name="right">The divisor, in any unit that converts.</param>
    /// <returns>The remainder, with the unit and the sign of the dividend. It is NaN if the divisor is zero.</returns>
    /// <exception cref="DimensionalityError">
    /// The units do not convert, or the divisor is bare and the dividend is not.
    /// </exception>
    /// <exception cref="OffsetUnitError">Either is a point, such as 20 °C.</exception>
    public static Quantity operator %(Quantity left, Quantity right)
    {
        left = BareZero.ComparedWith(right.Unit, left);
        var areFinite = double.IsFinite(left.Magnitude) && double.IsFinite(right.Magnitude);
        var divisor = StepCounts.Size(areFinite ? right : new(right.UnitOrNull, 1), Points.RequireScalable(left.Unit));
        if (!areFinite || divisor.Sign == 0)
        {
            return new(left.UnitOrNull, left.Magnitude % right.Magnitude);
        }

        var amount = Buckets.ShortestDecimal(left.Magnitude);
        return new(left.UnitOrNull, StepCounts.Divide(amount, divisor, whole: amount).Remainder.ToDouble());
    }

    /// <summary>Rounds the number to some decimal places. A half goes to the even digit.</summary>
    /// <param name="decimals">How many places to keep. With -2 it rounds to hundreds.</param>
    /// <returns>The rounded quantity, in the same unit.</returns>
    /// <exception cref="ArgumentOutOfRangeException">No double has so many places.</exception>
    public Quantity Round(int decimals)
    {
        if (decimals is < -MostDecimals or > MostDecimals)
        {
            throw new ArgumentOutOfRangeException(nameof(decimals), $"Give a number of places within ±{MostDecimals}.");
        }

        return RoundTo(new Fraction(10, 1).Pow(-decimals), HalfToEven);
    }

    /// <summary>Rounds to a whole number of a unit. A half goes to the even number.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <returns>The rounded quantity: 1.234 m to cm is 123 cm.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public Quantity Round(Unit unit) => To(unit).Round(decimals: 0);

    /// <inheritdoc cref="Round(Unit)"/>
    /// <exception cref="UnitError">The unit cannot be read.</exception>
    public Quantity Round(string unit) => To(unit).Round(decimals: 0);

    /// <summary>Rounds to the nearest multiple of a step. A half goes to the even multiple.</summary>
    /// <param name="step">The step, in any unit that converts. For a point such as 20 °C it is a difference.</param>
    /// <returns>The multiple, in the same unit: 1.234 m to 5 cm is 1.25 m.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The step is not finite and above zero.</exception>
    /// <exception cref="UnitError">The step is a point or a bare number, or does not convert.</exception>
    public Quantity Round(Quantity step) => RoundTo(SizeOf(step), HalfToEven);

    /// <summary>Rounds to the nearest multiple of a step, with a rule of your choice for a half.</summary>
    /// <param name="step">The step, in any unit that converts. For a point such as 20 °C it is a difference.</param>
    /// <param name="mode"><see cref="MidpointRounding.ToEven"/> or <see cref="MidpointRounding.AwayFromZero"/>.</param>
    /// <returns>The multiple, in the same unit.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The step is not finite and above zero, or the mode is another.
    /// </exception>
    /// <exception cref="UnitError">The step is a point or a bare number, or does not convert.</exception>
    public Quantity Round(Quantity step, MidpointRounding mode) => mode switch
    {
        MidpointRounding.ToEven => Round(step),
        MidpointRounding.AwayFromZero => RoundTo(SizeOf(step), way => way.IsPastHalf || way.IsHalf),
        _ => throw new ArgumentOutOfRangeException(nameof(mode), $"{mode} is no rule for a half. Use Floor or Ceiling."),
    };

    /// <summary>Rounds down to a multiple of a step.</summary>
    /// <param name="step">The step, in any unit that converts. For a point such as 20 °C it is a difference.</param>
    /// <returns>The greatest multiple that is not above it, in the same unit.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The step is not finite and above zero.</exception>
    /// <exception cref="UnitError">The step is a point or a bare number, or does not convert.</exception>
    public Quantity Floor(Quantity step)
    {
        var isNegative = Magnitude < 0;
        return RoundTo(SizeOf(step), _ => isNegative);
    }

    /// <summary>Rounds up to a multiple of a step.</summary>
    /// <param name="step">The step, in any unit that converts. For a point such as 20 °C it is a difference.</param>
    /// <returns>The least multiple that is not below it, in the same unit.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The step is not finite and above zero.</exception>
    /// <exception cref="UnitError">The step is a point or a bare number, or does not convert.</exception>
    public Quantity Ceiling(Quantity step)
    {
        var isPositive = Magnitude > 0;
        return RoundTo(SizeOf(step), _ => isPositive);
    }

    /// <summary>Splits the quantity over several units: 69 in is 5 ft and 9 in.</summary>
    /// <param name="units">The units, from the largest to the smallest.</param>
    /// <returns>
    /// One part for each unit. All but the last are whole, all have the sign of the quantity, and together they make
    /// it.
    /// </returns>
    /// <exception cref="ArgumentException">There are no units, or one is not smaller than the one before.</exception>
    /// <exception cref="InvalidOperationException">The quantity is NaN or infinite.</exception>
    /// <exception cref="UnitError">A unit does not convert, or it or the quantity is a point, such as 20 °C.</exception>
    public Quantity[] Split(params Unit[] units)
    {
        var sizes = SizesOf(units);
        if (!double.IsFinite(Magnitude))
        {
            throw new InvalidOperationException($"{DebuggerText} has no parts. Split only a finite quantity.");
        }

        var whole = Buckets.ShortestDecimal(Magnitude);
        var rest = whole;
        var parts = new Quantity[units.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            (var count, rest) = StepCounts.Divide(rest, sizes[i], whole);
            var fraction = i == parts.Length - 1 ? rest / sizes[i] : Fraction.Zero;
            parts[i] = new((new Fraction(count, 1) + fraction).ToDouble(), units[i]);
        }

        return parts;
    }

    /// <inheritdoc cref="Split(Unit[])"/>
    public Quantity[] Split(params string[] units) =>
        Split(Array.ConvertAll(units ?? throw new ArgumentNullException(nameof(units)), Unit.Registry.ParseUnit));

    private static bool HalfToEven(StepCounts.Way way) => way.IsPastHalf || (way.IsHalf && !way.StartsAtEven);

    private Quantity RoundTo(Fraction step, Func<StepCounts.Way, bool> goesOutwards) =>
        double.IsFinite(Magnitude) ? new(UnitOrNull, StepCounts.Round(Magnitude, step, goesOutwards)) : this;

    private Fraction SizeOf(Quantity step)
    {
        if (!double.IsFinite(step.Magnitude) || step.Magnitude <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(step), $"{step.DebuggerText} is no step. Give one above zero.");
        }

        // A bare zero is zero of any unit, and so of the step's.
        var unit = BareZero.ComparedWith(step.Unit, this).Unit;
        return StepCounts.Size(step, Points.DeltaOf(unit));
    }

    /// <summary>The size of each unit in this quantity's own.</summary>
    private Fraction[] SizesOf(Unit[] units)
    {
        ArgumentNullException.ThrowIfNull(units);
        var sizes = new Fraction[units.Length];
        for (var i = 0; i < units.Length; i++)
        {
            var own = Points.RequireScalable(BareZero.ComparedWith(Unit.NotNull(units[0]), this).Unit);
            sizes[i] = StepCounts.Factor(Points.RequireScalable(Unit.NotNull(units[i])), own);
            if (i > 0 && (sizes[i - 1] - sizes[i]).Sign <= 0)
            {
                throw new ArgumentException(
                    $"'{units[i].Expression}' is not smaller than '{units[i - 1].Expression}'. Put the largest unit first.",
                    nameof(units));
            }
        }

        return sizes.Length > 0 ? sizes : throw new ArgumentException("There are no units. Give at least one.", nameof(units));
    }
}
