using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Symbols;

namespace Units.Flow;

/// <summary>Takes apart a chain such as <c>-a * b / (c * d)</c>, of numbers, quantities, series and durations.</summary>
internal static class ProductChain
{
    /// <summary>The operands of one multiplication or division, the right one with its exponent. Otherwise null.</summary>
    public static (IOperation Left, IOperation Right, int Exponent)? StepOf(IOperation operation)
    {
        if (operation is IInvocationOperation { TargetMethod.Name: "Multiply" or "Divide", Arguments: [var argument] } call
            && OurTypes.IsDuration(call.Instance?.Type)
            && OurTypes.IsDuration(call.Type))
        {
            return (call.Instance!, argument.Value, call.TargetMethod.Name == "Multiply" ? 1 : -1);
        }

        if (Operator.Of(operation) is not { Kind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide } applied)
        {
            return null;
        }

        // A user's operator may do anything. A ratio of durations, and a number times a Unit, are finished values.
        var isRatioOfDurations = applied.IsFrameworks && OurTypes.IsDuration(applied.Right.Type)
            && !OurTypes.IsDuration(operation.Type);
        if (Call.Of(operation) is not null || isRatioOfDurations || OurTypes.NameOf(applied.Method?.ContainingType) == "Unit")
        {
            return null;
        }

        return (applied.Left, applied.Right, applied.Kind == BinaryOperatorKind.Multiply ? 1 : -1);
    }

    /// <summary>Whether an operation is the last step of a chain.</summary>
    public static bool IsWhole(IOperation operation)
    {
        if (StepOf(operation) is null)
        {
            return false;
        }

        var outer = operation.Parent;
        while (outer is not null && (outer is IArgumentOperation || Inside(outer) is not null))
        {
            outer = outer.Parent;
        }

        return outer is null || StepOf(outer) is null;
    }

    /// <summary>The factors from the left, without signs and implicit conversions. Any other value is its only factor.</summary>
    public static List<(IOperation Value, int Exponent)> FactorsOf(IOperation product)
    {
        // A generated chain may have thousands of steps, which is too deep to recurse.
        List<(IOperation, int)> factors = [];
        Stack<(IOperation Value, int Exponent)> rest = new([(product, 1)]);
        while (rest.Count > 0)
        {
            var (value, exponent) = rest.Pop();
            if (Inside(value) is { } inner)
            {
                rest.Push((inner, exponent));
            }
            else if (StepOf(value) is { } step)
            {
                rest.Push((step.Right, exponent * step.Exponent));
                rest.Push((step.Left, exponent));
            }
            else
            {
                factors.Add((value, exponent));
            }
        }

        return factors;
    }

    /// <summary>The operand of a sign or of an implicit conversion. That of a magnitude to a quantity ends a chain.</summary>
    private static IOperation? Inside(IOperation operation) => operation switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus or UnaryOperatorKind.Plus } sign
            when Call.Of(sign) is null => sign.Operand,
        IConversionOperation conversion
            when Values.IsUnwritten(conversion) && Call.Of(conversion) is null && !KeepsUnit(conversion) => conversion.Operand,
        _ => null,
    };

    private static bool KeepsUnit(IConversionOperation conversion) =>
        Carriers.IsMagnitude(conversion.Operand.Type) && OurTypes.NameOf(conversion.Type) is "Quantity" or "QuantityArray";
}
