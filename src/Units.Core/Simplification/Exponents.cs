using Units.Algebra;

namespace Units.Simplification;

/// <summary>Finds the exponents that make a product of dimensions equal another dimension.</summary>
internal static class Exponents
{
    /// <summary>One exponent for each term, or null if there are none or the terms depend on each other.</summary>
    /// <remarks>This is Gaussian elimination, with one term removed at each level of the recursion.</remarks>
    public static Rational[]? Solve(Powers[] terms, Powers target)
    {
        if (terms.Length == 0)
        {
            return target.IsOne ? [] : null;
        }

        // A term that the earlier ones cancelled was a product of them.
        var pivot = terms[0];
        if (pivot.IsOne)
        {
            return null;
        }

        var others = terms.Skip(1).ToArray();
        if (Solve(Array.ConvertAll(others, WithoutPivot), WithoutPivot(target)) is not { } otherExponents)
        {
            return null;
        }

        // The pivot supplies whatever of its first base the others leave wanting.
        var pivotExponent = PivotsIn(target);
        for (var i = 0; i < others.Length; i++)
        {
            pivotExponent += -otherExponents[i] * PivotsIn(others[i]);
        }

        return [pivotExponent, .. otherExponents];

        Rational PivotsIn(Powers powers) => powers[pivot.Base(0)] / pivot.Exponent(0);

        Powers WithoutPivot(Powers powers) => powers.Times(pivot, -PivotsIn(powers));
    }
}
