using System.Diagnostics.CodeAnalysis;
using Units;

// Beside QuantityEnumerable, so that the compiler prefers these for a query wherever it sees those.
namespace System.Linq;

/// <summary>Warns where a sum or an average of quantities would load every row of a query.</summary>
/// <remarks>
/// The database cannot be left to do it, since only the program's mapping knows how a column stores a quantity. A selector is
/// a delegate and not an expression tree, so that every call that <see cref="QuantityEnumerable"/> takes compiles here too.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "An optional parameter lets a program's own Sum win over this one.")]
public static class QuantityQueryable
{
    private const string LoadsEveryRow = "This loads every row of the query. To have the database do the work, take the column's "
        + "number, as in new Quantity(query.Sum(row => (double)(object)row.Energy), \"kWh\") with the unit that it is stored in. "
        + "To load the rows on purpose, call AsEnumerable() first.";

    /// <inheritdoc cref="QuantityEnumerable.Sum(IEnumerable{Quantity}, Unit?)"/>
    [Obsolete(LoadsEveryRow)]
    public static Quantity Sum(this IQueryable<Quantity> source, Unit? unit = null) => QuantityEnumerable.Sum(source, unit);

    /// <inheritdoc cref="QuantityEnumerable.Sum{T}(IEnumerable{T}, Func{T, Quantity}, Unit?)"/>
    [Obsolete(LoadsEveryRow)]
    public static Quantity Sum<T>(this IQueryable<T> source, Func<T, Quantity> selector, Unit? unit = null) =>
        QuantityEnumerable.Sum(source, selector, unit);

    /// <inheritdoc cref="QuantityEnumerable.Average(IEnumerable{Quantity}, Unit?)"/>
    [Obsolete(LoadsEveryRow)]
    public static Quantity Average(this IQueryable<Quantity> source, Unit? unit = null) =>
        QuantityEnumerable.Average(source, unit);

    /// <inheritdoc cref="QuantityEnumerable.Average{T}(IEnumerable{T}, Func{T, Quantity}, Unit?)"/>
    [Obsolete(LoadsEveryRow)]
    public static Quantity Average<T>(this IQueryable<T> source, Func<T, Quantity> selector, Unit? unit = null) =>
        QuantityEnumerable.Average(source, selector, unit);
}
