using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Algebra;
using Units.Declarations;
using Units.Symbols;

namespace Units.Flow;

/// <summary>Follows units through the expressions of one body.</summary>
/// <remarks>A literal, or anything else unknown, may be a constant of any unit.</remarks>
internal sealed partial class UnitFlow(UnitModel model, ISymbol owner, ImmutableArray<IOperation> blocks)
{
    /// <summary>How deep it follows, so that a generated sum of thousands of terms cannot overflow the stack.</summary>
    private const int MaxDepth = 100;

    private readonly Dictionary<IOperation, Inferred?> _inferred = [];
    private int _depth;
    private bool? _usesRegistry;

    /// <summary>Whether the body uses a registry, which may know names that the compiler does not.</summary>
    public bool UsesRegistry => _usesRegistry ??= blocks
        .SelectMany(block => block.DescendantsAndSelf())
        .Any(operation => RoslynSignatures.IsOurs(operation.Type, "UnitRegistry"));

    private Variables Variables => field ??= new(blocks);

    /// <summary>The local function or lambda that an operation declares, or null.</summary>
    public static IMethodSymbol? FunctionOf(IOperation operation) => operation switch
    {
        ILocalFunctionOperation function => function.Symbol,
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        _ => null,
    };

    /// <summary>The innermost lambda, local function or method that holds an operation.</summary>
    public IMethodSymbol? FunctionAround(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (FunctionOf(outer) is { } function)
            {
                return function;
            }
        }

        return owner as IMethodSymbol;
    }

    public bool IsAssignedOnce(IParameterSymbol parameter) => Variables.WritesTo(parameter) == 1;

    /// <summary>What can be told of a value, or null.</summary>
    public Inferred? Of(IOperation? operation)
    {
        if (operation is null || _depth == MaxDepth)
        {
            return null;
        }

        if (_inferred.TryGetValue(operation, out var remembered))
        {
            return remembered;
        }

        // A value that depends on itself, as that of x in "x = x * y" does, finds this entry and is unknown.
        _inferred[operation] = null;
        _depth++;
        var inferred = Carriers.Of(operation.Type) is { } carrier ? Infer(operation, carrier) : null;
        _depth--;
        _inferred[operation] = inferred;
        return inferred;
    }

    /// <summary>What a slot declares, if it declares one thing. A tuple may declare several.</summary>
    private static UnitSpec? OnlySpecOf(Slot? slot) => slot?.Plan.Specs.ToList() is [var only] ? only : null;

    private static bool ReadsValueOfInstance(IPropertySymbol property) =>
        property.IsIndexer || property.Name is "Value" or "Values" or "Magnitude";

    private Inferred? Infer(IOperation operation, Carrier carrier) => operation switch
    {
        IConversionOperation conversion => OfConversion(conversion, carrier),
        IParameterReferenceOperation reference => Inferred.Of(carrier, UnitOf(reference.Parameter)),
        ILocalReferenceOperation reference => OfLocal(reference.Local, carrier),
        IPropertyReferenceOperation reference when carrier == Carrier.Quantity && SlotOf(reference.Property) is { } slot =>
            Inferred.Of(carrier, RelationVariables.DeclaredUnit(OnlySpecOf(slot), model)),
        IMemberReferenceOperation { Instance: null } reference when carrier != Carrier.Number =>
            Of(StaticMembers.InitializerOf(reference.Member, operation.SemanticModel)),
        IPropertyReferenceOperation { Instance: { } instance } reference when ReadsValueOfInstance(reference.Property) =>
            ReadAs(carrier, instance),
        IArrayElementReferenceOperation element => Of(element.ArrayReference),
        IAwaitOperation awaited => Of(awaited.Operation),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus or UnaryOperatorKind.Plus } unary => Of(unary.Operand),
        IBinaryOperation binary => OfBinary(binary, carrier),
        IConditionalOperation { WhenFalse: { } otherwise } choice => OfEither(choice.WhenTrue, otherwise),
        IInvocationOperation call when MathFunctions.Of(call) != MathFunction.Other => OfMathFunction(call),
        _ when Call.Of(operation) is { } call => Inferred.Of(carrier, UnitOf(call)),
        _ => null,
    };

    /// <summary>What a declared property gives, which is what its getter's own declaration says if it has one.</summary>
    private Slot? SlotOf(IPropertySymbol property)
    {
        if (property.GetMethod is not { } getter || model.DeclarationOf(property) is not { } declaration)
        {
            return null;
        }

        return model.DeclarationOf(getter)?.At(Signature.ResultPosition) ?? declaration.Value;
    }

    /// <summary>A value, or its number where that is what is read from it.</summary>
    private Inferred? ReadAs(Carrier carrier, IOperation source) =>
        carrier == Carrier.Number ? Inferred.Number(Of(source)?.Unit) : Of(source);

    private Inferred? OfLocal(ILocalSymbol local, Carrier carrier)
    {
        if (Variables.OnlyValueOf(local) is not { } value)
        {
            return null;
        }

        // A loop converts its collection to an interface, which carries no unit.
        return ReadAs(carrier, local.IsForEach ? Values.Unconverted(value) : value);
    }

    private Inferred? OfConversion(IConversionOperation conversion, Carrier carrier)
    {
        var source = conversion.Operand;
        if (carrier != Carrier.Quantity)
        {
            return ReadAs(carrier, source);
        }

        if (Carriers.Of(source.Type) == Carrier.Number)
        {
            return new(Carrier.Bare, ReadAs(Carrier.Number, source)?.Unit);
        }

        return source.Type?.Name == nameof(TimeSpan) ? Inferred.Of(carrier, model.Parse("second")) : Of(source);
    }

    /// <summary>The declared unit of an argument, unless something may assign the parameter.</summary>
    private UnitExpression? UnitOf(IParameterSymbol parameter)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol method
            || model.DeclarationWithin(method)?.At(parameter.Ordinal) is not { IsOutput: false } slot)
        {
            return null;
        }

        var isAssigned = Variables.WritesTo(parameter) > 0
            || (method.MethodKind == MethodKind.Constructor && VariableUse.IsAssignedInType(parameter));
        return isAssigned ? null : RelationVariables.DeclaredUnit(OnlySpecOf(slot), model);
    }

    private UnitExpression? UnitOf(Call call)
    {
        if (call.UnitLiteral is { } literal)
        {
            return model.Parse(literal.Text);
        }

        if (call.Method.Name is ".ctor" or "To" or "In" && Carriers.Of(call.Method.ContainingType) == Carrier.Quantity)
        {
            return Of(call.ArgumentNamed("unit"))?.Unit;
        }

        // The variables of another method's relation mean nothing in this one.
        var result = OnlySpecOf(call.DeclarationIn(model)?.At(Signature.ResultPosition));
        return result?.Kind == SpecKind.Unit ? model.Parse(result.Text) : null;
    }

    /// <summary>The unit of a conditional expression. A constant number in one branch takes the unit of the other.</summary>
    private Inferred? OfEither(IOperation one, IOperation other) => (Of(one), Of(other)) switch
    {
        ({ Unit: { } unit } first, { Unit: { } otherUnit } second)
            when first.Carrier == second.Carrier && unit.MeansSameAs(otherUnit) => first,
        ({ Carrier: Carrier.Number } first, null) when other.ConstantValue.HasValue => first,
        (null, { Carrier: Carrier.Number } second) when one.ConstantValue.HasValue => second,
        _ => null,
    };
}
