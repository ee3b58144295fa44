using Units.Arithmetic;

namespace Units;

// Choosing between quantities. A bare zero takes the unit of what it meets, as it does in a comparison.
public readonly partial struct Quantity
{
    /// <summary>Picks the lesser of two quantities.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit that converts.</param>
    /// <returns>The lesser in its own unit, or the first if they are equal. If one is NaN, it is that one.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static Quantity Min(Quantity left, Quantity right)
    {
        (left, right) = BareZero.InComparison(left, right);
        return right < left || double.IsNaN(right.Magnitude) ? right : left;
    }

    /// <summary>Picks the greater of two quantities.</summary>
    /// <param name="left">One quantity.</param>
    /// <param name="right">The other, in any unit that converts.</param>
    /// <returns>The greater in its own unit, or the first if they are equal. If one is NaN, it is that one.</returns>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public static Quantity Max(Quantity left, Quantity right)
    {
        (left, right) = BareZero.InComparison(left, right);
        return right > left || double.IsNaN(right.Magnitude) ? right : left;
    }

    /// <summary>Keeps the quantity between two limits.</summary>
    /// <param name="min">The lower limit, in any unit that converts.</param>
    /// <param name="max">The upper limit.</param>
    /// <returns>The quantity, or the limit that it passes, in the unit of the quantity. NaN stays NaN.</returns>
    /// <exception cref="ArgumentException">A limit is NaN, or the lower is above the upper.</exception>
    /// <exception cref="DimensionalityError">The units do not convert.</exception>
    public Quantity Clamp(Quantity min, Quantity max)
    {
        var areInOrder = min <= max;
        if (!areInOrder)
        {
            throw new ArgumentException(
                $"Nothing lies between {min.DebuggerText} and {max.DebuggerText}. Give the lower limit first.", nameof(min));
        }

        var clamped = Min(Max(this, min), max);
        return IsBare ? clamped : clamped.To(Unit);
    }
}
