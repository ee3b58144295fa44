using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Symbols;

namespace Units.Flow;

/// <summary>A plain number that is made of nothing but constants and the <c>Magnitude</c> of quantities.</summary>
internal sealed class MagnitudeReadings
{
    /// <summary>It keeps a generated expression, or a long chain of locals, from overflowing the stack.</summary>
    private const int MostNesting = 16;

    private readonly Body _body;

    private MagnitudeReadings(Body body) => _body = body;

    /// <summary>Each reading of <c>Magnitude</c>, with its power in the number.</summary>
    public List<(IPropertyReferenceOperation Reading, int Exponent)> All { get; } = [];

    /// <summary>The size of the constant factors.</summary>
    public double Factor { get; private set; } = 1;

    /// <summary>Takes a number apart. Null if anything else goes into it.</summary>
    public static MagnitudeReadings? Of(IOperation number, Body body)
    {
        var readings = new MagnitudeReadings(body);
        return readings.TryAdd(number, exponent: 1, nesting: 0) && readings.All.Count > 0 ? readings : null;
    }

    private bool TryAdd(IOperation number, int exponent, int nesting) => nesting < MostNesting
        && ProductChain.FactorsOf(number).TrueForAll(factor => TryAddFactor(factor.Value, exponent * factor.Exponent, nesting));

    private bool TryAddFactor(IOperation factor, int exponent, int nesting)
    {
        if (Values.NumberOf(factor) is { } constant)
        {
            Factor *= Math.Pow(Math.Abs(constant), exponent);
            return true;
        }

        if (factor is IPropertyReferenceOperation { Property.Name: "Magnitude" } reading && OurTypes.Declare(reading.Property))
        {
            All.Add((reading, exponent));
            return true;
        }

        return InSameUnit(factor) is { } inner && TryAdd(inner, exponent, nesting + 1);
    }

    /// <summary>The operand whose unit an operation keeps, or null.</summary>
    private IOperation? InSameUnit(IOperation number) => number switch
    {
        IConversionOperation { OperatorMethod: null } cast => cast.Operand,
        ILocalReferenceOperation => _body.Variables.OnlyValueOf(number),
        IBinaryOperation sum when Operator.Of(sum) is { IsAdditive: true } => BesideConstant(sum.LeftOperand, sum.RightOperand),
        ICoalesceOperation choice => BesideConstant(choice.Value, choice.WhenNull),
        IConditionalAccessOperation access => access.WhenNotNull,
        IInvocationOperation call => (MathFunctions.Of(call.TargetMethod), Call.Of(call)!.Operands) switch
        {
            (MathFunction.Size, [var first, ..]) => first,
            (MathFunction.SharesUnit, [var first, var second, ..]) => BesideConstant(first, second),
            _ => null,
        },
        _ => null,
    };

    private static IOperation? BesideConstant(IOperation one, IOperation other)
    {
        if (other.ConstantValue.HasValue)
        {
            return one;
        }

        return one.ConstantValue.HasValue ? other : null;
    }
}
