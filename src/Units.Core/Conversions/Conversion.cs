using System.Runtime.CompilerServices;
using Units.Algebra;

namespace Units.Conversions;

/// <summary>How to turn a number in one unit into the number in another. It is immutable.</summary>
/// <remarks>It is open so that a cache's entry can be the conversion itself, which saves a load on every use.</remarks>
internal class Conversion
{
    /// <summary>The factor, where <see cref="IsLinear"/>.</summary>
    public readonly Multiplier Multiplier;

    /// <summary>Whether every number stays as it is.</summary>
    public readonly bool IsIdentity;

    /// <summary>What it does exactly, or null if it goes into or out of a logarithm.</summary>
    public readonly Line? Line;

    private readonly Curve? _curve;

    /// <summary>Works out the conversion between two units that are known to convert.</summary>
    public Conversion(UnitExpression from, UnitExpression to)
    {
        var (factor, offset) = Line.Between(from, to);
        if (Line.CrossesLogarithm(from, to))
        {
            var curve = new LogarithmicCurve(from.Logarithm, factor, offset, to.Logarithm);
            (_curve, Line) = (curve, curve.Line);
            return;
        }

        Line = new(factor, offset);
        if (offset.Sign != 0 || !Multiplier.CanHold(factor))
        {
            _curve = Curve.Straight(factor, offset);
            return;
        }

        Multiplier = new(factor);
        IsIdentity = factor.IsOne;
    }

    /// <summary>Whether <see cref="Multiplier"/> alone does the conversion.</summary>
    public bool IsLinear => _curve is null;

    /// <summary>The whole conversion, if it is a factor and an offset. Otherwise null.</summary>
    public Curve.Shifted? Shifted => _curve as Curve.Shifted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Apply(double value) => _curve is null ? Multiplier.Apply(value) : _curve.Apply(value);

    /// <summary>How much the result changes for a unit change of <paramref name="value"/>.</summary>
    public double Slope(double value) => _curve?.Slope(value) ?? Multiplier.Apply(1);

    /// <summary>Converts a series, with bit for bit the results of <see cref="Apply(double)"/>.</summary>
    /// <remarks>The destination is at least as long as the source.</remarks>
    public void Apply(ReadOnlySpan<double> source, Span<double> destination)
    {
        if (IsIdentity)
        {
            source.CopyTo(destination);
            return;
        }

        var done = _curve?.ApplyToVectors(source, destination) ?? Multiplier.ApplyToVectors(source, destination);
        for (var i = done; i < source.Length; i++)
        {
            destination[i] = Apply(source[i]);
        }
    }
}
