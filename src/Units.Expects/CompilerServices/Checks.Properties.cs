using System.Collections.ObjectModel;
using Units.Contracts;

namespace Units.CompilerServices;

// Deserializers, binders and patches write to the collection that a getter gives, whatever its declared type. So the one that
// a property holds checks what is written to it. A copy is read-only, which makes them use the setter.
public static partial class Checks
{
    /// <summary>Checks a list or a sequence that goes into a property, and whatever is added to it later.</summary>
    public static Check<TList?> ForStoredList<TList, T>(Check<T> check)
        where TList : class, IEnumerable<T>
    {
        var checkLater = Later(check);
        return Wrapped<TList>(ForList<TList, T>(check), copy => new CheckedList<T>((List<T>)(object)copy, checkLater));
    }

    /// <summary>Checks a dictionary that goes into a property, and whatever is added to it later.</summary>
    public static Check<TDictionary?> ForStoredDictionary<TDictionary, TKey, T>(Check<T> check)
        where TDictionary : class, IEnumerable<KeyValuePair<TKey, T>>
        where TKey : notnull
    {
        var checkLater = Later(check);
        return Wrapped<TDictionary>(ForDictionary<TDictionary, TKey, T>(check), copy => (IDictionary<TKey, T>)copy switch
        {
            { IsReadOnly: true } view => new ReadOnlyDictionary<TKey, T>(view),
            var entries => new CheckedDictionary<TKey, T>(entries, checkLater),
        });
    }

    /// <summary>Checks a list that a getter gives, in a copy that cannot be changed.</summary>
    public static Check<TList?> ForShownList<TList, T>(Check<T> check)
        where TList : class, IEnumerable<T> =>
        Wrapped<TList>(ForList<TList, T>(check), copy => new ReadOnlyCollection<T>((IList<T>)copy));

    /// <summary>Checks a dictionary that a getter gives, in a copy that cannot be changed.</summary>
    public static Check<TDictionary?> ForShownDictionary<TDictionary, TKey, T>(Check<T> check)
        where TDictionary : class, IEnumerable<KeyValuePair<TKey, T>>
        where TKey : notnull =>
        Wrapped<TDictionary>(
            ForDictionary<TDictionary, TKey, T>(check), copy => new ReadOnlyDictionary<TKey, T>((IDictionary<TKey, T>)copy));

    // A property has no relation, so a later check needs nothing of the first.
    private static Func<T, T> Later<T>(Check<T> check) => value => CheckOrThrow(value, index: null, check, call: default);

    /// <summary>Wraps what a check gives. A record's parameter may be of a class, for which no wrapper can stand.</summary>
    private static Check<T?> Wrapped<T>(Check<T?> check, Func<T, object> wrap)
        where T : class
    {
        if (!typeof(T).IsInterface)
        {
            return check;
        }

        return (value, scoped ref state) => check(value, ref state) is { } copy ? (T)wrap(copy) : null;
    }
}
