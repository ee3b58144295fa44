using Units.Algebra;

namespace Units.Conversions;

/// <summary>The exact conversion <c>value × factor + offset</c>.</summary>
internal sealed record Line(Fraction Factor, Fraction Offset)
{
    public Fraction Apply(Fraction value) => value * Factor + Offset;
}
