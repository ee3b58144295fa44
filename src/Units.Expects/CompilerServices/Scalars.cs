using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Units.CompilerServices;

/// <summary>For code that release 1.0 wove or generated: converts up to four single values in fixed units.</summary>
/// <remarks>
/// If any is in a unit that its rule has not met, one call takes them all, and writes to locals of its own. No value
/// then lives across a call or has its address taken, so the JIT keeps them all in registers.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
[SkipLocalsInit]
[StackTraceHidden]
public static class Scalars
{
    /// <summary>Gives each number in its declared unit, or throws for all that are refused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Convert(Rule ruleA, Magnitude a, out double numberA)
    {
        if (!ruleA.TryConvert(a, out numberA))
        {
            ConvertSlowly(ruleA, a, out var slowA);
            numberA = slowA;
        }
    }

    /// <inheritdoc cref="Convert(Rule, Magnitude, out double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Convert(Rule ruleA, Magnitude a, Rule ruleB, Magnitude b, out double numberA, out double numberB)
    {
        if (!ruleA.TryConvert(a, out numberA) || !ruleB.TryConvert(b, out numberB))
        {
            ConvertSlowly(ruleA, a, ruleB, b, out var slowA, out var slowB);
            (numberA, numberB) = (slowA, slowB);
        }
    }

    /// <inheritdoc cref="Convert(Rule, Magnitude, out double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Convert(
        Rule ruleA, Magnitude a, Rule ruleB, Magnitude b, Rule ruleC, Magnitude c,
        out double numberA, out double numberB, out double numberC)
    {
        if (!ruleA.TryConvert(a, out numberA) || !ruleB.TryConvert(b, out numberB) || !ruleC.TryConvert(c, out numberC))
        {
            ConvertSlowly(ruleA, a, ruleB, b, ruleC, c, out var slowA, out var slowB, out var slowC);
            (numberA, numberB, numberC) = (slowA, slowB, slowC);
        }
    }

    /// <inheritdoc cref="Convert(Rule, Magnitude, out double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Convert(
        Rule ruleA, Magnitude a, Rule ruleB, Magnitude b, Rule ruleC, Magnitude c, Rule ruleD, Magnitude d,
        out double numberA, out double numberB, out double numberC, out double numberD)
    {
        if (!ruleA.TryConvert(a, out numberA)
            || !ruleB.TryConvert(b, out numberB)
            || !ruleC.TryConvert(c, out numberC)
            || !ruleD.TryConvert(d, out numberD))
        {
            ConvertSlowly(
                ruleA, a, ruleB, b, ruleC, c, ruleD, d, out var slowA, out var slowB, out var slowC, out var slowD);
            (numberA, numberB, numberC, numberD) = (slowA, slowB, slowC, slowD);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ConvertSlowly(Rule ruleA, Magnitude a, out double numberA)
    {
        var state = default(CallState);
        numberA = ruleA.Convert(a, ref state);
        state.ThrowIfFailed();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ConvertSlowly(
        Rule ruleA, Magnitude a, Rule ruleB, Magnitude b, out double numberA, out double numberB)
    {
        var state = default(CallState);
        numberA = ruleA.Convert(a, ref state);
        numberB = ruleB.Convert(b, ref state);
        state.ThrowIfFailed();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ConvertSlowly(
        Rule ruleA, Magnitude a, Rule ruleB, Magnitude b, Rule ruleC, Magnitude c,
        out double numberA, out double numberB, out double numberC)
    {
        var state = default(CallState);
        numberA = ruleA.Convert(a, ref state);
        numberB = ruleB.Convert(b, ref state);
        numberC = ruleC.Convert(c, ref state);
        state.ThrowIfFailed();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ConvertSlowly(
        Rule ruleA, Magnitude a, Rule ruleB, Magnitude b, Rule ruleC, Magnitude c, Rule ruleD, Magnitude d,
        out double numberA, out double numberB, out double numberC, out double numberD)
    {
        var state = default(CallState);
        numberA = ruleA.Convert(a, ref state);
        numberB = ruleB.Convert(b, ref state);
        numberC = ruleC.Convert(c, ref state);
        numberD = ruleD.Convert(d, ref state);
        state.ThrowIfFailed();
    }
}
