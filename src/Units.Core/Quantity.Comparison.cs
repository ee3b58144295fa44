using System.Numerics;
using Units.Arithmetic;
using Units.Caching;

namespace Units;

// Quantities in different units are compared in base units, which is what lets equal ones hash alike.
public readonly partial struct Quantity :
    IEquatable<Quantity>, IComparable<Quantity>, IComparable, IComparisonOperators<Quantity, Quantity, bool>
{
    /// <summary>Tests whether two quantities round to one double in base units.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit.</param>
    /// <returns>True if they do. It is false if the units do not convert, and for NaN.</returns>
    public static bool operator ==(Quantity left, Quantity right) => left.Equals(right) && !double.IsNaN(left.Magnitude);

    /// <summary>Tests whether two quantities differ.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit.</param>
    /// <returns>The opposite of <c>==</c>.</returns>
    public static bool operator !=(Quantity left, Quantity right) => !(left == right);

    /// <summary>Tests whether one quantity is less than another.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit that converts.</param>
    /// <returns>True if the left is less. It is false for NaN.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static bool operator <(Quantity left, Quantity right)
    {
        var (first, second) = InOneUnit(left, right);
        return first < second;
    }

    /// <summary>Tests whether one quantity is at most another.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit that converts.</param>
    /// <returns>True if the left is less or equal. It is false for NaN.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static bool operator <=(Quantity left, Quantity right)
    {
        var (first, second) = InOneUnit(left, right);
        return first <= second;
    }

    /// <summary>Tests whether one quantity is greater than another.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit that converts.</param>
    /// <returns>True if the left is greater. It is false for NaN.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static bool operator >(Quantity left, Quantity right) => right < left;

    /// <summary>Tests whether one quantity is at least another.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit that converts.</param>
    /// <returns>True if the left is greater or equal. It is false for NaN.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static bool operator >=(Quantity left, Quantity right) => right <= left;

    /// <summary>Tests whether this quantity and another round to one double in base units.</summary>
    /// <param name="other">The other quantity, in any unit.</param>
    /// <returns>True if they do. As for <see cref="double.Equals(double)"/>, NaN equals NaN.</returns>
    public bool Equals(Quantity other)
    {
        // A few units convert across dimensions, as dB and dB·m/km do, but such quantities would not hash alike.
        if (Unit.Dimension != other.Unit.Dimension || ConversionCache.Find(other.Unit, Unit) is null)
        {
            return false;
        }

        var (mine, theirs) = InOneUnit(this, other);
        return mine.Equals(theirs);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Quantity other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(In(Unit.Base), Unit.Dimension);

    /// <summary>Orders this quantity and another. As among doubles, NaN comes first.</summary>
    /// <param name="other">The other quantity, in any unit that converts.</param>
    /// <returns>Less than zero if this one is less, zero if they are equal, and more than zero if it is greater.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public int CompareTo(Quantity other)
    {
        var (mine, theirs) = InOneUnit(this, other);
        return mine.CompareTo(theirs);
    }

    /// <inheritdoc/>
    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Quantity other => CompareTo(other),
        _ => throw new ArgumentException("A Quantity compares only with a Quantity.", nameof(obj)),
    };

    /// <summary>Tests whether two quantities are equal but for rounding.</summary>
    /// <param name="other">The other quantity, in any unit that converts.</param>
    /// <returns>True if they differ by at most one part in 10⁹ of the larger, in base units.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public bool IsClose(Quantity other) => IsClose(other, 1e-9);

    /// <summary>Tests whether two quantities are equal within a fraction of their size.</summary>
    /// <param name="other">The other quantity, in any unit that converts.</param>
    /// <param name="relativeTolerance">The fraction, such as 0.01 for one percent.</param>
    /// <returns>True if they differ by at most that fraction of the larger, in base units.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative.</exception>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public bool IsClose(Quantity other, double relativeTolerance)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(relativeTolerance);

        // Hertz and becquerels both convert to the base unit, so the two are checked against each other.
        ConversionCache.RequireConvertible(other.Unit, Unit);
        var mine = In(Unit.Base);
        var theirs = other.In(Unit.Base);
        if (mine == theirs)
        {
            return true;
        }

        // Any fraction of an infinity is infinite, which would make every number close to one.
        var difference = Math.Abs(mine - theirs);
        var larger = Math.Max(Math.Abs(mine), Math.Abs(theirs));
        return double.IsFinite(difference) && difference <= relativeTolerance * larger;
    }

    /// <summary>Tests whether two quantities are equal within an amount.</summary>
    /// <param name="other">The other quantity, in any unit that converts.</param>
    /// <param name="absoluteTolerance">The amount, such as 1 mm or 0.1 K.</param>
    /// <returns>True if they differ by at most that amount.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    /// <exception cref="OffsetUnitError">The tolerance is a point, such as 1 °C.</exception>
    public bool IsClose(Quantity other, Quantity absoluteTolerance)
    {
        var difference = Math.Abs(Magnitude - other.In(Unit));
        var tolerance = absoluteTolerance.Abs().In(Points.DeltaOf(Unit));

        // Two equal infinities differ by NaN, which compares false.
        return difference <= tolerance || this == other;
    }

    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    private static (double Left, double Right) InOneUnit(Quantity left, Quantity right)
    {
        (left, right) = (left.IfZeroInUnitOf(right), right.IfZeroInUnitOf(left));
        if (ReferenceEquals(left.UnitOrNull, right.UnitOrNull) || ConversionCache.Between(right.Unit, left.Unit).IsIdentity)
        {
            return (left.Magnitude, right.Magnitude);
        }

        // Units that convert across dimensions have no base unit in common.
        if (left.Unit.Dimension != right.Unit.Dimension)
        {
            return (left.Magnitude, right.In(left.Unit));
        }

        return (left.In(left.Unit.Base), right.In(right.Unit.Base));
    }
}
