using System.Runtime.CompilerServices;
using Units.Conversions;

namespace Units.Contracts;

/// <summary>What a requirement did with a value in one unit, so that a rule can do the same to the next.</summary>
/// <remarks>It is immutable. Some fields repeat parts of others, to save a load or a test in every call.</remarks>
internal sealed class Shortcut
{
    /// <summary>The label that no magnitude has. Null would match a bare number.</summary>
    public static readonly object NoLabel = new();

    /// <summary>Fills the empty places of a table, and matches nothing.</summary>
    public static readonly Shortcut None = new();

    /// <summary>The unit that the value came in, which is <see cref="Unit.None"/> for a bare number.</summary>
    public readonly Unit? From;

    /// <summary>The unit that the value ended up in, or null if it stayed bare.</summary>
    public readonly Unit? To;

    public readonly Conversion Conversion;

    /// <summary>The parts of the conversion's multiplier.</summary>
    public readonly double High, Low;

    /// <summary><see cref="From"/>, if the rule has a fixed unit and the conversion is a factor.</summary>
    public readonly object LabelIfFactor = NoLabel;

    /// <summary><see cref="From"/>, if the rule has a fixed unit and the conversion is <see cref="Shift"/>.</summary>
    public readonly object LabelIfShift = NoLabel;

    public readonly Shift<double, OneLane> Shift;

    /// <summary>For a rule with no fixed unit: the label that the value came with, and the one that it got.</summary>
    public readonly object? LabelBefore = NoLabel, LabelAfter;

    /// <summary>For a rule with no fixed unit: the variables of the call's relations, before the value and after it.</summary>
    public readonly Bindings? Before, After;

    /// <summary>Makes the shortcut of a rule that has a fixed unit.</summary>
    public Shortcut(Unit from, Conversion conversion, Unit to)
        : this(conversion)
    {
        // A thread that found the rule still unresolved takes this for a relation's shortcut, and needs the label too.
        (From, To, LabelAfter) = (from, to, CheckedUnit.Of(to));
        LabelIfFactor = conversion.IsLinear ? from : NoLabel;
        if (conversion.Shifted is { } shifted)
        {
            (LabelIfShift, Shift) = (from, shifted.Shift);
        }
    }

    /// <summary>Makes the shortcut of a rule for a relation, a dimension or any unit.</summary>
    public Shortcut(Magnitude value, Conversion conversion, Unit? to, Bindings? before, Bindings? after)
        : this(conversion)
    {
        (From, To, Before, After) = (value.WithUnit.Unit, to, before, after);
        (LabelBefore, LabelAfter) = (value.Label, CheckedUnit.Of(to));
    }

    private Shortcut(Conversion conversion) =>
        (Conversion, High, Low) = (conversion, conversion.Multiplier.High, conversion.Multiplier.Low);

    private Shortcut() => Conversion = null!;

    /// <summary>Whether a rule with no fixed unit made it for the same label and the same variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(object? label, Bindings? bindings) => LabelBefore == label && Before == bindings;
}
