namespace Units.Algebra;

/// <summary>What a unit amounts to, whatever it is called: its dimension, its kinds and its size in SI base units.</summary>
internal sealed class UnitValue(Powers dimension, Powers kinds, Powers size)
{
    public static readonly UnitValue One = new(Powers.One, Powers.One, Powers.One);

    public Powers Dimension { get; } = dimension;

    /// <summary>What tells units of one dimension apart, such as the cycle of Hz and the decay of Bq.</summary>
    public Powers Kinds { get; } = kinds;

    public Powers Size { get; } = size;

    public bool IsDimensionless => Dimension.IsOne;

    /// <summary>Whether it has no dimension and no kind, as percent has and the radian has not.</summary>
    public bool IsPureRatio => IsDimensionless && Kinds.IsOne;

    public static UnitValue Number(Powers size) => new(Powers.One, Powers.One, size);

    /// <summary>The value of size one that has a dimension and no kind.</summary>
    public static UnitValue OfDimension(Powers dimension) => new(dimension, Powers.One, Powers.One);

    public UnitValue Times(UnitValue other, Rational power) =>
        new(Dimension.Times(other.Dimension, power), Kinds.Times(other.Kinds, power), Size.Times(other.Size, power));

    /// <summary>Whether a number means the same amount in both. Kinds are not compared.</summary>
    public bool HasSizeOf(UnitValue other) => Dimension.Equals(other.Dimension) && Scale.AreEqual(Size, other.Size);
}
