using System.Collections.Concurrent;

namespace Units.Contracts;

/// <summary>Starts copies of dictionaries.</summary>
internal static class Dictionaries
{
    /// <summary>
    /// An empty dictionary that compares and orders keys as another does, or null if that cannot be told.
    /// </summary>
    /// <remarks>No interface shows the comparer, and a copy without it would miss keys with no error.</remarks>
    public static IDictionary<TKey, TResult>? EmptyLike<TKey, T, TResult>(IEnumerable<KeyValuePair<TKey, T>> source)
        where TKey : notnull => source switch
        {
            Dictionary<TKey, T> plain => new Dictionary<TKey, TResult>(plain.Count, plain.Comparer),
            CheckedDictionary<TKey, T> stored => stored.EmptyLike<TResult>(),
            SortedDictionary<TKey, T> sorted => new SortedDictionary<TKey, TResult>(sorted.Comparer),
            SortedList<TKey, T> sorted => new SortedList<TKey, TResult>(sorted.Count, sorted.Comparer),
#if NET
            ConcurrentDictionary<TKey, T> shared => new ConcurrentDictionary<TKey, TResult>(shared.Comparer),
#endif
#if NET9_0_OR_GREATER
            OrderedDictionary<TKey, T> ordered => new OrderedDictionary<TKey, TResult>(ordered.Count, ordered.Comparer),
#endif
            _ => null,
        };
}
