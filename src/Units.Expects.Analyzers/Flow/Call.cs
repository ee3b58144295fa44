using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Declarations;
using Units.Symbols;

namespace Units.Flow;

/// <summary>Constant unit text in an argument.</summary>
/// <param name="Text">The unit.</param>
/// <param name="Syntax">The argument.</param>
/// <param name="Offset">Where the unit starts in the argument's string.</param>
internal sealed record UnitLiteral(string Text, SyntaxNode Syntax, int Offset);

/// <summary>A call of a method, a constructor or a user's operator.</summary>
internal sealed record Call(IMethodSymbol Method, IOperation? Instance, ImmutableArray<IArgumentOperation> Arguments)
{
    /// <summary>A number and one word. Anything else, such as mixed units, is left to the parser of quantities.</summary>
    private const string SimpleQuantity = """
        ^ [-+]? [0-9]+ (\.[0-9]+)? ([eE][-+]?[0-9]+)?   # The number
        \ +
        (?<unit> °[CF]
               | [A-Za-z]
                 ( [A-Za-z/*] | \^-?[0-9](?![0-9.]) )*  # Letters, operators, and exponents of one digit
        ) $
        """;

    /// <summary>The constant that a member of the library reads as a unit with the default registry, or null.</summary>
    public UnitLiteral? UnitLiteral
    {
        get
        {
            var type = Method.ContainingType;
            var readsUnits = type?.Name is "Quantity" or "QuantityArray" or "DataArray" or "Measurement" or "Unit";

            // Quantify may be given another registry, and an attribute may make a difference of its unit.
            if (!readsUnits || Method.Name == "Quantify" || !RoslynSignatures.IsOurs(type, type!.Name))
            {
                return null;
            }

            // With a second parameter, Parse takes a culture or ignores case, and the text may then mean something else.
            var isParse = Method is { Name: "Parse", Parameters.Length: 1 };
            var argument = isParse ? Arguments.FirstOrDefault()?.Value : ArgumentNamed("unit");
            if (argument is not { ConstantValue.Value: string text })
            {
                return null;
            }

            if (!isParse || type.Name == "Unit")
            {
                return new(text, argument.Syntax, Offset: 0);
            }

            var unit = Regex.Match(text, SimpleQuantity, RegexOptions.IgnorePatternWhitespace).Groups["unit"];
            return unit.Success ? new(unit.Value, argument.Syntax, unit.Index) : null;
        }
    }

    /// <summary>The instance, if there is one, and then the arguments in the order of the parameters.</summary>
    /// <remarks>An operator has these and no <see cref="Arguments"/>.</remarks>
    public List<IOperation> Operands
    {
        get => field ??=
        [
            .. Instance is null ? [] : new[] { Instance },
            .. Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => argument.Value),
        ];
        init;
    }

    /// <summary>The call that an operation makes, or null. The framework's operators and ours count as arithmetic.</summary>
    public static Call? Of(IOperation operation) => operation switch
    {
        IInvocationOperation call => new(call.TargetMethod, call.Instance, call.Arguments),
        IObjectCreationOperation { Constructor: { } constructor } creation => new(constructor, null, creation.Arguments),
        IBinaryOperation { OperatorMethod: { } method } binary => OfOperator(method, binary.LeftOperand, binary.RightOperand),
        ICompoundAssignmentOperation { OperatorMethod: { IsStatic: true } method } compound =>
            OfOperator(method, compound.Target, compound.Value),
        IUnaryOperation { OperatorMethod: { } method } unary => OfOperator(method, unary.Operand),
        IConversionOperation { OperatorMethod: { } method } conversion => OfOperator(method, conversion.Operand),
        _ => null,
    };

    /// <summary>The argument for the parameter at a position, or null.</summary>
    public IOperation? ArgumentAt(int position) => Operands.ElementAtOrDefault(Instance is null ? position : position + 1);

    /// <summary>The method's declaration or, for a generated overload, that of the method behind it.</summary>
    public Declaration? DeclarationIn(UnitModel model) =>
        model.DeclarationOf(GeneratedOverloads.OriginalOf(Method) ?? Method);

    public IOperation? ArgumentNamed(string name) =>
        Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    /// <summary>The argument that was written for a slot, or null if it was left out.</summary>
    /// <remarks>It goes by name, because an overload keeps the names but may have a receiver in front.</remarks>
    public IOperation? ArgumentFor(Slot slot) => Arguments
        .Where(argument => argument.ArgumentKind != ArgumentKind.DefaultValue)
        .FirstOrDefault(argument => argument.Parameter?.Name == slot.Name)?.Value;

    private static Call? OfOperator(IMethodSymbol method, params IOperation[] operands)
    {
        var type = method.ContainingType;
        var isArithmetic = method.DeclaringSyntaxReferences.IsEmpty
            && (NumberTypes.IsFrameworks(method) || RoslynSignatures.IsOurs(type, type.Name));
        return isArithmetic ? null : new(method, null, []) { Operands = [.. operands] };
    }
}
