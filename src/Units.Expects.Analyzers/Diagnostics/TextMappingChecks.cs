using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Units.Algebra;
using Units.Flow;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports a mapping that stores the text of a checked magnitude, which is only its number.</summary>
internal sealed class TextMappingChecks(Body body, UnitFlow flow, Action<Diagnostic> report)
{
    private const int MostLocals = 4;

    public void Check(IOperation operation)
    {
        if (PrintedBy(operation) is not { } magnitude || OurTypes.NameOf(magnitude.Type) != "Magnitude")
        {
            return;
        }

        // One that nothing declares may be unchecked, and then prints its unit.
        if (flow.Of(magnitude) is not { Carrier: Carrier.Quantity, Unit: { } unit } || unit.MeansSameAs(UnitExpression.One))
        {
            return;
        }

        if (MemberFilledBy(operation, locals: 0) is not { } member || HasUnitBeside(member))
        {
            return;
        }

        var message = $"A Magnitude prints only its number, so '{member.Name}' is stored without its unit. "
            + "To keep the unit, cast it to Quantity first. If the number is meant, print its Value.";
        report(Rules.StoredAsText.At(WholeOf(operation.Syntax).GetLocation(), message, Fixes(operation, magnitude)));
    }

    /// <summary>The value of <c>value.ToString()</c>, <c>Convert.ToString(value)</c> or <c>$"{value}"</c>.</summary>
    private static IOperation? PrintedBy(IOperation text) => text switch
    {
        IInterpolatedStringOperation { Parts: [IInterpolationOperation only] } => only.Expression,
        IInvocationOperation { TargetMethod.Name: "ToString" } call => PrintedByCall(call),
        _ => null,
    };

    private static IOperation? PrintedByCall(IInvocationOperation call) => call switch
    {
        { TargetMethod.ContainingType.Name: nameof(Convert), Arguments: [{ Value: IConversionOperation value }, ..] }
            when Values.IsUnwritten(value) => value.Operand,
        _ => call.Instance,
    };

    /// <summary>Whether the member's type keeps the unit apart, as in <c>Depth</c> and <c>DepthUnit</c>.</summary>
    private static bool HasUnitBeside(ISymbol member) => member.ContainingType.GetMembers()
        .Any(other => other.Name is "Unit" or "Units" || other.Name == $"{member.Name}Unit");

    /// <summary>The whole of <c>well?.Depth.ToString()</c>, whose call is only the part after the question mark.</summary>
    private static SyntaxNode WholeOf(SyntaxNode call) =>
        call.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == call ? WholeOf(access) : call;

    private static Edit[] Fixes(IOperation text, IOperation magnitude)
    {
        if (text is not IInvocationOperation { Instance: not null, Syntax: InvocationExpressionSyntax { ArgumentList: var arguments } } call)
        {
            return Both(magnitude.Syntax, ExpressionText.AsQuantity(magnitude), ExpressionText.AsNumber(magnitude));
        }

        var whole = WholeOf(call.Syntax);
        var printing = $"ToString{arguments}";
        if (whole == call.Syntax)
        {
            var number = ExpressionText.AsNumber(magnitude);
            var receiver = OurTypes.IsNullable(magnitude.Type) ? $"({number})" : number;
            return Both(whole, $"({ExpressionText.AsQuantity(magnitude)}).{printing}", $"{receiver}.{printing}");
        }

        var owner = whole.SyntaxTree.GetText().ToString(TextSpan.FromBounds(whole.SpanStart, magnitude.Syntax.Span.End));
        var isOptional = magnitude is IConditionalAccessInstanceOperation || OurTypes.IsNullable(magnitude.Type);
        return Both(
            whole,
            $"(({ExpressionText.QuantityAt(call)}?){owner})?.{printing}",
            $"{owner}{(isOptional ? "?" : "")}.Value.{printing}");
    }

    private static Edit[] Both(SyntaxNode place, string withUnit, string asNumber) =>
        [new(LostUnitEdits.KeepTitle, place.Span, withUnit), new(LostUnitEdits.NumberTitle, place.Span, asNumber)];

    /// <summary>The property that a constructor's parameter is named after. Those of the framework's types are no data.</summary>
    private static ISymbol? MemberFilledBy(IParameterSymbol parameter) => NumberTypes.IsFrameworks(parameter)
        ? null
        : Nesting.TypeAndBases(parameter.ContainingType)
            .Where(type => !NumberTypes.IsFrameworks(type))
            .SelectMany(type => type.GetMembers().OfType<IPropertySymbol>())
            .FirstOrDefault(property => string.Equals(property.Name, parameter.Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The operation whose value is or holds some text, or null if the text is used up.</summary>
    private static IOperation? PassedOnBy(IOperation text) => text.Parent switch
    {
        IConversionOperation or IConditionalAccessOperation or IConditionalOperation or ICoalesceOperation => text.Parent,
        ISwitchExpressionArmOperation arm => arm.Parent,
        ICollectionExpressionOperation or ISpreadOperation or ITranslatedQueryOperation => text.Parent,
        IArrayInitializerOperation or IArrayCreationOperation => text.Parent,
        IReturnOperation returned when Body.CallGiven(Body.FunctionAround(returned)) is { Method.Name: "Select" } select =>
            select.Arguments[0].Parent,
        IArgumentOperation { Parameter.ContainingSymbol.Name: "ToList" or "ToArray" } argument => argument.Parent,
        _ => null,
    };

    /// <summary>The property or field that some text ends up in, or null.</summary>
    private ISymbol? MemberFilledBy(IOperation text, int locals)
    {
        while (PassedOnBy(text) is { } holder)
        {
            text = holder;
        }

        return text.Parent switch
        {
            ISimpleAssignmentOperation or ICoalesceAssignmentOperation => ((IAssignmentOperation)text.Parent).Target switch
            {
                IPropertyReferenceOperation { Property: { IsIndexer: false } property } => property,
                IFieldReferenceOperation { Field: { DeclaredAccessibility: not Accessibility.Private } field } => field,
                _ => null,
            },
            IArgumentOperation { Parent: IObjectCreationOperation, Parameter: { } parameter } => MemberFilledBy(parameter),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } when locals < MostLocals =>
                MemberFilledFrom(declarator.Symbol, locals + 1),
            _ => null,
        };
    }

    private ISymbol? MemberFilledFrom(ILocalSymbol local, int locals)
    {
        // A local that is written again may have been given its unit by then.
        var uses = body.Operations.FindAll(use => SymbolEqualityComparer.Default.Equals(Variables.SymbolOf(use), local));
        return uses.Exists(VariableUse.IsWritten)
            ? null
            : uses.Select(use => MemberFilledBy(use, locals)).FirstOrDefault(member => member is not null);
    }
}
