using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Units.Contracts;

namespace Units.CompilerServices;

/// <summary>For woven code: checks a value and returns what replaces it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate T Check<T>(T value, scoped ref CallState state)
    where T : allows ref struct;

/// <summary>For woven code: builds the check of a container from the checks of its parts.</summary>
/// <remarks>
/// A null container passes through. There is a method for each kind of type, named "For" and the kind, which is how the
/// weaver and the proxy find it.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Checks
{
    /// <summary>Checks a magnitude.</summary>
    public static Check<Magnitude> ForMagnitude(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a quantity.</summary>
    public static Check<Quantity> ForQuantity(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks magnitudes.</summary>
    public static Check<Magnitudes> ForMagnitudes(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a series.</summary>
    public static Check<QuantityArray?> ForQuantityArray(Rule rule) =>
        (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a dataset.</summary>
    public static Check<Dataset?> ForDataset(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a value, if there is one.</summary>
    public static Check<T?> ForNullable<T>(Check<T> check)
        where T : struct => (value, scoped ref state) => value is { } present ? check(present, ref state) : null;

    /// <summary>Checks the elements of a copy of an array of any rank.</summary>
    /// <remarks>Its element type must be exactly <typeparamref name="T"/>.</remarks>
    public static Check<TArray?> ForArray<TArray, T>(Check<T> check)
        where TArray : class => (value, scoped ref state) =>
    {
        if (value is not Array array)
        {
            return null;
        }

        var copy = (Array)array.Clone();
        CheckEach(ElementsOf<T>(copy), copy, check, ref state);
        return (TArray)(object)copy;
    };

    /// <summary>Checks the elements of a copy of a span.</summary>
    public static Check<ReadOnlySpan<T>> ForSpan<T>(Check<T> check) => (value, scoped ref state) =>
    {
        var copy = value.ToArray();
        CheckEach(copy, copy, check, ref state);
        return copy;
    };

    /// <summary>The elements of an array of any rank, which lie in one block with the last index changing fastest.</summary>
    private static Span<T> ElementsOf<T>(Array array)
    {
        ref var first = ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(array));
        return MemoryMarshal.CreateSpan(ref first, array.Length);
    }

    /// <summary>Replaces each element by its checked value. The array is there to give a bad one its indices.</summary>
    private static void CheckEach<T>(Span<T> elements, Array array, Check<T> check, scoped ref CallState state)
    {
        var faultLimit = state.FaultCount + Faults.MaxPerArray;
        for (var i = 0; i < elements.Length && state.FaultCount < faultLimit; i++)
        {
            var faultsBefore = state.FaultCount;
            elements[i] = check(elements[i], ref state);
            if (state.FaultCount > faultsBefore)
            {
                state.Faults!.Locate(faultsBefore, IndexText(array, i));
            }
        }
    }

    /// <summary>The indices of the element at an offset in the array's block, such as <c>[1, 2]</c>.</summary>
    private static string IndexText(Array array, int offset)
    {
        var indices = new int[array.Rank];
        for (var rank = array.Rank - 1; rank >= 0; rank--)
        {
            (offset, var index) = Math.DivRem(offset, array.GetLength(rank));
            indices[rank] = index + array.GetLowerBound(rank);
        }

        return $"[{string.Join(", ", indices)}]";
    }
}
