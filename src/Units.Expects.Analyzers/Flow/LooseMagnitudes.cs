using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Symbols;

namespace Units.Flow;

/// <summary>Finds the magnitudes that a plain number was made of, with no <c>Value</c> or cast to say so.</summary>
internal sealed class LooseMagnitudes(Body body)
{
    /// <summary>The expressions of type <c>Magnitude</c> or <c>Magnitudes</c> whose units the number still depends on.</summary>
    public List<IOperation> In(IOperation number)
    {
        List<IOperation> found = [];
        HashSet<IOperation> seen = [];
        Stack<IOperation> rest = new([number]);
        while (rest.Count > 0)
        {
            var value = rest.Pop();
            if (!seen.Add(value))
            {
                continue;
            }

            if (Carriers.IsMagnitude(value.Type))
            {
                found.Add(value);
            }
            else if (NumberTypes.IsNumber(OurTypes.WithoutNull(value.Type)))
            {
                SourcesOf(value).Reverse().ToList().ForEach(rest.Push);
            }
        }

        return found;
    }

    private static IEnumerable<IOperation> OperandsKeepingUnit(Call call) => MathFunctions.Of(call.Method) switch
    {
        MathFunction.KeepsUnit or MathFunction.Size or MathFunction.Sqrt or MathFunction.Cbrt or MathFunction.Pow =>
            call.Operands.Take(1),
        MathFunction.SharesUnit or MathFunction.Between => MathFunctions.SharedOperands(call),
        _ => [],
    };

    private IEnumerable<IOperation> SourcesOf(IOperation number) => number switch
    {
        IConversionOperation conversion when Values.IsUnwritten(conversion) => [conversion.Operand],
        IUnaryOperation sign => [sign.Operand],
        IBinaryOperation binary when Call.Of(binary) is null => [binary.LeftOperand, binary.RightOperand],
        IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } series } => [series],
        IImplicitIndexerReferenceOperation element => [element.Instance],
        IInvocationOperation => OperandsKeepingUnit(Call.Of(number)!),
        ILocalReferenceOperation => ValueOfLocal(number),
        _ => Values.BranchesOf(number) ?? [],
    };

    // 'double x = magnitude' asks for the number, as a cast does.
    private IEnumerable<IOperation> ValueOfLocal(IOperation local) => body.Variables.OnlyValueOf(local) switch
    {
        null => [],
        IConversionOperation conversion when Carriers.IsMagnitude(conversion.Operand.Type) => [],
        var value => [value],
    };
}
