using System.Collections;
using System.Collections.Immutable;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Units.CompilerServices;

/// <summary>For woven code: has a record compare its collections as it would with no declaration.</summary>
/// <remarks>A record compares most collections by identity, and a declared one is a copy. So each copy knows its origin.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RecordParts
{
    private static readonly ConditionalWeakTable<object, object> OriginsByCopy = new();

    /// <summary>Notes the origin of each copy that the check of a collection makes.</summary>
    public static Check<T> KeepOrigin<T>(Check<T> check) => (value, scoped ref state) =>
    {
        var copy = check(value, ref state);
        if (IdentityOf(copy) is { } identity && OriginOf(value) is { } origin)
        {
            // Empty arrays may all be one, which then keeps its first origin.
            OriginsByCopy.GetValue(identity, _ => origin);
        }

        return copy;
    };

    /// <summary>What stands for the default comparer of a declared collection.</summary>
    public static EqualityComparer<T> Comparer<T>() => ByOrigin<T>.Instance;

    /// <summary>The collection itself, or the array that is the one field of an immutable array.</summary>
    private static object? IdentityOf<T>(T collection)
    {
        var isImmutableArray = typeof(T).IsGenericType && typeof(T).GetGenericTypeDefinition() == typeof(ImmutableArray<>);
        return isImmutableArray ? Unsafe.As<T, object?>(ref collection) : collection;
    }

    private static object? OriginOf<T>(T collection)
    {
        var identity = IdentityOf(collection);
        return identity is not null && OriginsByCopy.TryGetValue(identity, out var origin) ? origin : identity;
    }

    private sealed class ByOrigin<T> : EqualityComparer<T>
    {
        public static readonly ByOrigin<T> Instance = new();

        // An origin may have been changed between two copies, so the elements count too.
        public override bool Equals(T? x, T? y) =>
            ReferenceEquals(IdentityOf(x), IdentityOf(y)) || (object.Equals(OriginOf(x), OriginOf(y)) && ByElements.Instance.Equals(x, y));

        public override int GetHashCode(T obj) => OriginOf(obj)?.GetHashCode() ?? 0;
    }

    private sealed class ByElements : EqualityComparer<object?>
    {
        public static readonly ByElements Instance = new();

        public override bool Equals(object? x, object? y) => x is IEnumerable these && y is IEnumerable those
            ? these.Cast<object?>().SequenceEqual(those.Cast<object?>(), this)
            : object.Equals(x, y);

        public override int GetHashCode(object? obj) => 0;
    }
}
