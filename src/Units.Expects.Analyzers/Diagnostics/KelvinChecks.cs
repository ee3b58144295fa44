using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Algebra;
using Units.Declarations;
using Units.Flow;
using Units.Generation;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports 20 °C - 5 K. The kelvins count as a temperature, so it is 288.15 Δ°C and not 15 °C.</summary>
internal sealed class KelvinChecks(UnitModel model, ISymbol owner, UnitFlow flow, Action<Diagnostic> report)
{
    public void Check(IOperation operation)
    {
        if (Operator.Of(operation) is not { Kind: BinaryOperatorKind.Subtract } applied || !OurTypes.Declare(applied.Method))
        {
            return;
        }

        if (TemperatureOf(applied.Left) is not { Single: { Offset: not null, Delta: { } step } scale }
            || TemperatureOf(applied.Right) is not { Offset: null, IsDelta: false } kelvins
            || IsUsedAsDifference(operation))
        {
            return;
        }

        var subtrahend = applied.Right is IConversionOperation { IsImplicit: true } implied ? implied.Operand : applied.Right;
        var (asStep, asPoint) = (Converted(subtrahend, step), Converted(subtrahend, scale));
        var message = $"'{scale.Name}' minus '{kelvins}' takes both for temperatures, and gives their difference in "
            + $"'{step.Name}'. For a colder temperature, subtract {asStep}. For the difference, subtract {asPoint}.";
        report(Rules.PointMinusKelvins.At(
            operation.Syntax.GetLocation(),
            message,
            new Edit("Subtract it as a step, for a colder temperature", subtrahend.Syntax.Span, asStep),
            new Edit("Subtract it as a temperature, for the difference", subtrahend.Syntax.Span, asPoint)));
    }

    private static string Converted(IOperation value, NamedUnit unit) =>
        ExpressionText.MemberOfQuantity(value, $"To({CSharpText.Literal(unit.Name)})");

    private UnitExpression? TemperatureOf(IOperation value) =>
        flow.Of(value) is { Carrier: Carrier.Quantity, Unit: { } unit } && Sizes.IsTemperature(unit) ? unit : null;

    /// <summary>Whether the code shows that it wants a difference: it converts to one, returns one or scales it.</summary>
    private bool IsUsedAsDifference(IOperation difference)
    {
        var user = difference.Parent is IConversionOperation conversion ? conversion.Parent! : difference.Parent!;
        if (ProductChain.StepOf(user) is not null)
        {
            return true;
        }

        var unit = user is IReturnOperation ? DeclaredResultAt(user) : Call.Of(user)?.UnitLiteral?.Text;
        return unit is not null && model.Parse(unit) is { IsDelta: true };
    }

    private string? DeclaredResultAt(IOperation returned)
    {
        var method = Body.FunctionAround(returned) is { } function ? Body.FunctionOf(function) : owner as IMethodSymbol;
        return method is null ? null : model.DeclarationWithin(method)?.At(Signature.ResultPosition)?.Plan.Spec?.Text;
    }
}
