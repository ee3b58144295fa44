namespace Units.Reasoning;

/// <summary>What a literal is taken for, unless it is the conversion that the units at hand need.</summary>
internal enum LiteralKind
{
    /// <summary>A small whole number or a simple fraction.</summary>
    Pure,

    /// <summary>π, or a simple multiple of it.</summary>
    Pi,

    /// <summary>Pure in a product of several quantities. Beside a single one it is as often a rate, such as 1.5 s.</summary>
    Doubtful,

    /// <summary>A constant of unknown unit.</summary>
    Other,
}

/// <summary>A literal factor.</summary>
/// <param name="Value">What it multiplies by, without the sign. For a divisor that is its reciprocal.</param>
/// <param name="Kind">What it is taken for.</param>
/// <param name="Tolerance">How far, relatively, the number that was rounded to it may lie from it.</param>
internal readonly record struct Literal(double Value, LiteralKind Kind, double Tolerance)
{
    /// <summary>Sources differ by about this much, as 4.184 and 4.1868 do for the calorie.</summary>
    private const double LeastTolerance = 1e-3;

    /// <summary>A round number such as 1000 shows one digit, but is not meant to be that rough.</summary>
    private const double MostTolerance = 0.02;

    private const int LargestSmallNumber = 9;

    private static readonly double[] SimpleFractions = [0.5, 0.25, 0.75, 0.125, 1 / 3.0, 2 / 3.0, 4 / 3.0];
    private static readonly double[] DoubtfulFractions = [1.5, 2.5, 0.4];
    private static readonly double[] MultiplesOfPi = [1, 2, 4, 8, 0.5, 0.25, 4 / 3.0];

    public static Literal Written(double value)
    {
        if (value is > 0 and <= LargestSmallNumber && value == Math.Floor(value))
        {
            return new(value, LiteralKind.Pure, Tolerance: 0);
        }

        // Three digits are enough for a third.
        if (Array.Exists(SimpleFractions, fraction => Sizes.AreClose(value, fraction, 1.1e-3)))
        {
            return new(value, LiteralKind.Pure, Tolerance: 0);
        }

        var isDoubtful = Array.Exists(DoubtfulFractions, fraction => Sizes.AreClose(value, fraction));
        return isDoubtful ? new(value, LiteralKind.Doubtful, Tolerance: 0) : Named(value);
    }

    /// <summary>With a name, even 2 may be a height in meters. Only π is sure to be itself.</summary>
    public static Literal Named(double value)
    {
        var isPi = Array.Exists(MultiplesOfPi, multiple => Sizes.AreClose(value, multiple * Math.PI, 6e-4));

        // 4.187 is the specific heat of water far more often than it is 4π/3.
        var isSpecificHeat = value is > 4.18 and < 4.2 && !Sizes.AreClose(value, 4 * Math.PI / 3, 1e-5);
        return isPi && !isSpecificHeat
            ? new(value, LiteralKind.Pi, LeastTolerance)
            : new(value, LiteralKind.Other, ToleranceOf(value));
    }

    public Literal Pow(double exponent) => new(Math.Pow(Value, exponent), Kind, Tolerance * Math.Abs(exponent));

    /// <summary>One in the last digit that is given, since people truncate as well as round.</summary>
    private static double ToleranceOf(double value)
    {
        var leadingPlace = Math.Pow(10, Math.Floor(Math.Log10(value)));
        for (var place = leadingPlace; place > value * LeastTolerance; place /= 10)
        {
            if (Sizes.AreClose(Math.Round(value / place) * place, value))
            {
                return Math.Min(place / value, MostTolerance);
            }
        }

        return LeastTolerance;
    }
}
