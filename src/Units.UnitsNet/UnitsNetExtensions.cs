using UnitsNet;

namespace Units;

/// <summary>Converts between the quantities of UnitsNet and ours.</summary>
/// <remarks>Its members are safe to call from several threads at once.</remarks>
public static class UnitsNetExtensions
{
    /// <summary>Takes a quantity of UnitsNet as one of ours.</summary>
    /// <param name="value">The quantity, such as a <c>Length</c>.</param>
    /// <returns>
    /// An equal quantity. It has the same number and unit if both libraries give that unit one size, and is otherwise
    /// in the base unit that UnitsNet has for it.
    /// </returns>
    /// <exception cref="UnitError">It is of a type that has no counterpart here, or one of your own.</exception>
    public static Quantity ToQuantity(this IQuantity value) =>
        Counterpart.Of((value ?? throw new ArgumentNullException(nameof(value))).QuantityInfo).ToOurs(value);

    /// <summary>Takes one of our quantities as one of UnitsNet.</summary>
    /// <typeparam name="T">The type that is wanted, such as <c>Length</c>.</typeparam>
    /// <param name="value">The quantity.</param>
    /// <returns>
    /// An equal quantity. It has the same number and unit if the type has that unit, and is otherwise in its base unit.
    /// </returns>
    /// <exception cref="DimensionalityError">The unit does not convert to those of the type.</exception>
    /// <exception cref="UnitError">The type has no counterpart here.</exception>
    /// <exception cref="ArgumentException">UnitsNet refuses the number, as it does NaN and the infinities.</exception>
    public static T ToUnitsNet<T>(this Quantity value)
        where T : struct, IQuantity => (T)Counterpart.Of(default(T).QuantityInfo).ToTheirs(value);
}
