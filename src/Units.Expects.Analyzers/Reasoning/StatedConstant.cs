using Units.Algebra;

namespace Units.Reasoning;

/// <summary>A factor whose unit and value are both known, such as a day that is stated as 86400 s.</summary>
/// <remarks>In <c>days * Day</c> it serves as a conversion and not as a time, so a product has two readings.</remarks>
/// <param name="Unit">Its unit.</param>
/// <param name="Value">Its value, without the sign.</param>
/// <param name="Exponent">The power that it has in the product.</param>
internal sealed record StatedConstant(UnitExpression Unit, double Value, int Exponent = 1)
{
    /// <summary>Only the first are kept, so that a long product costs no more for each factor than a short one.</summary>
    private const int MostKept = 4;

    /// <summary>The constants of a product or, with the exponent -1, of a quotient.</summary>
    public static IReadOnlyList<StatedConstant> Times(
        IReadOnlyList<StatedConstant> left, IReadOnlyList<StatedConstant> right, int exponent) => right.Count == 0
        ? left
        : [.. left.Concat(right.Select(one => one with { Exponent = one.Exponent * exponent })).Take(MostKept)];

    /// <summary>A product with this constant taken for a literal, which has no unit.</summary>
    public Inferred AsLiteralIn(Inferred product) => product with
    {
        Unit = product.Unit!.Times(Unit, -Exponent),
        Literals = product.Literals.Times(Literals.Named(Value), Exponent),
        Constants = [.. product.Constants.Where(other => !ReferenceEquals(other, this))],
    };
}
