using System.Numerics;
using System.Runtime.InteropServices;

namespace Units.Contracts;

/// <summary>The numbers from one to another, both included. NaN is in no range.</summary>
internal readonly record struct NumberRange(double Least, double Greatest)
{
    public static NumberRange Zero => new(0, 0);

    public static NumberRange Empty => new(double.PositiveInfinity, double.NegativeInfinity);

    public bool Contains(double number) => number >= Least && number <= Greatest;

    /// <summary>The index of the first number that is not in the range, or the length if all are.</summary>
    public int CountInside(ReadOnlySpan<double> numbers, bool skipsNaN)
    {
        var (least, greatest) = (new Vector<double>(Least), new Vector<double>(Greatest));
        var (all, skipped) = (new Vector<long>(-1), new Vector<long>(skipsNaN ? -1 : 0));
        var index = 0;
        foreach (var vector in MemoryMarshal.Cast<double, Vector<double>>(numbers))
        {
            var isInside = Vector.GreaterThanOrEqual(vector, least) & Vector.LessThanOrEqual(vector, greatest);
            if ((isInside | Vector.AndNot(skipped, Vector.Equals(vector, vector))) != all)
            {
                break;
            }

            index += Vector<double>.Count;
        }

        while (index < numbers.Length && (Contains(numbers[index]) || (skipsNaN && double.IsNaN(numbers[index]))))
        {
            index++;
        }

        return index;
    }
}
