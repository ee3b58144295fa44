using System.ComponentModel;

namespace Units.CompilerServices;

/// <summary>For woven code: checks a value and returns what replaces it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate T Check<T>(T value, scoped ref CallState state)
#if NET9_0_OR_GREATER
    where T : allows ref struct
#endif
    ;

/// <summary>For woven code: the check of a span, which only the newest targets take for a type argument.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate ReadOnlySpan<T> SpanCheck<T>(ReadOnlySpan<T> values, scoped ref CallState state);

/// <summary>For woven code: builds the check of a container from the checks of its parts.</summary>
/// <remarks>
/// A null container passes through. <see cref="Declarations.RuntimeMethods"/> says which method is for which kind of type.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Checks
{
    /// <summary>Checks a magnitude.</summary>
    public static Check<Magnitude> ForMagnitude(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a quantity.</summary>
    public static Check<Quantity> ForQuantity(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a measurement.</summary>
    public static Check<Measurement> ForMeasurement(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks magnitudes.</summary>
    public static Check<Magnitudes> ForMagnitudes(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a series.</summary>
    public static Check<QuantityArray?> ForQuantityArray(Rule rule) =>
        (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a labelled array.</summary>
    public static Check<DataArray?> ForDataArray(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a dataset.</summary>
    public static Check<Dataset?> ForDataset(Rule rule) => (value, scoped ref state) => rule.Check(value, ref state);

    /// <summary>Checks a value, if there is one.</summary>
    public static Check<T?> ForNullable<T>(Check<T> check)
        where T : struct => (value, scoped ref state) => value is { } present ? check(present, ref state) : null;
}
