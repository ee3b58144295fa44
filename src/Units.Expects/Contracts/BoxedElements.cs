using System.Collections;

namespace Units.Contracts;

/// <summary>Goes through a collection whose type is known only when the program runs.</summary>
internal static class BoxedElements
{
    /// <summary>Each element with its index or, in a dictionary, each value with its key.</summary>
    public static IEnumerable<(object Key, object? Value)> Of(IEnumerable collection) => collection is IDictionary byKey
        ? byKey.Keys.Cast<object>().Select(key => (key, (object?)byKey[key]))
        : collection.Cast<object?>().Select((element, index) => ((object)index, element));
}
