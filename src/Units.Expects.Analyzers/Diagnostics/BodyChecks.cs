using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Algebra;
using Units.Declarations;
using Units.Definitions;
using Units.Flow;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports the arithmetic in a body that is wrong whatever units its unknown values stand for.</summary>
internal sealed class BodyChecks(UnitModel model, UnitFlow flow, Action<Diagnostic> report)
{
    private const string CheckFormula = "Check the formula and the declared units.";

    public void Check(IOperation operation)
    {
        switch (operation)
        {
            case IBinaryOperation binary when VerbFor(binary.OperatorKind) is { } verb:
                CheckSameUnit(binary, verb, [binary.LeftOperand, binary.RightOperand]);
                break;
            case IInvocationOperation call:
                CheckFunction(call);
                break;
            case IReturnOperation returned:
                CheckReturn(returned);
                break;
            case ISimpleAssignmentOperation { Target: IParameterReferenceOperation target } assignment:
                CheckOutParameter(target.Parameter, assignment.Value);
                break;
        }
    }

    /// <summary>What a message calls an operator that needs both sides in one unit. Null for any other.</summary>
    private static string? VerbFor(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.Add => "add",
        BinaryOperatorKind.Subtract => "subtract",
        BinaryOperatorKind.Remainder => "take the remainder of",
        BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals => "compare",
        BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual => "compare",
        BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual => "compare",
        _ => null,
    };

    private static bool IsWrongResult(Inferred value, UnitExpression declared, Slot slot) => value.Carrier == Carrier.Number
        ? Clashes.NumbersDiffer(value.Unit!, declared)
        : slot.Context is null && Clashes.CannotConvert(value.Unit!, declared);

    private void CheckSameUnit(IOperation operation, string verb, List<IOperation> operands)
    {
        var values = operands.Select(flow.Of).OfType<Inferred>().Where(value => value.Unit is not null).ToList();
        if (values is not [var first, _, ..] || values.Find(value => Clashes.CannotCombine(first, value)) is not { } clash)
        {
            return;
        }

        var (one, other) = (first.Unit!, clash.Unit!);
        var isSameDimension = one.Value.Dimension.Equals(other.Value.Dimension);
        var remedy = isSameDimension ? "Declare both in one unit, or convert one." : CheckFormula;
        var message = $"Cannot {verb} {MismatchText.Quote(one)} and {MismatchText.Quote(other)}. {remedy}";
        report(Rules.MixedOperands.At(operation.Syntax.GetLocation(), message));
    }

    private void CheckFunction(IInvocationOperation call)
    {
        switch (MathFunctions.Of(call))
        {
            case MathFunction.SharesUnit or MathFunction.Atan2:
                CheckSameUnit(call, $"pass {call.TargetMethod.Name} both", MathFunctions.Operands(call));
                break;
            case MathFunction.OfAngle:
                CheckAngle(call.TargetMethod.Name, MathFunctions.Operands(call)[0]);
                break;
            case MathFunction.ToAngle or MathFunction.OfPureNumber:
                CheckPureNumber(call.TargetMethod.Name, MathFunctions.Operands(call)[0]);
                break;
        }
    }

    private void CheckAngle(string function, IOperation argument)
    {
        if (UnitOtherThanOne(argument) is not { } unit)
        {
            return;
        }

        var location = argument.Syntax.GetLocation();
        var fault = $"{function} takes radians, but this is in {MismatchText.Quote(unit)}.";
        if (!model.Parse("degree")!.MeansSameAs(unit))
        {
            report(Rules.NotAPureNumber.At(location, $"{fault} {CheckFormula}"));
            return;
        }

        var type = argument.Type?.SpecialType == SpecialType.System_Single ? "float" : "double";
        var fix = new Edit("Convert to radians", argument.Syntax.Span, $"{type}.DegreesToRadians({argument.Syntax})");
        report(Rules.NotAPureNumber.At(
            location, $"{fault} Declare the angle as \"rad\", and callers can still pass degrees.", fix));
    }

    private void CheckPureNumber(string function, IOperation argument)
    {
        if (UnitOtherThanOne(argument) is { } unit && Clashes.NumbersDiffer(unit, UnitExpression.One))
        {
            var message = $"{function} takes a pure number, but this is in {MismatchText.Quote(unit)}. {CheckFormula}";
            report(Rules.NotAPureNumber.At(argument.Syntax.GetLocation(), message));
        }
    }

    /// <summary>A value's unit, if that is sure to have a dimension or a size. The radian has neither.</summary>
    private UnitExpression? UnitOtherThanOne(IOperation value)
    {
        var unit = flow.Of(value)?.Unit;
        return unit is null || RelationVariables.AreIn(unit) || unit.Value.HasSizeOf(UnitValue.One) ? null : unit;
    }

    private void CheckReturn(IReturnOperation returned)
    {
        if (returned.ReturnedValue is { } value && flow.FunctionAround(returned) is { } method)
        {
            var isInner = method.IsAsync || returned.Kind == OperationKind.YieldReturn;
            CheckOutput(value, method, Signature.ResultPosition, isInner);
        }
    }

    private void CheckOutParameter(IParameterSymbol parameter, IOperation value)
    {
        // One that is assigned again may hold a step of the calculation meanwhile.
        if (parameter is { RefKind: RefKind.Out, ContainingSymbol: IMethodSymbol method } && flow.IsAssignedOnce(parameter))
        {
            CheckOutput(value, method, parameter.Ordinal, isInner: false);
        }
    }

    /// <summary>Checks a value that leaves a method. An inner one is what a task or a sequence holds.</summary>
    private void CheckOutput(IOperation output, IMethodSymbol method, int position, bool isInner)
    {
        if (model.DeclarationWithin(method) is not { } declaration || declaration.At(position) is not { } slot)
        {
            return;
        }

        var plan = isInner && slot.Plan.Shape.IsDeferred ? slot.Plan.Parts[0] : slot.Plan;
        foreach (var (value, spec) in Values.Under(output, plan))
        {
            if (AsResult(value) is not { Unit: { } unit } result
                || RelationVariables.DeclaredUnit(spec, model) is not { } declared
                || !IsWrongResult(result, declared, slot))
            {
                continue;
            }

            var subject = slot.IsProperty ? "the property" : declaration.Signature.Subject(position);
            var message = $"{declaration.Signature.Title}: this is in {MismatchText.Quote(unit)}, "
                + $"but {subject} is declared as '{spec.Text}'. {CheckFormula}";
            report(Rules.WrongResult.At(value.Syntax.GetLocation(), message));
        }
    }

    /// <summary>A bare result is not converted but labelled, so it counts as its number.</summary>
    private Inferred? AsResult(IOperation value)
    {
        var inferred = flow.Of(value);
        return inferred?.Carrier == Carrier.Bare ? Inferred.Number(inferred.Unit) : inferred;
    }
}
