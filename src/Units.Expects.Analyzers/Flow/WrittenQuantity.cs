using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Algebra;
using Units.Declarations;
using Units.Definitions;
using Units.Symbols;
using Units.Syntax;

namespace Units.Flow;

/// <summary>A constant, or a quantity that is made of constants where it is used.</summary>
/// <param name="Number">The number.</param>
/// <param name="Unit">Its unit, or null if it is bare.</param>
internal sealed record WrittenQuantity(double Number, UnitExpression? Unit)
{
    /// <summary>Reads <c>-5</c>, <c>new Quantity(-5, "km")</c> or <c>Quantity.Parse("-5 km")</c>. Null for anything else.</summary>
    public static WrittenQuantity? Of(IOperation value, UnitModel model)
    {
        var inner = Values.Unconverted(value);

        // A cast to a whole number changes it, so that is read before the casts are taken off.
        if ((Values.NumberOf(value) ?? Values.NumberOf(inner)) is { } number)
        {
            return new(number, Unit: null);
        }

        if (OurTypes.NameOf(inner.Type) != "Quantity"
            || Call.Of(inner) is not { UnitLiteral: { } literal, Instance: null } call
            || model.Parse(literal.Text) is not { } unit)
        {
            return null;
        }

        var first = call.Operands[0];
        var magnitude = first.ConstantValue.Value is string text
            ? double.Parse(text[..literal.Offset], CultureInfo.InvariantCulture)
            : Values.NumberOf(first);
        return magnitude is null ? null : new(magnitude.Value, unit);
    }

    /// <summary>What it amounts to where something is declared. Null if it is not finite, or that cannot be told.</summary>
    public Amount? AmountFor(UnitSpec spec, Catalogue catalogue)
    {
        // Through its digits, so that 0.1 is the tenth that a limit of 0.1 is.
        if (Numerals.ReadSigned(new Scanner(Number.ToString("R", CultureInfo.InvariantCulture))) is not { } exact)
        {
            return null;
        }

        if (Unit is not null)
        {
            return new(exact, Unit);
        }

        // With no declared unit, a number can be compared only with zero and with the other plain numbers.
        return spec.Kind == SpecKind.Unit ? Amount.OfPlain(exact, spec, catalogue) : new(exact, UnitExpression.One);
    }
}
