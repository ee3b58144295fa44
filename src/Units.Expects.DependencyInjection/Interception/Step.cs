using System.Runtime.CompilerServices;
using Units.CompilerServices;
using Units.Declarations;

namespace Units.Interception;

/// <summary>Applies the rules of one parameter or result to its boxed value.</summary>
internal abstract class Step
{
    public int Position { get; private set; }

    public static Step For(Slot slot, Func<Plan, Rule> ruleOf)
    {
        var step = slot.Plan.Shape.Kind switch
        {
            ShapeKind.Magnitude => new MagnitudeStep(ruleOf(slot.Plan)),
            ShapeKind.Quantity when slot.IsOutput => new AttachStep(ruleOf(slot.Plan)),
            ShapeKind.Quantity => new QuantityStep(ruleOf(slot.Plan)),
            _ => CreateGeneralStep(slot.Plan, ruleOf),
        };
        step.Position = slot.Position;
        return step;
    }

    /// <summary>Returns the checked value. The proxy boxes afresh for each call, so a box may be reused for it.</summary>
    public abstract object? Apply(object? value, ref CallState state);

    private static Step CreateGeneralStep(Plan plan, Func<Plan, Rule> ruleOf)
    {
        var type = typeof(GeneralStep<>).MakeGenericType((Type)plan.Shape.Handle);
        return (Step)Activator.CreateInstance(type, BuildCheck(plan, ruleOf))!;
    }

    /// <summary>The <see cref="Check{T}"/> for a plan, built by the same methods that woven code calls.</summary>
    private static object? BuildCheck(Plan? plan, Func<Plan, Rule> ruleOf)
    {
        if (plan is null)
        {
            return null;
        }

        object?[] arguments = plan.Spec is null
            ? [.. plan.CheckedParts.Select(part => BuildCheck(part, ruleOf))]
            : [ruleOf(plan)];
        var combinator = typeof(Checks).GetMethods().First(method =>
            method.Name == plan.Shape.Combinator && method.GetParameters().Length == arguments.Length);
        if (combinator.IsGenericMethod)
        {
            combinator = combinator.MakeGenericMethod([.. plan.Shape.CombinatorArguments.Cast<Type>()]);
        }

        return combinator.Invoke(null, arguments);
    }

    private sealed class MagnitudeStep(Rule rule) : Step
    {
        public override object? Apply(object? value, ref CallState state)
        {
            ref var magnitude = ref Unsafe.Unbox<Magnitude>(value!);
            magnitude = rule.Check(magnitude, ref state);
            return value;
        }
    }

    private sealed class QuantityStep(Rule rule) : Step
    {
        public override object? Apply(object? value, ref CallState state)
        {
            ref var quantity = ref Unsafe.Unbox<Quantity>(value!);
            quantity = rule.Check(quantity, ref state);
            return value;
        }
    }

    private sealed class AttachStep(Rule rule) : Step
    {
        public override object? Apply(object? value, ref CallState state)
        {
            ref var quantity = ref Unsafe.Unbox<Quantity>(value!);
            quantity = rule.Attach(quantity, ref state);
            return value;
        }
    }

    private sealed class GeneralStep<T>(Check<T> check) : Step
    {
        public override object? Apply(object? value, ref CallState state) => check((T)value!, ref state);
    }
}
