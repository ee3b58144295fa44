namespace Units.Algebra;

/// <summary>The exact conversion <c>value × factor + offset</c>.</summary>
internal sealed record Line(Fraction Factor, Fraction Offset)
{
    /// <summary>The line between two units that convert. Across a logarithm, it leads between their references.</summary>
    public static Line Between(UnitExpression from, UnitExpression to)
    {
        // From dB to Np only the size of a step matters, so the logarithms are left out.
        var sharesSteps = from.SharesStepsWith(to);
        var fromSize = sharesSteps ? from.LinearValue.Size : Kinds.ValueBeside(from, to).Size;
        var toSize = sharesSteps ? to.LinearValue.Size : Kinds.ValueBeside(to, from).Size;
        return new(Scale.Quotient(fromSize, toSize), OffsetBetween(from, to, toSize));
    }

    /// <summary>Whether a number has to come out of a logarithm or go into one, so that a line alone does not convert it.</summary>
    public static bool CrossesLogarithm(UnitExpression from, UnitExpression to) =>
        (from.Logarithm is not null || to.Logarithm is not null) && !from.SharesStepsWith(to) && !from.MeansSameAs(to);

    public Fraction Apply(Fraction value) => value * Factor + Offset;

    /// <summary>Where the zero of one unit lies on the scale of the other.</summary>
    private static Fraction OffsetBetween(UnitExpression from, UnitExpression to, Powers toSize)
    {
        if (from.Offset is null && to.Offset is null)
        {
            return Fraction.Zero;
        }

        var inBaseUnits = (from.Offset ?? Fraction.Zero) - (to.Offset ?? Fraction.Zero);
        return inBaseUnits / Scale.ToFraction(toSize);
    }
}
