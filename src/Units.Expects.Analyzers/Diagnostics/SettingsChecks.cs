using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Units.Flow;
using Units.Symbols;

namespace Units.Diagnostics;

/// <summary>Reports the calls of the configuration binder that would leave out a quantity in silence.</summary>
/// <param name="isGenerated">Whether the binder's source generator is on.</param>
internal sealed class SettingsChecks(bool isGenerated)
{
    private const string StrictOption = "ErrorOnUnknownConfiguration";

    public void Check(IOperation operation, Action<Diagnostic> report)
    {
        if (operation is not IInvocationOperation call || !IsBinding(call.TargetMethod) || BoundTypeOf(call) is not { } type)
        {
            return;
        }

        // The generator leaves a call after ?. to reflection.
        var name = (call.Syntax as InvocationExpressionSyntax)?.Expression as MemberAccessExpressionSyntax;
        var location = (name?.Name ?? call.Syntax).GetLocation();
        var values = BoundTypes.ValuesIn(type);
        if (isGenerated && name is not null && values is [var first, ..])
        {
            var message = $"The configuration binder's source generator cannot read a {first.Type}, so {first.Path} would not "
                + "get its setting. Bind a string property and parse it with Quantity.Parse(text, CultureInfo.InvariantCulture), "
                + "or set EnableConfigurationBindingGenerator to false in a program that is not trimmed.";
            report(Rules.IgnoredSetting.At(location, message));
        }
        else if (values.Find(value => value.IsInCollection) is { } element && IsSurelyLenient(call))
        {
            var message = $"If the setting for {element.Path} is unreadable or refused, the configuration binder leaves its "
                + $"element out in silence. Bind with the option {StrictOption} = true, which makes that an error.";
            report(Rules.DroppedSetting.At(location, message, MakeStrict(call)));
        }
    }

    /// <summary><c>GetValue</c> is not among them. It binds no collection, and the generator leaves ours to reflection.</summary>
    private static bool IsBinding(IMethodSymbol method) => (method.Name, method.ContainingType?.Name)
        is ("Bind" or "Get", "ConfigurationBinder")
        or ("Bind" or "BindConfiguration", "OptionsBuilderConfigurationExtensions")
        or ("Configure", "OptionsConfigurationServiceCollectionExtensions");

    private static ITypeSymbol? BoundTypeOf(IInvocationOperation call)
    {
        if (call.TargetMethod.TypeArguments is [var type])
        {
            return type;
        }

        var binding = Call.Of(call)!;
        return binding.ArgumentNamed("instance") is { } instance
            ? Values.Unconverted(instance).Type
            : (binding.ArgumentNamed("type") as ITypeOfOperation)?.TypeOperand;
    }

    private static IArgumentOperation? OptionsOf(IInvocationOperation call) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "configureOptions" or "configureBinder");

    private static bool IsSurelyLenient(IInvocationOperation call)
    {
        var options = OptionsOf(call)?.Value;
        if (options is null || Values.Unconverted(options).ConstantValue.HasValue)
        {
            return true;
        }

        return options is IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda }
            && lambda.Descendants().OfType<IParameterReferenceOperation>()
                .Where(use => SymbolEqualityComparer.Default.Equals(use.Parameter, lambda.Symbol.Parameters[0]))
                .All(LeavesLenient);
    }

    /// <summary>Whether a use of the binder's options is of another option, or turns this one off.</summary>
    private static bool LeavesLenient(IOperation options) => options.Parent is IPropertyReferenceOperation option
        && (option.Property.Name != StrictOption || Values.AssignedTo(option) is { ConstantValue.Value: false });

    private static IEnumerable<Edit> MakeStrict(IInvocationOperation call)
    {
        // The form of Bind that takes a key has no overload with options.
        var method = call.TargetMethod;
        if (OptionsOf(call) is { ArgumentKind: ArgumentKind.Explicit }
            || method.Parameters.Any(parameter => parameter.Name == "key")
            || call.Syntax is not InvocationExpressionSyntax { ArgumentList: var list })
        {
            return [];
        }

        var separator = list.Arguments.Count == 0 ? "" : ", ";
        var argument = $"{separator}binder => binder.{StrictOption} = true";
        return [new($"Set {StrictOption}", new(list.CloseParenToken.SpanStart, 0), argument)];
    }
}
