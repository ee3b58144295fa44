using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Units.Contracts;

/// <summary>The dictionary that a declared property holds. It converts or refuses whatever is put into it.</summary>
/// <param name="entries">Values that are checked already, in a dictionary that nobody else has.</param>
/// <param name="check">Gives what a new value becomes, or throws.</param>
internal sealed class CheckedDictionary<TKey, T>(IDictionary<TKey, T> entries, Func<T, T> check)
    : IDictionary<TKey, T>, IReadOnlyDictionary<TKey, T>
    where TKey : notnull
{
    /// <summary>For a serializer that stores the names of types. What it then gives to a property is checked there.</summary>
    public CheckedDictionary()
        : this(new Dictionary<TKey, T>(), value => value)
    {
    }

    public int Count => entries.Count;

    public bool IsReadOnly => false;

    public ICollection<TKey> Keys => entries.Keys;

    public ICollection<T> Values => entries.Values;

    IEnumerable<TKey> IReadOnlyDictionary<TKey, T>.Keys => Keys;

    IEnumerable<T> IReadOnlyDictionary<TKey, T>.Values => Values;

    public T this[TKey key]
    {
        get => entries[key];
        set => entries[key] = check(value);
    }

    /// <summary>An empty dictionary that compares and orders keys as this one does.</summary>
    public IDictionary<TKey, TResult>? EmptyLike<TResult>() => Dictionaries.EmptyLike<TKey, T, TResult>(entries);

    public void Add(TKey key, T value) => entries.Add(key, check(value));

    public void Add(KeyValuePair<TKey, T> item) => Add(item.Key, item.Value);

    public bool ContainsKey(TKey key) => entries.ContainsKey(key);

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out T value) => entries.TryGetValue(key, out value);

    public bool Contains(KeyValuePair<TKey, T> item) => entries.Contains(item);

    public void CopyTo(KeyValuePair<TKey, T>[] array, int arrayIndex) => entries.CopyTo(array, arrayIndex);

    public bool Remove(TKey key) => entries.Remove(key);

    public bool Remove(KeyValuePair<TKey, T> item) => entries.Remove(item);

    public void Clear() => entries.Clear();

    public IEnumerator<KeyValuePair<TKey, T>> GetEnumerator() => entries.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
