using System.Collections.Immutable;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Units.Contracts;

namespace Units.CompilerServices;

/// <summary>For generated code: moves values between an overload and the method that takes plain numbers.</summary>
/// <remarks>Null passes through.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlainNumbers
{
    /// <summary>The numbers of a checked series, for a <c>double[]</c> parameter.</summary>
    /// <remarks>They are copied, unless they are a whole array that the method may have.</remarks>
    /// <param name="given">The caller's series.</param>
    /// <param name="converted">The series after the check.</param>
    /// <param name="isOnlyRead">Whether the method is known neither to write to the array nor to keep it.</param>
    public static double[]? ArrayOf(QuantityArray? given, QuantityArray? converted, bool isOnlyRead)
    {
        if (given is null || converted is null)
        {
            return null;
        }

        var isWholeArray = MemoryMarshal.TryGetArray(converted.Memory, out var segment)
            && segment.Count == segment.Array!.Length;
        var isSafeToShare = isOnlyRead || !given.Values.Overlaps(converted.Values);
        return isWholeArray && isSafeToShare ? segment.Array : converted.Values.ToArray();
    }

    /// <summary>The numbers of checked quantities, for a <c>params</c> parameter.</summary>
    public static double[]? ArrayOf(Quantity[]? converted) =>
        converted is null ? null : Array.ConvertAll(converted, quantity => quantity.Magnitude);

    /// <summary>The numbers of a checked series, for a span parameter.</summary>
    public static ReadOnlySpan<double> SpanOf(QuantityArray? converted) => converted is null ? default : converted.Values;

    /// <summary>Turns the quantities of a list into numbers, or its numbers into bare quantities.</summary>
    public static List<TResult>? FromList<T, TResult>(IEnumerable<T>? values, Func<T, TResult> convert) =>
        values?.Select(convert).ToList();

    /// <inheritdoc cref="FromList"/>
    public static ImmutableArray<TResult> FromImmutableArray<T, TResult>(
        ImmutableArray<T> values, Func<T, TResult> convert) =>
        values.IsDefault ? default : ImmutableArray.CreateRange(values, convert);

    /// <summary>Does the same for the values of a dictionary, whose keys are found and ordered as before.</summary>
    public static IDictionary<TKey, TResult>? FromDictionary<TKey, T, TResult>(
        IEnumerable<KeyValuePair<TKey, T>>? source, Func<T, TResult> convert)
        where TKey : notnull
    {
        if (source is null)
        {
            return null;
        }

        if (Dictionaries.EmptyLike<TKey, T, TResult>(source) is not { } copy)
        {
            return new ConvertingDictionary<TKey, T, TResult>(source, convert);
        }

        foreach (var (key, value) in source)
        {
            copy.Add(key, convert(value));
        }

        return copy;
    }

    /// <summary>Turns a task's numbers into bare quantities when they come.</summary>
    public static Task<TResult>? FromTask<T, TResult>(Task<T>? task, Func<T, TResult> lift) =>
        task is null ? null : LiftWhenDone(task, lift);

    /// <inheritdoc cref="FromTask"/>
    public static async ValueTask<TResult> FromValueTask<T, TResult>(ValueTask<T> task, Func<T, TResult> lift) =>
        lift(await task.ConfigureAwait(false));

    /// <summary>Turns a sequence's numbers into bare quantities as they are read.</summary>
    public static IEnumerable<TResult>? FromEnumerable<T, TResult>(IEnumerable<T>? values, Func<T, TResult> lift) =>
        values?.Select(lift);

    /// <inheritdoc cref="FromEnumerable"/>
    public static IAsyncEnumerable<TResult>? FromAsyncEnumerable<T, TResult>(
        IAsyncEnumerable<T>? values, Func<T, TResult> lift) =>
        values is null ? null : LiftWhenRead(values, lift, CancellationToken.None);

    private static async IAsyncEnumerable<TResult> LiftWhenRead<T, TResult>(
        IAsyncEnumerable<T> values, Func<T, TResult> lift, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await foreach (var value in values.WithCancellation(cancellation).ConfigureAwait(false))
        {
            yield return lift(value);
        }
    }

    private static async Task<TResult> LiftWhenDone<T, TResult>(Task<T> task, Func<T, TResult> lift) =>
        lift(await task.ConfigureAwait(false));
}
