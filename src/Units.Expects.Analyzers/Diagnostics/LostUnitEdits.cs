using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Units.Algebra;
using Units.Flow;
using Units.Generation;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Writes the fixes for a magnitude that loses its unit. That which keeps it is null if it could not be right.</summary>
internal sealed class LostUnitEdits(UnitFlow flow)
{
    public const string KeepTitle = "Keep the unit";
    public const string NumberTitle = "Use the number";

    public static Edit UseNumbers(List<IOperation> magnitudes)
    {
        var changes = magnitudes.ConvertAll(magnitude => Replace(magnitude, ExpressionText.AsNumber(magnitude)));

        // The target of *= must stay a variable.
        return magnitudes[0].Parent is ICompoundAssignmentOperation compound && compound.Target == magnitudes[0]
            ? new(NumberTitle, compound.Syntax.Span, $"{compound.Target.Syntax} = {WrittenOut(compound, changes)}")
            : new(NumberTitle, changes);
    }

    /// <summary>For a product with a quantity or a duration.</summary>
    /// <param name="product">The whole product.</param>
    /// <param name="lost">Its factors that lose a unit.</param>
    /// <param name="numbers">What is known of those together.</param>
    public Edit? KeepInProduct(IOperation product, List<IOperation> lost, Inferred? numbers)
    {
        // With the unit kept, a factor that converts would be applied a second time.
        if (ProductChain.FactorsOf(product).Exists(factor => MayConvert(factor.Value)) || WithUnits(lost) is not { } changes)
        {
            return null;
        }

        var text = WrittenOut(product, changes);
        if (OurTypes.IsDuration(product.Type) && !IsConvertedToQuantity(product))
        {
            // The product is now a quantity. It can be a duration again only if the magnitudes were ratios.
            if (numbers?.Unit is not { Value.Dimension.IsOne: false })
            {
                text = $"({text}){ExpressionText.NullMark(product.Type)}.ToTimeSpan()";
            }
            else if (!TakesAnyType(product))
            {
                return null;
            }
        }

        if (product is not ICompoundAssignmentOperation compound)
        {
            return new(KeepTitle, product.Syntax.Span, text);
        }

        return OurTypes.IsDuration(product.Type) || Carriers.IsMagnitude(product.Type)
            ? new(KeepTitle, product.Syntax.Span, $"{compound.Target.Syntax} = {text}")
            : new(KeepTitle, changes);
    }

    /// <summary>For a number that is added to a quantity, compared with one or passed for one.</summary>
    public Edit? KeepInOperand(IConversionOperation conversion, List<IOperation> lost)
    {
        // -20 °C has no product of quantities, so a point is given its unit after the arithmetic.
        var whole = conversion.Operand;
        if (flow.NumberOf(whole)?.Unit?.Offset is not null)
        {
            return Labelled(whole) is { } text ? new(KeepTitle, whole.Syntax.Span, text) : null;
        }

        return WithUnits(lost) is { } changes ? new(KeepTitle, changes) : null;
    }

    /// <summary>For a parameter that takes a pure number. A tolerance with a dimension has an overload of its own.</summary>
    public Edit? KeepInArgument(IOperation magnitude, IParameterSymbol parameter)
    {
        if (flow.Of(magnitude)?.Unit is not { Value.Dimension.IsOne: false })
        {
            return new(KeepTitle, magnitude.Syntax.Span, ExpressionText.MemberOfQuantity(magnitude, "In(\"1\")"));
        }

        var isNamed = magnitude.Syntax.Parent is ArgumentSyntax { NameColon: not null };
        return parameter.ContainingSymbol.Name == "IsClose" && !isNamed
            ? new(KeepTitle, magnitude.Syntax.Span, ExpressionText.AsQuantity(magnitude))
            : null;
    }

    private static bool MayConvert(IOperation factor) =>
        Values.NumberOf(factor) is 60 or 3600 or 100 or 1e3 or 1e6 or 0.01 or 1e-3 or 1e-6;

    /// <summary>Replaces an operand with its brackets, since the new text brings those that it needs.</summary>
    private static TextChange Replace(IOperation operand, string text) => new(WithBrackets(operand).Span, text);

    private static SyntaxNode WithBrackets(IOperation operand) =>
        operand.Syntax.Parent as ParenthesizedExpressionSyntax ?? operand.Syntax;

    private static bool IsConvertedToQuantity(IOperation product) =>
        product is not ICompoundAssignmentOperation
        && product.Parent is IConversionOperation { Type: var type }
        && OurTypes.NameOf(type) is not null;

    private static bool TakesAnyType(IOperation product) => product.Parent switch
    {
        _ when product is ICompoundAssignmentOperation => false,
        IConversionOperation { Type.SpecialType: SpecialType.System_Object } or IInterpolationOperation => true,
        IVariableInitializerOperation { Parent.Parent.Syntax: VariableDeclarationSyntax declaration } => declaration.Type.IsVar,
        _ => false,
    };

    /// <summary>A product after some changes, with an operator for a compound assignment or a duration's method.</summary>
    private static string WrittenOut(IOperation product, List<TextChange> changes)
    {
        if (product is IBinaryOperation || ProductChain.StepOf(product) is not var (left, right, exponent))
        {
            return ExpressionText.Changed(product.Syntax, changes);
        }

        return $"{Operand(left)} {(exponent > 0 ? '*' : '/')} {Operand(right)}";

        string Operand(IOperation operand) => ProductChain.StepOf(operand) is null
            ? ExpressionText.Primary(WithBrackets(operand), ExpressionText.Changed(WithBrackets(operand), changes))
            : $"({WrittenOut(operand, changes)})";
    }

    private List<TextChange>? WithUnits(List<IOperation> factors)
    {
        var texts = factors.ConvertAll(WithUnit);
        return texts.Contains(null) ? null : [.. factors.Zip(texts, (factor, text) => Replace(factor, text!))];
    }

    private string? WithUnit(IOperation factor)
    {
        // A point such as 20 °C cannot be a factor until it is counted from absolute zero.
        var isPoint = flow.NumberOf(factor) is { Datum.IsPoint: true };
        if (Carriers.IsMagnitude(factor.Type))
        {
            return isPoint ? ExpressionText.MemberOfQuantity(factor, "ToBaseUnits()") : ExpressionText.AsQuantity(factor);
        }

        var labelled = Labelled(factor);
        return isPoint && labelled is not null ? $"{labelled}.ToBaseUnits()" : labelled;
    }

    /// <summary>A plain number as a new quantity in the unit that it is known to be in, or null.</summary>
    private string? Labelled(IOperation number)
    {
        if (OurTypes.IsNullable(number.Type)
            || flow.NumberOf(number) is not { Unit: { } unit, Literals.ArePure: true } value
            || value.Has(Traits.Shifted | Traits.Assumed)
            || RelationVariables.AreIn(unit))
        {
            return null;
        }

        // Once its offset has been added, as in t + 273.15, a number is no longer in that unit.
        if (unit.Offset is not null && value.Datum.Kind is not (DatumKind.Point or DatumKind.Difference))
        {
            return null;
        }

        if (value.Datum.Kind == DatumKind.Difference && unit.Single?.Delta is { } difference)
        {
            unit = UnitExpression.Of(difference);
        }

        return $"new {ExpressionText.QuantityAt(number)}({number.Syntax}, {CSharpText.Literal(unit.ToString())})";
    }
}
