using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Algebra;

namespace Units.Flow;

// The units of operators and of the functions of Math.
internal sealed partial class UnitFlow
{
    /// <summary>A power with a larger denominator, such as 0.333, is a rounded or an empirical one.</summary>
    private const int LargestExactDenominator = 12;

    private Inferred? OfBinary(IBinaryOperation binary, Carrier carrier) => binary.OperatorKind switch
    {
        BinaryOperatorKind.Multiply => OfProduct(binary, carrier, rightPower: 1),
        BinaryOperatorKind.Divide => OfProduct(binary, carrier, rightPower: -1),
        BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Remainder => OfSum(binary, carrier),
        _ => null,
    };

    private Inferred? OfProduct(IBinaryOperation binary, Carrier carrier, int rightPower)
    {
        if (FactorOf(binary.LeftOperand, carrier) is not { } left || FactorOf(binary.RightOperand, carrier) is not { } right)
        {
            return null;
        }

        return Inferred.Of(carrier, left.Times(right, rightPower));
    }

    /// <summary>What an operand brings to a product, or null if that is unknown.</summary>
    private UnitExpression? FactorOf(IOperation operand, Carrier product)
    {
        // Beside a quantity a number is only a number, whatever it stands for.
        if (product != Carrier.Number && Carriers.Of(operand.Type) == Carrier.Number)
        {
            return UnitExpression.One;
        }

        return Of(operand) is { Carrier: not Carrier.Bare } inferred ? inferred.Unit : null;
    }

    private Inferred? OfSum(IBinaryOperation binary, Carrier carrier)
    {
        if (carrier == Carrier.Number)
        {
            return SharedBy([binary.LeftOperand, binary.RightOperand]);
        }

        // The sum of quantities is sure to be in the left unit only where that is an ordinary one.
        var left = Of(binary.LeftOperand);
        return left is { Carrier: Carrier.Quantity, Unit: { Offset: null, Logarithm: null, IsDelta: false } } ? left : null;
    }

    /// <summary>The unit of numbers that must have the same one.</summary>
    /// <remarks>After a clash it is unknown, so that one mistake gives one warning.</remarks>
    private Inferred? SharedBy(List<IOperation> operands)
    {
        var inferred = operands.Select(Of).OfType<Inferred>().ToList();
        if (inferred is not [var first, ..])
        {
            return null;
        }

        return inferred.TrueForAll(other => other.Unit!.Value.HasSizeOf(first.Unit!.Value)) ? first : null;
    }

    private Inferred? OfMathFunction(IInvocationOperation call)
    {
        var operands = MathFunctions.Operands(call);
        return MathFunctions.Of(call) switch
        {
            MathFunction.KeepsUnit => Of(operands[0]),
            MathFunction.SharesUnit => SharedBy(operands),
            MathFunction.Sqrt => OfPower(operands[0], new Rational(1, 2)),
            MathFunction.Cbrt => OfPower(operands[0], new Rational(1, 3)),
            MathFunction.Pow when ExactExponent(operands[1]) is { } exponent => OfPower(operands[0], exponent),
            MathFunction.OfAngle => Inferred.Number(UnitExpression.One),
            MathFunction.ToAngle or MathFunction.Atan2 => Inferred.Number(model.Parse("radian")),
            _ => null,
        };
    }

    private Inferred? OfPower(IOperation operand, Rational exponent) => Inferred.Number(Of(operand)?.Unit?.Pow(exponent));

    /// <summary>The value of a constant exponent, or null if it says nothing certain about the unit.</summary>
    private static Rational? ExactExponent(IOperation operand)
    {
        if (Values.NumberOf(operand) is not { } power)
        {
            return null;
        }

        var exponent = Rational.Near(power);
        return exponent is { IsValid: true, Denominator: <= LargestExactDenominator } ? exponent : default(Rational?);
    }
}
