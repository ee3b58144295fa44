using Units.Caching;

namespace Units.Arithmetic;

/// <summary>Decides what an uncertainty in one unit means for a value in another.</summary>
internal static class Uncertainties
{
    /// <summary>The root of the sum of two squares. .NET Standard has no Hypot, and every target must round alike.</summary>
    public static double InQuadrature(double one, double other)
    {
        if (double.IsInfinity(one) || double.IsInfinity(other))
        {
            return double.PositiveInfinity;
        }

        // Scaling by a power of two is exact, and keeps the squares in range.
        var (larger, smaller) = (Math.Max(Math.Abs(one), Math.Abs(other)), Math.Min(Math.Abs(one), Math.Abs(other)));
        var scale = larger switch
        {
            > 1e130 => Math.Pow(2, -600),
            < 1e-130 => Math.Pow(2, 600),
            _ => 1,
        };
        return smaller == 0 ? larger : RootOfSquares(larger * scale, smaller * scale) / scale;
    }

    /// <summary>The uncertainty in steps of the value's unit, or null if it does not fit the value.</summary>
    public static double? InStepsOf(Quantity value, Quantity uncertainty)
    {
        if (uncertainty.IsBare)
        {
            return uncertainty.Magnitude;
        }

        // Decibels convert to a ratio, but a step of 1 dB is no step of 1.26.
        var (unit, given) = (value.Unit, uncertainty.Unit);
        if (unit.IsLogarithmic != given.IsLogarithmic || !Points.HasDifferences(unit) || !Points.HasDifferences(given))
        {
            return null;
        }

        if (IsShareOf(unit, given))
        {
            return new Quantity(Math.Abs(value.Magnitude) * uncertainty.Magnitude, given).In(Unit.Dimensionless);
        }

        return ConversionCache.Find(Points.DeltaOf(given), Points.DeltaOf(unit))?.Apply(uncertainty.Magnitude);
    }

    /// <summary>Why an uncertainty does not fit.</summary>
    public static string DescribeMisfit(Unit unit, Unit given)
    {
        var fitting = Points.HasDifferences(unit)
            ? $"Give it in '{Points.DeltaOf(unit).Expression}'."
            : "Give it as a bare number.";
        return $"An uncertainty in '{given.Expression}' does not fit a value in '{unit.Expression}'. {fitting}";
    }

    /// <summary>In 20 m ± 5 % and 400 ppm ± 2 % the percent is a share of the value. In 20 % ± 5 % it is its unit.</summary>
    private static bool IsShareOf(Unit unit, Unit given)
    {
        var share = given.Expression.Single?.Name;
        if (unit.IsPoint || unit.IsPlain || share is not ("percent" or "permille" or "ppm" or "ppb"))
        {
            return false;
        }

        // Beside another ratio, ppm and their like are as often its unit: 2 % ± 50 ppm.
        return !unit.Expression.Value.IsPureRatio || (share == "percent" && unit != given);
    }

    /// <summary>One step of Newton's method corrects the root by what the squares rounded away.</summary>
    private static double RootOfSquares(double larger, double smaller)
    {
        var root = Math.Sqrt(Math.FusedMultiplyAdd(larger, larger, smaller * smaller));
        var (rootSquared, largerSquared) = (root * root, larger * larger);
        var excess = Math.FusedMultiplyAdd(-smaller, smaller, rootSquared - largerSquared)
            + Math.FusedMultiplyAdd(root, root, -rootSquared)
            - Math.FusedMultiplyAdd(larger, larger, -largerSquared);
        return root - excess / (2 * root);
    }
}
