using System.Runtime.CompilerServices;
using Units.Conversions;

namespace Units.Contracts;

/// <summary>What a requirement did with a value in one unit, and for which numbers it would do the same.</summary>
/// <remarks>It is immutable. Some fields repeat parts of others, to save a load or a test in every call.</remarks>
internal sealed class Shortcut
{
    /// <summary>The label that no magnitude has. Null would match a bare number.</summary>
    public static readonly object NoLabel = new();

    /// <summary>Fills the empty slots of a table, and matches nothing.</summary>
    public static readonly Shortcut None = new();

    /// <summary>The unit that the value came in, which is <see cref="Unit.None"/> for a bare number.</summary>
    public readonly Unit? From;

    /// <summary>The unit that the value ended up in, or null if it stayed bare.</summary>
    public readonly Unit? To;

    public readonly Conversion Conversion;

    /// <summary>The converted numbers that are accepted, or null if the unit alone decides.</summary>
    public readonly NumberRange? Accepted;

    /// <summary>The parts of the conversion's multiplier.</summary>
    public readonly double High, Low;

    /// <summary><see cref="From"/>, if a factor is all that any number needs, in any call.</summary>
    public readonly object LabelIfFactor = NoLabel;

    /// <summary><see cref="From"/>, if <see cref="Shift"/> is all that any number needs, in any call.</summary>
    public readonly object LabelIfShift = NoLabel;

    public readonly Shift<double, OneLane> Shift;

    /// <summary>The label that the value came with, and the one that it got.</summary>
    public readonly object? LabelBefore = NoLabel, LabelAfter;

    /// <summary>For a rule with no fixed unit: the variables of the call's relations, before the value and after it.</summary>
    public readonly Bindings? Before, After;

    /// <summary>Makes the shortcut of a rule that has a fixed unit.</summary>
    public Shortcut(Magnitude value, Conversion conversion, NumberRange? accepted, Unit to)
        : this(value, conversion, accepted, to, before: null, after: null)
    {
        if (accepted is not null)
        {
            return;
        }

        LabelIfFactor = conversion.IsLinear ? From! : NoLabel;
        if (conversion.Shifted is { } shifted)
        {
            (LabelIfShift, Shift) = (From!, shifted.Shift);
        }
    }

    /// <summary>Makes the shortcut of a rule for a relation, a dimension or any unit.</summary>
    public Shortcut(Magnitude value, Conversion conversion, NumberRange? accepted, Unit? to, Bindings? before, Bindings? after)
    {
        (Conversion, High, Low) = (conversion, conversion.Multiplier.High, conversion.Multiplier.Low);
        (From, To, Accepted, Before, After) = (value.WithUnit.Unit, to, accepted, before, after);
        (LabelBefore, LabelAfter) = (value.Label, CheckedUnit.Of(to));
    }

    private Shortcut() => Conversion = null!;

    /// <summary>Whether a rule with no fixed unit made it for the same label and the same variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(object? label, Bindings? bindings) => LabelBefore == label && Before == bindings;

    /// <summary>Converts a number. With false it is not among those accepted, and the requirement has to judge it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryApply(double given, out double converted)
    {
        converted = Conversion.Apply(given);
        return Accepted is not { } accepted || accepted.Contains(converted);
    }
}
