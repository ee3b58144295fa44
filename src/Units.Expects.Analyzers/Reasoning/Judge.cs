using Units.Algebra;

namespace Units.Reasoning;

/// <summary>Decides whether a number can be in a unit. In any doubt it can, so that no warning is false.</summary>
internal static class Judge
{
    /// <summary>The sun passes a degree of longitude in four minutes.</summary>
    private const double SecondsPerRadianOfLongitude = 86400 / Sizes.Turn;

    private static readonly UnitExpression Second = Sizes.BuiltIn("s");

    /// <summary>What may be folded into a conversion, as a half is in <c>degrees * π / 360</c>.</summary>
    private static readonly double[] FoldedNumbers = [2, 3, 4, 6, 8];

    /// <summary>Judges the dimension and the size of a number that has a unit. Its zero does not count here.</summary>
    public static Verdict Scale(Inferred value, UnitExpression wanted)
    {
        var verdict = ScaleAsWritten(value, wanted);
        return verdict.IsMistake() && IsConvertedByConstant(value, wanted) ? Verdict.Agrees : verdict;
    }

    /// <summary>Judges whether two numbers can be in one unit, as those that are added or compared must be.</summary>
    public static Verdict Scale(Inferred value, Inferred other)
    {
        var verdict = Scale(Relative(value, other), other.Unit!);
        if (verdict != Verdict.WrongDimension)
        {
            return verdict;
        }

        // Code that declares nothing may well add seconds to a sine, as an animation does.
        var isDeclared = value.Has(Traits.Declared) || other.Has(Traits.Declared);
        return isDeclared && IsOwnDimensionTrusted(other) ? verdict : Verdict.Undecided;
    }

    /// <summary>A number with the literals of another taken out, so that it can be held against that one's unit.</summary>
    public static Inferred Relative(Inferred value, Inferred other) => other is { IsCertain: true, Constants.Count: 0 }
        ? value
        : value with
        {
            Literals = value.Literals.Times(other.Literals, -1),
            Constants = StatedConstant.Times(value.Constants, other.Constants, -1),
            Traits = value.Traits | (other.Traits & (Traits.Assumed | Traits.Fit | Traits.Product)),
        };

    private static Verdict ScaleAsWritten(Inferred value, UnitExpression wanted)
    {
        var unit = value.Unit!;
        if (unit == wanted && value.Literals.IsEmpty)
        {
            return Verdict.Agrees;
        }

        // A level is computed from a number in any unit.
        if (wanted.Logarithm is not null)
        {
            return Verdict.Undecided;
        }

        var needed = Sizes.FactorsBetween(unit, wanted);
        if (!Sizes.HaveSameDimension(unit, wanted))
        {
            return IsDimensionTrusted(value, wanted, needed) ? Verdict.WrongDimension : Verdict.Undecided;
        }

        return needed.Length == 0 ? Verdict.Undecided : Size(value, wanted, needed);
    }

    /// <summary>Whether a constant such as <c>[Unit("Pa")] Atmosphere</c> is just the conversion that is needed.</summary>
    private static bool IsConvertedByConstant(Inferred value, UnitExpression wanted) => value.Constants
        .Select(constant => constant.AsLiteralIn(value))
        .Any(reading => reading.Unit!.IsWithinLimits && Scale(reading, wanted) == Verdict.Agrees);

    private static Verdict Size(Inferred value, UnitExpression wanted, double[] needed)
    {
        var literals = value.Literals;
        var needsNone = Sizes.AreClose(needed[0], 1);
        if (needsNone && literals.ArePure)
        {
            return Verdict.Agrees;
        }

        if (needsNone && KnownFactors.ConvertNeedlessly(literals, value.Unit!))
        {
            return Verdict.NeedlessFactor;
        }

        var supply = needed.Max(factor => literals.Supplies(factor));
        if (supply != Supply.None)
        {
            return supply == Supply.Whole ? Verdict.Agrees : Verdict.Undecided;
        }

        if (Array.Exists(needed, factor => literals.Supplies(1 / factor) == Supply.Whole))
        {
            return Verdict.ReversedFactor;
        }

        if (MayHideFactor(value, wanted, needed))
        {
            return Verdict.Undecided;
        }

        if (literals.ArePure)
        {
            return Verdict.MissingFactor;
        }

        return KnownFactors.AreConversions(literals, needed[0]) ? Verdict.WrongFactor : Verdict.Undecided;
    }

