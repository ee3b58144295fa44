namespace Units.Reasoning;

/// <summary>How far some literals give a factor.</summary>
internal enum Supply
{
    None,

    /// <summary>Some of them give it, and among the rest is a constant of unknown unit.</summary>
    WithOthers,

    /// <summary>Some of them give it, and the rest are pure numbers.</summary>
    Whole,
}

/// <summary>The literal factors of a product.</summary>
/// <remarks>They are kept apart, because in <c>1000 * flow / 1000</c> one may be a density and one a conversion.</remarks>
internal sealed class Literals : IEquatable<Literals>
{
    /// <summary>Every selection of them is tried, so beyond this many they count as one unknown constant.</summary>
    private const int MostKept = 8;

    public static readonly Literals None = new([]);
    public static readonly Literals Unknown = new([new(double.NaN, LiteralKind.Other, Tolerance: 0)]);

    /// <summary>What the moments of a round section are divided by, as in <c>π d⁴ / 64</c>.</summary>
    private static readonly double[] DivisorsOfPi = [16, 32, 64, 128];

    private readonly Literal[] _factors;

    private Literals(Literal[] factors) => _factors = factors;

    public bool IsEmpty => _factors.Length == 0;

    public int Count => _factors.Length;

    /// <summary>Their product, which is NaN if one is unknown.</summary>
    public double Product => _factors.Aggregate(1.0, (product, factor) => product * factor.Value);

    /// <summary>Those that are not pure numbers.</summary>
    public IEnumerable<Literal> Others => _factors.Where(factor => !IsPure(factor));

    public bool ArePure => IsEmpty || Array.TrueForAll(_factors, IsPure);

    public bool HasPi => Array.Exists(_factors, factor => factor.Kind == LiteralKind.Pi);

    public bool AreDoubtful => Array.Exists(_factors, factor => factor.Kind is LiteralKind.Doubtful or LiteralKind.Other);

    public static Literals Written(double value) => value is 0 or 1 ? None : new([Literal.Written(value)]);

    public static Literals Named(double value) => value == 0 ? None : new([Literal.Named(value)]);

    public Literals Times(Literals other, double exponent)
    {
        if (other.IsEmpty)
        {
            return this;
        }

        if (IsEmpty && exponent == 1)
        {
            return other;
        }

        return Count + other.Count > MostKept
            ? Unknown
            : new([.. _factors, .. other._factors.Select(factor => factor.Pow(exponent))]);
    }

    /// <summary>How far a selection of them multiplies to a factor, to the digits that are given.</summary>
    public Supply Supplies(double needed) => Supplies((product, tolerance) => Sizes.AreClose(product, needed, tolerance));

    /// <summary>How far a selection of them has a product that passes a test, which is also told the tolerance.</summary>
    public Supply Supplies(Func<double, double, bool> isWanted)
    {
        var best = Supply.None;
        for (var selection = 0; selection < 1 << Count; selection++)
        {
            var (product, tolerance, areRestPure) = Select(selection);
            if (!isWanted(product, tolerance))
            {
                continue;
            }

            if (areRestPure)
            {
                return Supply.Whole;
            }

            best = Supply.WithOthers;
        }

        return best;
    }

    public bool Equals(Literals? other) => other is not null && _factors.SequenceEqual(other._factors);

    public override bool Equals(object? obj) => Equals(obj as Literals);

    public override int GetHashCode() => Count;

    /// <summary>Multiplies the literals whose bits are set.</summary>
    private (double Product, double Tolerance, bool AreRestPure) Select(int selection)
    {
        var (product, tolerance, areRestPure) = (1.0, 0.0, true);
        for (var index = 0; index < Count; index++)
        {
            var factor = _factors[index];
            if ((selection & (1 << index)) == 0)
            {
                areRestPure &= IsPure(factor);
                continue;
            }

            // The errors of several rounded literals could add up, but round ones such as 60 and 1000 have none.
            product *= factor.Value;
            tolerance = Math.Max(tolerance, factor.Tolerance);
        }

        return (product, tolerance, areRestPure);
    }

    private bool IsPure(Literal factor)
    {
        if (factor.Kind != LiteralKind.Other)
        {
            return true;
        }

        // A twelfth is the factor of many moments, whereas twelve is as often a voltage.
        var divisor = 1 / factor.Value;
        return Sizes.AreClose(divisor, 12)
            || (Array.Exists(DivisorsOfPi, known => Sizes.AreClose(divisor, known)) && HasPi);
    }
}
