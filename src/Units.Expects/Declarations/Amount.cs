using Units.Algebra;
using Units.Definitions;

namespace Units.Declarations;

/// <summary>A limit or a constant, as far as a build can compare it. A running program has quantities for that.</summary>
/// <param name="Number">The number.</param>
/// <param name="Unit">Its unit, or null for the zero that fits any: no amount at all, as 0 K is and 0 °C is not.</param>
internal sealed record Amount(Fraction Number, UnitExpression? Unit)
{
    public static readonly Amount Zero = new(Fraction.Zero, Unit: null);

    /// <summary>Amounts in two units count as equal within this share, as <c>Math.PI</c> radians and 180° do.</summary>
    private const double Rounding = 1e-14;

    /// <summary>The amount of a limit. Null if it names a parameter, or if its unit is unknown.</summary>
    public static Amount? Of(Limit limit, UnitSpec spec, Catalogue catalogue)
    {
        if (limit.Number is not { } number)
        {
            return null;
        }

        if (limit.Unit is { } own)
        {
            return catalogue.Parse(own.Text, out _) is { } unit ? new(number, unit) : null;
        }

        return OfPlain(number, spec, catalogue);
    }

    /// <summary>The amount that a plain number stands for where something is declared, or null if that cannot be told.</summary>
    public static Amount? OfPlain(Fraction number, UnitSpec spec, Catalogue catalogue)
    {
        if (spec.Kind != SpecKind.Unit)
        {
            return number.Sign == 0 ? Zero : null;
        }

        return catalogue.Parse(spec.Text, out _) is { } unit ? new(number, unit) : null;
    }

    /// <summary>The sign of this amount minus another, or null if they do not convert.</summary>
    public int? CompareTo(Amount? other)
    {
        if (other is null)
        {
            return null;
        }

        if (Unit is null || other.Unit is null)
        {
            return SignFromZero() - other.SignFromZero();
        }

        if (Unit.MismatchWith(other.Unit) != Mismatch.None)
        {
            return null;
        }

        var line = Line.Between(Unit, other.Unit);
        var crossesLogarithm = Line.CrossesLogarithm(Unit, other.Unit);
        if (!crossesLogarithm && line is { Factor.IsOne: true, Offset.Sign: 0 })
        {
            return (Number - other.Number).Sign;
        }

        var mine = crossesLogarithm ? Linear() * line.Factor.ToDouble() + line.Offset.ToDouble() : line.Apply(Number).ToDouble();
        var theirs = crossesLogarithm ? other.Linear() : other.Number.ToDouble();
        return Math.Abs(mine - theirs) < Rounding * Math.Abs(theirs) ? 0 : mine.CompareTo(theirs);
    }

    private int SignFromZero() => Unit switch
    {
        { Logarithm: not null } => 1,
        { Offset: { } offset } => (Number * Scale.ToFraction(Unit.Value.Size) + offset).Sign,
        _ => Number.Sign,
    };

    private double Linear() =>
        Unit!.Logarithm is { } scale ? Math.Pow(scale.Base, Number.ToDouble() / scale.Factor) : Number.ToDouble();
}
