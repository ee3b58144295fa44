using Units.Arithmetic;
using Units.Caching;

namespace Units;

public readonly partial struct Quantity : IEquatable<Quantity>, IComparable<Quantity>, IComparable
{
    /// <summary>Tests whether two quantities are equal, as <see cref="Equals(Quantity)"/> does.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit.</param>
    /// <returns>True if they are. Here NaN equals nothing, and a bare zero equals the zero of any unit with no offset.</returns>
    public static bool operator ==(Quantity left, Quantity right)
    {
        if (left.IsBare != right.IsBare)
        {
            (left, right) = BareZero.InComparison(left, right);
        }

        return left.Equals(right) && !double.IsNaN(left.Magnitude);
    }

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
        var (first, second) = Order.Of(left, right);
        return first < second;
    }

    /// <summary>Tests whether one quantity is at most another.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit that converts.</param>
    /// <returns>True if the left is less or equal. It is false for NaN.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static bool operator <=(Quantity left, Quantity right)
    {
        var (first, second) = Order.Of(left, right);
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

    /// <summary>Tests whether some amount rounds to both this quantity and another, each in its own unit.</summary>
    /// <param name="other">The other quantity, in any unit.</param>
    /// <returns>
    /// True if so, as for 0.7 cm and 7 mm. It is false if the units do not convert. As for
    /// <see cref="double.Equals(double)"/>, NaN equals NaN.
    /// </returns>
    public bool Equals(Quantity other)
    {
        if (ReferenceEquals(UnitOrNull, other.UnitOrNull))
        {
            return Magnitude.Equals(other.Magnitude);
        }

        if (ConversionCache.Find(other.Unit, Unit) is not { } conversion)
        {
            return false;
        }

        var (mine, theirs) = Order.Of(this, other, conversion);
        return mine.Equals(theirs);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Quantity other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        // Every zero hashes as the bare one does, since == takes them for equal.
        var bucket = Buckets.Of(this);
        return bucket == 0 ? 0 : HashCode.Combine(bucket, Unit.Dimension);
    }

    /// <summary>Orders this quantity and another. As among doubles, NaN comes first.</summary>
    /// <param name="other">The other quantity, in any unit that converts.</param>
    /// <returns>Less than zero if this one is less, zero if they are equal, and more than zero if it is greater.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public int CompareTo(Quantity other)
    {
        var (mine, theirs) = Order.Of(this, other);
        return mine.CompareTo(theirs);
    }

    /// <inheritdoc/>
    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Quantity other => CompareTo(other),
        _ => throw new ArgumentException("A Quantity compares only with a Quantity.", nameof(obj)),
    };
}
