using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Units.Declarations;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports a quantity that goes to a method which takes anything, in place of a generated overload.</summary>
/// <remarks>C# prefers any member to an extension, and a type parameter to a conversion.</remarks>
internal sealed class SiblingChecks(UnitModel model)
{
    public void Check(IOperation operation, Action<Diagnostic> report)
    {
        var (called, arguments, receiver) = operation switch
        {
            IInvocationOperation call => (call.TargetMethod, call.Arguments, call.Instance?.Type),
            IObjectCreationOperation creation => (creation.Constructor, creation.Arguments, null),
            _ => (null, [], null),
        };
        if (called is null || !arguments.Any(MayCapture) || HasTypeArgumentsWritten(operation.Syntax))
        {
            return;
        }

        var given = arguments.SelectMany(Spread).OrderBy(argument => argument.Value.Syntax.SpanStart).ToList();
        var compilation = operation.SemanticModel!.Compilation;
        var passedOver = NamesakesOf(called, receiver as INamedTypeSymbol ?? called.ContainingType)
            .FirstOrDefault(other => model.DeclarationOf(other) is { IsPlain: true } declaration
                && WouldTake(other, declaration, given, compilation));
        if (passedOver is null || model.DeclarationOf(called) is not null || GeneratedOverloads.IsOverload(called))
        {
            return;
        }

        var sibling = called.OriginalDefinition.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        var message = $"{RoslynSignatures.TitleOf(passedOver)}: this call goes to '{sibling}', so its units are neither "
            + "checked nor converted. Rename one of the two, or pass a number with In(). If that method is meant, cast "
            + "the argument or write the type arguments.";
        report(Rules.CapturedQuantity.At(operation.Syntax.GetLocation(), message));
    }

    /// <summary>A quick test that nearly every argument fails.</summary>
    private static bool MayCapture(IArgumentOperation argument) =>
        argument.Parameter?.OriginalDefinition.Type is { TypeKind: not TypeKind.Struct } or { IsRefLikeType: true }
        && Spread(argument).Any(given => HoldsUnit(given.Value.Type))
        && !HoldsUnit(argument.Parameter.OriginalDefinition.Type);

    private static bool HasTypeArgumentsWritten(SyntaxNode call) => call is InvocationExpressionSyntax
    {
        Expression: GenericNameSyntax or MemberAccessExpressionSyntax { Name: GenericNameSyntax },
    };

    private static bool HoldsUnit(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => HoldsUnit(array.ElementType),
        INamedTypeSymbol { SpecialType: SpecialType.None } named =>
            RoslynSignatures.IsOurs(named, "Quantity")
            || RoslynSignatures.IsOurs(named, "QuantityArray")
            || RoslynSignatures.IsOurs(named, "DataArray")
            || named.TypeArguments.Any(HoldsUnit),
        _ => false,
    };

    /// <summary>The values that were written for a parameter, before the compiler converted them.</summary>
    private static IEnumerable<Given> Spread(IArgumentOperation argument)
    {
        IEnumerable<IOperation> values = (argument.ArgumentKind, argument.Value) switch
        {
            (ArgumentKind.DefaultValue, _) => [],
            (ArgumentKind.ParamArray, IArrayCreationOperation { Initializer: { } array }) => array.ElementValues,
            (ArgumentKind.ParamCollection, ICollectionExpressionOperation collection) => collection.Elements,
            _ => [argument.Value],
        };
        var name = (argument.Syntax as ArgumentSyntax)?.NameColon?.Name.Identifier.ValueText;
        return values.Select(value => new Given(name, AsWritten(value)));

        static IOperation AsWritten(IOperation value) =>
            value is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : value;
    }

    private static IEnumerable<IMethodSymbol> NamesakesOf(IMethodSymbol called, INamedTypeSymbol receiver)
    {
        var types = called.MethodKind == MethodKind.Constructor
            ? [receiver]
            : Nesting.TypeAndBases(receiver).Concat(receiver.AllInterfaces);
        return types.SelectMany(type => type.GetMembers(called.Name)).OfType<IMethodSymbol>();
    }

    /// <summary>Whether the overload of a method would take the arguments, with a quantity for a declared number.</summary>
    private static bool WouldTake(IMethodSymbol method, Declaration declaration, List<Given> given, Compilation compilation)
    {
        var parameters = given.Select((argument, index) => ParameterFor(argument, index, method)).ToList();
        var isAnyMissing = method.Parameters.Any(parameter =>
            !parameter.IsOptional && !parameter.IsParams && !parameters.Contains(parameter, SymbolEqualityComparer.Default));
        if (isAnyMissing || parameters.Contains(null))
        {
            return false;
        }

        var pairs = given.Zip(parameters, (argument, parameter) => (argument.Value.Type, Parameter: parameter!)).ToList();
        return pairs.Exists(pair => IsQuantityFor(pair.Parameter, pair.Type))
            && pairs.TrueForAll(pair => IsQuantityFor(pair.Parameter, pair.Type) || Fits(pair.Parameter, pair.Type));

        bool IsQuantityFor(IParameterSymbol parameter, ITypeSymbol? type)
        {
            if (!HoldsUnit(type) || declaration.At(parameter.Ordinal) is not { Plan: var plan } slot)
            {
                return false;
            }

            var kind = RoslynSignatures.ShapeOf(type!).Kind;
            if (kind == ShapeKind.DataArray || plan.Shape.IsGrid)
            {
                return kind == ShapeKind.DataArray && plan.Shape.IsGrid;
            }

            var isSingle = kind is ShapeKind.Quantity or ShapeKind.Nullable;
            var takesSingle = plan.Shape.Kind is ShapeKind.Number or ShapeKind.Nullable || slot.IsParamsSeries;
            return isSingle == takesSingle;
        }

        bool Fits(IParameterSymbol parameter, ITypeSymbol? type) =>
            type is null || parameter.IsParams || parameter.Type is ITypeParameterSymbol
            || compilation.HasImplicitConversion(type, parameter.Type);
    }

    private static IParameterSymbol? ParameterFor(Given argument, int index, IMethodSymbol method)
    {
        if (argument.Name is not null)
        {
            return method.Parameters.FirstOrDefault(parameter => parameter.Name == argument.Name);
        }

        return index < method.Parameters.Length
            ? method.Parameters[index]
            : method.Parameters.FirstOrDefault(parameter => parameter.IsParams);
    }

    /// <summary>An argument as it was written, with its name if it has one.</summary>
    private sealed record Given(string? Name, IOperation Value);
}
