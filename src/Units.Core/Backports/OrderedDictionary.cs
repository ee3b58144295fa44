#if !NET9_0_OR_GREATER
using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Units.Backports;

/// <summary>A dictionary that keeps its keys in the order in which they were added, as that of .NET 9 does.</summary>
internal sealed class OrderedDictionary<TKey, TValue>(IEqualityComparer<TKey>? comparer = null) :
    IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>
    where TKey : notnull
{
    private readonly Dictionary<TKey, TValue> _values = new(comparer);
    private readonly List<TKey> _keys = [];

    public OrderedDictionary(IEnumerable<KeyValuePair<TKey, TValue>> entries, IEqualityComparer<TKey> comparer)
        : this(comparer)
    {
        foreach (var entry in entries)
        {
            Add(entry);
        }
    }

    public int Count => _keys.Count;

    public IReadOnlyList<TKey> Keys => _keys.AsReadOnly();

    public ICollection<TValue> Values => _keys.ConvertAll(key => _values[key]).AsReadOnly();

    ICollection<TKey> IDictionary<TKey, TValue>.Keys => _keys.AsReadOnly();

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => Keys;

    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Values;

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

    public TValue this[TKey key]
    {
        get => _values[key];
        set
        {
            if (!TryAdd(key, value))
            {
                _values[key] = value;
            }
        }
    }

    public void Add(TKey key, TValue value)
    {
        _values.Add(key, value);
        _keys.Add(key);
    }

    public void Add(KeyValuePair<TKey, TValue> item) => Add(item.Key, item.Value);

    public bool TryAdd(TKey key, TValue value)
    {
        if (ContainsKey(key))
        {
            return false;
        }

        Add(key, value);
        return true;
    }

    public bool Remove(TKey key) => _values.Remove(key) && _keys.RemoveAll(each => _values.Comparer.Equals(each, key)) > 0;

    public bool Remove(KeyValuePair<TKey, TValue> item) => Contains(item) && Remove(item.Key);

    public void Clear()
    {
        _values.Clear();
        _keys.Clear();
    }

    public bool ContainsKey(TKey key) => _values.ContainsKey(key);

    public bool Contains(KeyValuePair<TKey, TValue> item) => _values.Contains(item);

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _values.TryGetValue(key, out value);

    public void CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) => Entries().ToList().CopyTo(array, arrayIndex);

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => Entries().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private IEnumerable<KeyValuePair<TKey, TValue>> Entries() => _keys.Select(key => KeyValuePair.Create(key, _values[key]));
}
#endif
