using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Units.CompilerServices;

/// <summary>For woven code: checks a single value that may be null.</summary>
/// <remarks>
/// It does what <see cref="Checks.ForNullable"/> does, but with no delegate, so that the JIT inlines it.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Nullables
{
    /// <summary>The number in the declared unit, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Magnitude? CheckMagnitude(Rule rule, Magnitude? value, ref CallState state) =>
        value is { } present ? rule.Check(present, ref state) : default(Magnitude?);

    /// <summary>The quantity in the declared unit, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quantity? CheckQuantity(Rule rule, Quantity? value, ref CallState state) =>
        value is { } present ? rule.Check(present, ref state) : default(Quantity?);
}
