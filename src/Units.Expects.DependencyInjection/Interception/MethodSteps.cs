using System.Diagnostics;
using System.Reflection;
using Castle.DynamicProxy;
using Units.CompilerServices;
using Units.Declarations;

namespace Units.Interception;

/// <summary>The contract of one method, applied to boxed arguments and results.</summary>
internal sealed class MethodSteps
{
    public readonly MethodInfo Method;

    private readonly Step[] _inputs;
    private readonly Step[] _outputs;

    public MethodSteps(MethodInfo method, Declaration declaration, UnitRegistry registry)
    {
        var rules = RulesOf(declaration, registry);
        Method = method;
        _inputs = [.. declaration.Inputs.Select(slot => Step.For(slot, plan => rules[plan]))];
        _outputs = [.. declaration.Outputs.Select(slot => Step.For(slot, plan => rules[plan]))];
    }

    /// <summary>The rule for each leaf of the declaration's plans.</summary>
    /// <exception cref="DeclarationError">A unit or a context is unknown.</exception>
    public static Dictionary<Plan, Rule> RulesOf(Declaration declaration, UnitRegistry registry)
    {
        var contract = new Contract(declaration.Signature.Title, registry);
        var rules = new Dictionary<Plan, Rule>(ReferenceEqualityComparer.Instance);
        foreach (var slot in declaration.Inputs.Concat(declaration.Outputs))
        {
            foreach (var leaf in slot.Plan.Leaves)
            {
                rules[leaf] = AddRule(contract, slot, leaf.Spec!.Text);
            }
        }

        contract.Resolve();
        return rules;
    }

    [StackTraceHidden]
    public void Run(IInvocation invocation)
    {
        var state = default(CallState);
        var arguments = invocation.Arguments;
        CheckArguments(arguments, ref state);
        state.ThrowIfFailed();
        invocation.Proceed();
        foreach (var step in _outputs)
        {
            if (step.Position == Signature.ResultPosition)
            {
                ApplyToResult(step, invocation, ref state);
            }
            else
            {
                ApplyToArgument(step, arguments, ref state);
            }
        }

        state.ThrowIfFailed();
    }

    /// <summary>Replaces the declared arguments by checked ones. What is refused is noted in the state.</summary>
    public void CheckArguments(object?[] arguments, ref CallState state)
    {
        foreach (var step in _inputs)
        {
            ApplyToArgument(step, arguments, ref state);
        }
    }

    /// <summary>The checked result, for a caller that runs the method itself.</summary>
    public object? CheckResult(object? result, ref CallState state) =>
        Array.Find(_outputs, step => step.Position == Signature.ResultPosition) is { } step
            ? step.Apply(result, ref state)
            : result;

    private static Rule AddRule(Contract contract, Slot slot, string unit) => slot switch
    {
        { IsProperty: true, IsOutput: true } => contract.Getter(slot.Name!, unit, slot.Context, slot.Strict),
        { IsProperty: true } => contract.Setter(slot.Name!, unit, slot.Context, slot.Strict),
        { IsOutput: true } => contract.Output(slot.Name, slot.Position, unit, slot.Context),
        _ => contract.Input(slot.Name!, slot.Position, unit, slot.Context, slot.Strict, slot.Parameter.IsOptional),
    };

    // Most steps write into the box that they were given, so storing it again would only cost time.
    private static void ApplyToArgument(Step step, object?[] arguments, ref CallState state)
    {
        var argument = arguments[step.Position];
        var replacement = step.Apply(argument, ref state);
        if (replacement != argument)
        {
            arguments[step.Position] = replacement;
        }
    }

    private static void ApplyToResult(Step step, IInvocation invocation, ref CallState state)
    {
        var result = invocation.ReturnValue;
        var replacement = step.Apply(result, ref state);
        if (replacement != result)
        {
            invocation.ReturnValue = replacement;
        }
    }
}
