using Units.Algebra;

namespace Units.Conversions;

/// <summary>A conversion from or to a logarithmic unit: out of one logarithm, along a straight line, into the other.</summary>
internal sealed class LogarithmicCurve : Curve
{
    private readonly Logarithm? _from;
    private readonly Curve _line;
    private readonly Logarithm? _to;

    /// <summary>The factor and the offset lead from one side's reference to the other's.</summary>
    public LogarithmicCurve(Logarithm? from, Fraction factor, Fraction offset, Logarithm? to)
    {
        if (from is null || to is null)
        {
            _from = from;
            _line = Straight(factor, offset);
            _to = to;
            return;
        }

        // Between two levels the whole curve is straight, and staying off the linear scale keeps 30 dBm exactly 0 dBW.
        var slope = LevelOf(from.Base, to) / from.Factor;

        // A factor beyond a double's range has an infinite level, which no fraction holds.
        var intercept = Math.Clamp(LevelOf(factor.ToDouble(), to), double.MinValue, double.MaxValue);
        Line = new(Fraction.From(slope), Fraction.From(intercept));
        _line = Straight(Line.Factor, Line.Offset);
    }

    /// <summary>The whole curve, where both sides are logarithmic. Otherwise null.</summary>
    public Line? Line { get; }

    public override double Apply(double value)
    {
        var amount = _line.Apply(AmountOf(value));
        return _to is null ? amount : LevelOf(amount, _to);
    }

    /// <summary>The chain rule over the three stages.</summary>
    public override double Slope(double value)
    {
        var outOfLogarithm = _from is null ? 1 : AmountOf(value) * Math.Log(_from.Base) / _from.Factor;
        var intoLogarithm = _to is null ? 1 : _to.Factor / (Math.Log(_to.Base) * _line.Apply(value));
        return _line.Slope(value) * outOfLogarithm * intoLogarithm;
    }

    // Log10 and Log2 are exact at whole powers, where a quotient of two logarithms is not.
    private static double LevelOf(double amount, Logarithm scale) => scale.Factor * scale.Base switch
    {
        10 => Math.Log10(amount),
        2 => Log2(amount),
        _ => Math.Log(amount) / Math.Log(scale.Base),
    };

    /// <summary>.NET Standard has no Log2, and every target must round alike.</summary>
    private static double Log2(double amount)
    {
        var estimate = Math.Log(amount) / Math.Log(2);
        var whole = Math.Round(estimate);

        // Dividing by a power of two is exact, and leaves nothing of a whole power. In two steps, no power overflows.
        var half = Math.Floor(whole / 2);
        var rest = amount / Math.Pow(2, half) / Math.Pow(2, whole - half);
        return double.IsFinite(estimate) ? whole + Math.Log(rest) / Math.Log(2) : estimate;
    }

    private double AmountOf(double value) => _from is null ? value : Math.Pow(_from.Base, value / _from.Factor);
}
