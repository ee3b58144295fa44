using System.ComponentModel;

namespace Units.CompilerServices;

/// <summary>For woven and generated code: keeps an argument that a limit names, before any argument is checked.</summary>
/// <remarks>Each method returns the value as it came, so that it is called as a check is. Null is no limit.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NamedArguments
{
    /// <summary>Keeps a magnitude.</summary>
    public static Magnitude NoteMagnitude(Rule rule, Magnitude value, ref CallState state)
    {
        rule.Note(value, ref state);
        return value;
    }

    /// <summary>Keeps a quantity.</summary>
    public static Quantity NoteQuantity(Rule rule, Quantity value, ref CallState state)
    {
        rule.Note(value, ref state);
        return value;
    }

    /// <summary>Keeps the value of a measurement.</summary>
    public static Measurement NoteMeasurement(Rule rule, Measurement value, ref CallState state)
    {
        rule.Note(value.Value, ref state);
        return value;
    }

    /// <summary>Keeps a magnitude, if there is one.</summary>
    public static Magnitude? NoteNullableMagnitude(Rule rule, Magnitude? value, ref CallState state) =>
        value is { } present ? NoteMagnitude(rule, present, ref state) : value;

    /// <summary>Keeps a quantity, if there is one.</summary>
    public static Quantity? NoteNullableQuantity(Rule rule, Quantity? value, ref CallState state) =>
        value is { } present ? NoteQuantity(rule, present, ref state) : value;

    /// <summary>Keeps the value of a measurement, if there is one.</summary>
    public static Measurement? NoteNullableMeasurement(Rule rule, Measurement? value, ref CallState state) =>
        value is { } present ? NoteMeasurement(rule, present, ref state) : value;
}
