using Microsoft.CodeAnalysis;
using Units.Algebra;

namespace Units.Reasoning;

/// <summary>What the compiler can tell of a value: it is a number in <see cref="Unit"/>, times its literals.</summary>
/// <remarks>Null stands for a value of which nothing is known. One with no unit may still tell something else.</remarks>
internal sealed record Inferred(Carrier Carrier, UnitExpression? Unit)
{
    /// <summary>A zero fits any unit.</summary>
    public static readonly Inferred Zero = Constant(0, Literals.None);

    /// <summary>A constant whose value is not known, as that of a loop's counter is not.</summary>
    public static readonly Inferred AnyConstant = Constant(value: null, Literals.Unknown);

    /// <summary>A count, a sign or the like, which is taken for a pure number.</summary>
    public static readonly Inferred PureNumber = new(Carrier.Number, UnitExpression.One) { Traits = Traits.Assumed };

    /// <summary>The result of an empirical formula, in no known unit.</summary>
    public static readonly Inferred Empirical = new(Carrier.Number, null) { Traits = Traits.Fit };

    /// <summary>What a variable holds after a write with a mistake in it. Where paths meet, it yields to the other.</summary>
    /// <remarks>Were it merely unknown, the next round of a loop would know too little to see the mistake.</remarks>
    public static readonly Inferred Mistaken = new(Carrier.Number, null) { Traits = Traits.Mistaken };

    /// <summary>The literal factors. What they stand for is decided only when the value meets a unit.</summary>
    public Literals Literals { get; init; } = Literals.None;

    /// <summary>The factors that are constants with a stated unit. Their units are part of <see cref="Unit"/>.</summary>
    public IReadOnlyList<StatedConstant> Constants { get; init; } = [];

    /// <summary>The number itself, where it is a constant.</summary>
    public double? Value { get; init; }

    public Traits Traits { get; init; }

    public Datum Datum { get; init; }

    /// <summary>The power that a point such as 20 °C was raised to on the way here, or zero.</summary>
    public double PointPower { get; init; }

    /// <summary>What it is on each of several paths that disagree. It then has no unit of its own.</summary>
    public IReadOnlyList<Inferred> Alternatives { get; init; } = [];

    /// <summary>The elements of a tuple.</summary>
    public IReadOnlyList<Inferred?> Elements { get; init; } = [];

    /// <summary>The expression that gave an out parameter this value. It plays no part in equality.</summary>
    public SyntaxNode? Source { get; init; }

    public bool IsConstant => Has(Traits.Constant);

    /// <summary>Whether it has a unit of its own, which a constant does not.</summary>
    public bool IsKnown => Unit is not null && !IsConstant;

    /// <summary>Whether its unit holds whatever the literals in the code may mean.</summary>
    public bool IsCertain => Literals.IsEmpty && !Has(Traits.Assumed);

    /// <summary>Itself or, where paths disagree, what it is on each.</summary>
    public IReadOnlyList<Inferred> Cases => Alternatives.Count > 0 ? Alternatives : [this];

    /// <summary>A value in a unit, or null if the unit is unknown or cannot be followed.</summary>
    public static Inferred? Of(Carrier carrier, UnitExpression? unit, Traits traits = Traits.Declared)
    {
        if (unit is not { IsWithinLimits: true })
        {
            return null;
        }

        // Levels add and multiply by other rules than the numbers that stand for them.
        if (carrier == Carrier.Number && Array.Exists(unit.Factors, factor => factor.Unit.Logarithm is not null))
        {
            return null;
        }

        return new(carrier, unit) { Traits = traits, Datum = Datum.Of(unit) };
    }

    /// <summary>A number that is written where it is used.</summary>
    public static Inferred Written(double value) => Constant(value, Literals.Written(Math.Abs(value)));

    /// <summary>A constant that was given a name, and so may well stand for a quantity.</summary>
    public static Inferred Named(double value) => Constant(value, Literals.Named(Math.Abs(value)));

    /// <summary>Whether it has any of the traits.</summary>
    public bool Has(Traits traits) => (Traits & traits) != 0;

    public Inferred With(Traits traits) => (Traits & traits) == traits ? this : this with { Traits = Traits | traits };

    /// <summary>The value once it is put in a variable, where a literal gets a name.</summary>
    public Inferred Stored() => IsConstant && Value is { } value ? Named(value) : this;

    /// <summary>An element of a tuple. One unit may be stated for the whole of it, as for a pair of coordinates.</summary>
    public Inferred? ElementAt(int index)
    {
        if (Elements.Count > 0)
        {
            return Elements.ElementAtOrDefault(index);
        }

        return IsKnown ? this : null;
    }

    public bool Equals(Inferred? other) =>
        ReferenceEquals(this, other)
        || (other is not null
            && (Carrier, Traits, Datum) == (other.Carrier, other.Traits, other.Datum)
            && Nullable.Equals(Value, other.Value)
            && PointPower == other.PointPower
            && Sizes.AreWrittenAlike(Unit, other.Unit)
            && Literals.Equals(other.Literals)
            && Constants.SequenceEqual(other.Constants)
            && Alternatives.SequenceEqual(other.Alternatives)
            && Elements.SequenceEqual(other.Elements));

    public override int GetHashCode() => (Unit?.Value.Dimension.GetHashCode() ?? 0) ^ (int)Traits ^ Value.GetHashCode();

    private static Inferred Constant(double? value, Literals literals) =>
        new(Carrier.Number, UnitExpression.One) { Traits = Traits.Constant, Value = value, Literals = literals };
}
