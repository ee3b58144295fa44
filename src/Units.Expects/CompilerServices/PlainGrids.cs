using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using Units.Grids;

namespace Units.CompilerServices;

/// <summary>
/// For generated code: moves labelled arrays between an overload and the method that takes <c>double[,]</c>.
/// </summary>
/// <remarks>Null passes through.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PlainGrids
{
    /// <summary>
    /// Checks that the arguments can do without their labels, since the method has only positions to go by.
    /// </summary>
    /// <param name="arguments">The name of each parameter, with its checked array.</param>
    /// <exception cref="ArgumentException">An array has not two dimensions, or two arrays do not line up.</exception>
    /// <exception cref="DimensionalityError">The coordinates of a dimension do not convert.</exception>
    public static void RequireLinedUp(params (string Name, DataArray? Array)[] arguments)
    {
        var given = Array.FindAll(arguments, argument => argument.Array is not null);
        for (var i = 0; i < given.Length; i++)
        {
            var (name, array) = given[i];
            RequireTwoDimensions(array!, name);
            foreach (var earlier in given.Take(i))
            {
                RequireSameOrder(earlier.Array!, array!, name);
                DataArray.Align(earlier.Array!, array!);
            }
        }
    }

    /// <summary>
    /// The numbers of a checked array. They are copied, unless they are a whole array that the method may have.
    /// </summary>
    /// <param name="converted">The array after the check.</param>
    /// <param name="isOnlyRead">Whether the method is known neither to write to the array nor to keep it.</param>
    /// <exception cref="ArgumentException">It has not two dimensions.</exception>
    [return: NotNullIfNotNull(nameof(converted))]
    public static double[,]? Strip(DataArray? converted, bool isOnlyRead)
    {
        if (converted is null)
        {
            return null;
        }

        RequireTwoDimensions(converted, parameter: null);
        if (isOnlyRead && FindWrapped(converted) is { } wrapped)
        {
            return wrapped;
        }

        return RectangularMemory.Copy(converted.Values.Values, converted.Shape[0], converted.Shape[1]);
    }

    /// <summary>A method's result as bare numbers, with the labels of the first argument that has its shape.</summary>
    /// <param name="values">The result, which is not copied.</param>
    /// <param name="arguments">The checked arrays that the method was given.</param>
    [return: NotNullIfNotNull(nameof(values))]
    public static DataArray? Lift(double[,]? values, params DataArray?[] arguments)
    {
        if (values is null)
        {
            return null;
        }

        var alike = Array.Find(arguments, argument => argument is not null && HasShapeOf(values, argument));
        return alike?.WithValues(RectangularMemory.Wrap(values, Unit.None)) ?? new(values, Unit.None, "row", "column");
    }

    private static bool HasShapeOf(double[,] values, DataArray array) =>
        array.Shape is [var rows, var columns] && rows == values.GetLength(0) && columns == values.GetLength(1);

    /// <summary>The caller's own array, if the values are all of it in its own shape.</summary>
    private static double[,]? FindWrapped(DataArray array)
    {
        var isWrapped = MemoryMarshal.TryGetMemoryManager<double, RectangularMemory>(array.Values.Memory, out var memory);
        var startsAtZero = isWrapped && memory!.Array.GetLowerBound(0) == 0 && memory.Array.GetLowerBound(1) == 0;
        return startsAtZero && HasShapeOf(memory!.Array, array) ? memory.Array : null;
    }

    private static void RequireTwoDimensions(DataArray array, string? parameter)
    {
        if (array.Dimensions.Count != 2)
        {
            throw new ArgumentException(
                $"The method takes a double[,], but the array has the shape {array.Layout}. Give it two dimensions.", parameter);
        }
    }

    private static void RequireSameOrder(DataArray earlier, DataArray array, string parameter)
    {
        if (earlier.Dimensions.SequenceEqual(array.Dimensions.Reverse()))
        {
            throw new ArgumentException(
                $"The array has the shape {array.Layout}, but an earlier one has {earlier.Layout}. Transpose one of them.",
                parameter);
        }
    }
}
