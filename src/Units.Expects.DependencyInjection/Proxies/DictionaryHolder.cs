using System.Collections;

namespace Units.Proxies;

/// <summary>A dictionary whose values are services.</summary>
/// <param name="type">The type by which callers see it.</param>
internal sealed class DictionaryHolder<TKey, T>(Type type) : CollectionHolder<T>(type)
{
    protected override IEnumerable<T> ContentsOf(object holder) =>
        ((IEnumerable<KeyValuePair<TKey, T>>)holder).Select(entry => entry.Value);

    protected override object? ViewOf(object holder, HeldServices<T> services) =>
        Type == typeof(IReadOnlyDictionary<TKey, T>) ? new View((IReadOnlyDictionary<TKey, T>)holder, services) : null;

    private sealed class View(IReadOnlyDictionary<TKey, T> original, HeldServices<T> services) : IReadOnlyDictionary<TKey, T>
    {
        public int Count => original.Count;

        public IEnumerable<TKey> Keys => original.Keys;

        public IEnumerable<T> Values => original.Values.Select(services.Checked);

        public T this[TKey key] => services.Checked(original[key]);

        public bool ContainsKey(TKey key) => original.ContainsKey(key);

        public bool TryGetValue(TKey key, out T value)
        {
            var isFound = original.TryGetValue(key, out var held);
            value = services.Checked(held!);
            return isFound;
        }

        public IEnumerator<KeyValuePair<TKey, T>> GetEnumerator() =>
            original.Select(entry => new KeyValuePair<TKey, T>(entry.Key, services.Checked(entry.Value))).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
