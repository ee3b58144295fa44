using System.Reflection;
using System.Runtime.CompilerServices;
using Units.CompilerServices;
using Units.Declarations;

namespace Units.Interception;

/// <summary>Applies the check of one parameter or result to its boxed value, by the methods that woven code calls.</summary>
internal abstract class BoxedCheck
{
    public int Position { get; private set; }

    /// <summary>Builds a check, and adds its rules to a contract.</summary>
    public static BoxedCheck For(ValueCheck check, Contract contract)
    {
        var checker = Build(check.Checker, contract)!;
        var boxed = InPlace(check.Apply, checker) ?? ThroughDelegate(check, checker);
        boxed.Position = check.Slot.Position;
        return boxed;
    }

    /// <summary>Returns the checked value. The proxy boxes afresh for each call, so a box may be reused for it.</summary>
    public abstract object? Apply(object? value, ref CallState state);

    /// <summary>The check of a single value, which needs no delegate and no new box. Null for any other.</summary>
    private static BoxedCheck? InPlace(RuntimeMethod apply, object checker)
    {
        if (apply == RuntimeMethods.CheckFor(ShapeKind.Magnitude))
        {
            return new MagnitudeCheck((Rule)checker);
        }

        if (apply == RuntimeMethods.CheckFor(ShapeKind.Quantity))
        {
            return new QuantityCheck((Rule)checker);
        }

        return apply == RuntimeMethods.Attach ? new ResultCheck((Rule)checker) : null;
    }

    private static BoxedCheck ThroughDelegate(ValueCheck check, object checker)
    {
        var type = (Type)check.Plan.Shape.Handle;
        var apply = checker as Delegate ?? Find(check.Apply).CreateDelegate(typeof(Check<>).MakeGenericType(type), checker);
        return (BoxedCheck)Activator.CreateInstance(typeof(DelegateCheck<>).MakeGenericType(type), apply)!;
    }

    /// <summary>The rule or the <see cref="Check{T}"/> that a node stands for.</summary>
    private static object? Build(CheckNode? node, Contract contract) => node switch
    {
        RuleDeclaration rule => contract.Add(rule),
        Combination combination => Build(combination, contract),
        _ => null,
    };

    private static object? Build(Combination combination, Contract contract)
    {
        var method = Find(combination.Method);
        if (method.IsGenericMethod)
        {
            method = method.MakeGenericMethod([.. combination.TypeArguments.Select(argument => (Type)argument.Shape.Handle)]);
        }

        return method.Invoke(null, [.. combination.Arguments.Select(argument => Build(argument, contract))]);
    }

    private static MethodInfo Find(RuntimeMethod wanted) => typeof(Rule).Assembly.GetType(wanted.Type)!.GetMethods()
        .Single(method => wanted.Matches(method.Name, ParameterTypesOf(method)));

    // It is lazy, so that reflection reads only the parameters of methods with the right name.
    private static IEnumerable<string> ParameterTypesOf(MethodInfo method)
    {
        foreach (var parameter in method.GetParameters())
        {
            yield return parameter.ParameterType.Name;
        }
    }

    private sealed class MagnitudeCheck(Rule rule) : BoxedCheck
    {
        public override object? Apply(object? value, ref CallState state)
        {
            ref var magnitude = ref Unsafe.Unbox<Magnitude>(value!);
            magnitude = rule.Check(magnitude, ref state);
            return value;
        }
    }

    private sealed class QuantityCheck(Rule rule) : BoxedCheck
    {
        public override object? Apply(object? value, ref CallState state)
        {
            ref var quantity = ref Unsafe.Unbox<Quantity>(value!);
            quantity = rule.Check(quantity, ref state);
            return value;
        }
    }

    private sealed class ResultCheck(Rule rule) : BoxedCheck
    {
        public override object? Apply(object? value, ref CallState state)
        {
            ref var quantity = ref Unsafe.Unbox<Quantity>(value!);
            quantity = rule.Attach(quantity, ref state);
            return value;
        }
    }

    private sealed class DelegateCheck<T>(Check<T> check) : BoxedCheck
    {
        public override object? Apply(object? value, ref CallState state) => check((T)value!, ref state);
    }
}
