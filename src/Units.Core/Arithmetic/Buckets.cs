using System.Globalization;
using Units.Algebra;
using Units.Backports;

namespace Units.Arithmetic;

/// <summary>Sorts amounts into narrow buckets, which give quantities in different units one hash.</summary>
/// <remarks>
/// Quantities that <see cref="Order">tie</see> may differ in the last bits of their base amounts, so a bucket leaves those
/// out. At its edges it goes by the decimal that was written, so that equal decimals are never parted.
/// </remarks>
internal static class Buckets
{
    /// <summary>This leaves 32 bits, or over nine digits.</summary>
    private const int DroppedBits = 20;

    // These two move the edges away from round numbers, which are the likeliest amounts.
    private const long EdgeShift = 0x6A09E;
    private const double FoldShift = 0.3819660112501051;

    private const double RelativeRounding = 1e-15;

    private static readonly double LogOfTurn = Math.Log(Math.Tau);

    public static long Of(Quantity quantity)
    {
        var (number, unit) = (quantity.Magnitude, quantity.Unit);
        var amount = unit.ToBase.Apply(number);
        var folds = MayBeCyclesOrAngle(unit.Expression);
        if (!double.IsFinite(number) || unit.IsLogarithmic)
        {
            return Of(amount, folds);
        }

        var offset = unit.IsPoint ? unit.ToBase.Apply(0) : 0;
        var doubt = RelativeRounding * (Math.Abs(amount) + Math.Abs(offset));
        var lower = Of(amount - doubt, folds);
        var isClear = lower == Of(amount + doubt, folds) && !double.IsSubnormal(number) && !double.IsSubnormal(amount);
        return isClear ? lower : Of(WrittenAmountOf(quantity), folds);
    }

    /// <summary>The amount in base units of the shortest decimal that rounds to the number, rounded once.</summary>
    public static double WrittenAmountOf(Quantity quantity) =>
        quantity.Unit.ToBase.Line is { } line && double.IsFinite(quantity.Magnitude)
            ? line.Apply(ShortestDecimal(quantity.Magnitude)).ToDouble()
            : quantity.Unit.ToBase.Apply(quantity.Magnitude);

    /// <summary>A cycle equals both a count of one and an angle of 2π, so these must share a bucket.</summary>
    private static bool MayBeCyclesOrAngle(UnitExpression unit) => unit.Value.IsDimensionless || Kinds.IsPerTime(unit, 1);

    /// <param name="amount">The amount in base units.</param>
    /// <param name="folds">Whether amounts that differ by factors of 2π count as one.</param>
    private static long Of(double amount, bool folds)
    {
        if (double.IsNaN(amount))
        {
            return long.MinValue;
        }

        var size = Math.Abs(amount);
        if (folds && double.IsNormal(size))
        {
            var turns = Math.Log(size) / LogOfTurn + FoldShift;
            size = 1 + (turns - Math.Floor(turns));
        }

        var bucket = (BitConverter.DoubleToInt64Bits(size) + EdgeShift) >> DroppedBits;
        return amount < 0 ? -bucket : bucket;
    }

    /// <summary>A finite number as the decimal that it is written as: 0.1 is a tenth.</summary>
    public static Fraction ShortestDecimal(double number)
    {
        var parts = Doubles.Write(Math.Abs(number)).Split('E');
        var point = parts[0].IndexOf('.');
        var decimals = point < 0 ? 0 : parts[0].Length - point - 1;
        var power = parts is [_, var exponent] ? int.Parse(exponent, CultureInfo.InvariantCulture) : 0;
        var digits = Fraction.ParseDigits(parts[0].Replace(".", "")) * Math.Sign(number);
        return new Fraction(digits, 1) * new Fraction(10, 1).Pow(power - decimals);
    }
}
