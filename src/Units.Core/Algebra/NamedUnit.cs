namespace Units.Algebra;

/// <summary>A prefix such as kilo.</summary>
internal sealed record Prefix(string Name, string Symbol, Powers Size);

/// <summary>How a logarithmic unit reads: the amount is <c>Reference × Base ^ (number / Factor)</c>.</summary>
internal sealed record Logarithm(UnitValue Reference, double Base, double Factor)
{
    /// <summary>Whether it is a plain ratio, like dB, and not a level above a reference, like dBm.</summary>
    public bool IsRatio => Reference.IsDimensionless && Reference.Size.IsOne;

    /// <summary>Whether one step is a decibel: of a power, as in dBm, or of an amplitude, as in dBV.</summary>
    public bool CountsDecibels => Base == 10 && Factor is 10 or 20;
}

/// <summary>One word of a unit: a defined unit, perhaps with a prefix, or a number such as the 100 of L/100km.</summary>
/// <param name="name">The spelled-out name.</param>
/// <param name="symbol">The symbol, or the name again.</param>
/// <param name="value">What the unit contributes to a product.</param>
internal sealed class NamedUnit(string name, string symbol, UnitValue value)
{
    public readonly string Name = name;
    public readonly string Symbol = symbol;
    public readonly UnitValue Value = value;

    /// <summary>A spelling for files that hold only ASCII, where the symbol is not one.</summary>
    public string? AsciiSymbol { get; init; }

    public Prefix? Prefix { get; private init; }

    /// <summary>The unit without its prefix.</summary>
    public NamedUnit Root => Unprefixed ?? this;

    /// <summary>Where the zero of an offset unit lies, in base units.</summary>
    public Fraction? Offset { get; init; }

    /// <summary>The twin that measures differences of an offset unit.</summary>
    public NamedUnit? Delta { get; init; }

    public bool IsDelta { get; init; }

    public Logarithm? Logarithm { get; init; }

    /// <summary>Whether people write it with SI prefixes, so that compacting may add one.</summary>
    public bool IsMetric { get; init; }

    public bool IsNumber { get; init; }

    public bool TakesPrefix => Offset is null && Logarithm is null && !IsDelta;

    private NamedUnit? Unprefixed { get; init; }

    public NamedUnit With(Prefix prefix)
    {
        var prefixed = new UnitValue(Value.Dimension, Value.Kinds, Value.Size.Times(prefix.Size, 1));
        return new(prefix.Name + Name, prefix.Symbol + Symbol, prefixed)
        {
            AsciiSymbol = prefix.Symbol.Replace('µ', 'u') + (AsciiSymbol ?? Symbol),
            Prefix = prefix,
            Unprefixed = this,
            IsMetric = IsMetric,
        };
    }

    /// <summary>Whether the two are one unit. Names alone do not say: registries may give one name two sizes.</summary>
    public bool IsSameAs(NamedUnit other) =>
        Name == other.Name && Value.Dimension.Equals(other.Value.Dimension) && Value.Size.Equals(other.Value.Size);
}
