using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Units.Contracts;

/// <summary>A read-only view of a dictionary that cannot be copied, which converts each value as it is read.</summary>
/// <param name="source">An <see cref="IDictionary{TKey, T}"/> or an <see cref="IReadOnlyDictionary{TKey, T}"/>.</param>
/// <param name="convert">Gives what a value becomes.</param>
internal sealed class ConvertingDictionary<TKey, T, TResult>(
    IEnumerable<KeyValuePair<TKey, T>> source, Func<T, TResult> convert)
    : IDictionary<TKey, TResult>, IReadOnlyDictionary<TKey, TResult>
{
    public int Count => source is IReadOnlyCollection<KeyValuePair<TKey, T>> counted ? counted.Count : source.Count();

    public bool IsReadOnly => true;

    public ICollection<TKey> Keys => source.Select(pair => pair.Key).ToList().AsReadOnly();

    public ICollection<TResult> Values => source.Select(pair => convert(pair.Value)).ToList().AsReadOnly();

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TResult>.Keys => Keys;

    IEnumerable<TResult> IReadOnlyDictionary<TKey, TResult>.Values => Values;

    public TResult this[TKey key]
    {
        get => convert(source is IReadOnlyDictionary<TKey, T> readOnly ? readOnly[key] : Writable[key]);
        set => throw CannotChange();
    }

    private IDictionary<TKey, T> Writable => (IDictionary<TKey, T>)source;

    public bool ContainsKey(TKey key) => TryFind(key, out _);

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TResult value)
    {
        var isFound = TryFind(key, out var found);
        value = isFound ? convert(found!) : default;
        return isFound;
    }

    public bool Contains(KeyValuePair<TKey, TResult> item) =>
        TryGetValue(item.Key, out var value) && EqualityComparer<TResult>.Default.Equals(value, item.Value);

    public void CopyTo(KeyValuePair<TKey, TResult>[] array, int arrayIndex) => Pairs().ToList().CopyTo(array, arrayIndex);

    public IEnumerator<KeyValuePair<TKey, TResult>> GetEnumerator() => Pairs().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(TKey key, TResult value) => throw CannotChange();

    public void Add(KeyValuePair<TKey, TResult> item) => throw CannotChange();

    public bool Remove(TKey key) => throw CannotChange();

    public bool Remove(KeyValuePair<TKey, TResult> item) => throw CannotChange();

    public void Clear() => throw CannotChange();

    private IEnumerable<KeyValuePair<TKey, TResult>> Pairs() =>
        source.Select(pair => KeyValuePair.Create(pair.Key, convert(pair.Value)));

    private bool TryFind(TKey key, [MaybeNullWhen(false)] out T value) => source is IReadOnlyDictionary<TKey, T> readOnly
        ? readOnly.TryGetValue(key, out value)
        : Writable.TryGetValue(key, out value);

    private NotSupportedException CannotChange() => new(
        $"This is a converted view of a {source.GetType().Name.Split('`')[0]}, which is never changed. "
        + "Copy it, or pass a Dictionary.");
}