    /// <summary>Whether the literals may hold the conversion after all, mixed with something else.</summary>
    private static bool MayHideFactor(Inferred value, UnitExpression wanted, double[] needed)
    {
        if (value.IsCertain)
        {
            return false;
        }

        // Twice the Celsius plus thirty is a rough Fahrenheit. An angle has no such rules of thumb.
        if (MayBeAmplitude(value) || (value.Has(Traits.Fit) && !wanted.Value.IsDimensionless))
        {
            return true;
        }

        // Where an angle becomes a plain number, it may be as a share of a turn: degrees / 360.
        var dropsAngle = !value.Unit!.Value.Kinds.Equals(wanted.Value.Kinds);
        return Array.Exists(needed, factor => value.Literals.Supplies(IsFolded(factor, dropsAngle)) != Supply.None);
    }

    private static Func<double, double, bool> IsFolded(double needed, bool mayLackPi) => (product, tolerance) =>
    {
        // Small numbers alone have no tolerance, and hold no conversion.
        var rest = product / needed;
        return tolerance > 0 && (IsSmall(rest) || (mayLackPi && IsSmallOrOne(rest * Math.PI, rest / Math.PI)));

        bool IsSmallOrOne(params double[] numbers) =>
            Array.Exists(numbers, number => IsSmall(number) || Sizes.AreClose(number, 1, tolerance));

        bool IsSmall(double number) =>
            Array.Exists(FoldedNumbers, small => Sizes.AreClose(Math.Max(number, 1 / number), small, tolerance));
    };

    /// <summary>In <c>5 * Math.Sin(phase)</c> the 5 is all that could have a unit, so it probably has one.</summary>
    private static bool MayBeAmplitude(Inferred value) => value.Unit!.IsPlain && !value.IsCertain;

    private static bool IsOwnDimensionTrusted(Inferred value)
    {
        if (value.Has(Traits.Fit) || MayBeAmplitude(value) || (value.Has(Traits.Shifted) && !value.Has(Traits.Product)))
        {
            return false;
        }

        return !value.Has(Traits.OddPower) || value.Unit!.Value.Dimension.Terms.All(term => term.Exponent.IsInteger);
    }

    private static bool IsDimensionTrusted(Inferred value, UnitExpression wanted, double[] needed)
    {
        var literals = value.Literals;
        if (!IsOwnDimensionTrusted(value) || IsLongitudeAsTime(value, wanted, needed))
        {
            return false;
        }

        if (literals.ArePure)
        {
            return !literals.AreDoubtful || value.Has(Traits.Product);
        }

        if (IsUpsideDown(value, wanted))
        {
            return true;
        }

        // Literals that bring the sizes into line are conversions, and so cannot mend the dimension as well.
        // The match must be a close one, since among several constants some are roughly any factor by chance.
        return Array.Exists(needed, factor => !Sizes.AreClose(factor, 1)
            && literals.Supplies((product, _) => Sizes.AreClose(product, factor, KnownFactors.Tolerance)) == Supply.Whole);
    }

    /// <summary>Whether its reciprocal would be right to the factor, as that of <c>speed / 60</c> is for a pace.</summary>
    private static bool IsUpsideDown(Inferred value, UnitExpression wanted) =>
        Products.Raise(value, -1) is { Unit: { } unit } reciprocal
        && Sizes.HaveSameDimension(unit, wanted)
        && ScaleAsWritten(reciprocal, wanted) == Verdict.Agrees;

    private static bool IsLongitudeAsTime(Inferred value, UnitExpression wanted, double[] needed)
    {
        var unit = value.Unit!;
        return needed is [var factor, ..]
            && (IsConverted(unit, wanted, factor * SecondsPerRadianOfLongitude)
                || IsConverted(wanted, unit, factor / SecondsPerRadianOfLongitude));

        bool IsConverted(UnitExpression angle, UnitExpression time, double by) =>
            angle.Value.IsDimensionless && Sizes.HaveSameDimension(time, Second) && value.Literals.Supplies(by) != Supply.None;
    }
}
