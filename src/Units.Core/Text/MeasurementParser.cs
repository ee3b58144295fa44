using System.Buffers;
using Units.Arithmetic;
using Units.Syntax;

namespace Units.Text;

/// <summary>Reads <c>(20.0 ± 0.5) m</c>, <c>20.0 +/- 0.5 m</c>, <c>20.0 m ± 5 cm</c> and <c>20.0(5) m</c>.</summary>
/// <remarks>Each <c>Read</c> method returns the fault, or null.</remarks>
internal static class MeasurementParser
{
    private const string Expected =
        "Expected a value and its uncertainty, as in '(20.0 ± 0.5) m', '20.0 +/- 0.5 m' or '20.0(5) m'.";

    private static readonly string[] PlusMinusSigns = ["±", "+/-", "+-"];
    private static readonly SearchValues<char> ExponentOrFractionMarks = SearchValues.Create("eE×xX*·^/");

    public static ParseFault? Read(
        string text, IFormatProvider? provider, UnitRegistry registry, out Measurement measurement)
    {
        measurement = default;
        if (text.Length > UnitParser.MaxLength)
        {
            return UnitParser.TooLong(text);
        }

        var reader = new NumberReader(text, provider);
        reader.SkipSpaces();
        var isBracketed = reader.Take("(");
        var atValue = reader;
        if (!reader.TryRead(out var value))
        {
            return reader.Fault(reader.Problem!);
        }

        if (FindPlusMinus(reader) is not { } plusMinus)
        {
            return isBracketed ? reader.Fault(Expected) : ReadConcise(reader, atValue, registry, out measurement);
        }

        if (QuantityParser.ReadUnit(ref reader, plusMinus.Start, registry, out var valueUnit) is { } valueUnitFault)
        {
            return valueUnitFault;
        }

        reader.Position = plusMinus.End;
        var atSigma = reader;
        if (!reader.TryRead(out var sigma) || sigma < 0)
        {
            return reader.Fault(reader.Problem ?? "An uncertainty cannot be negative.");
        }

        if (isBracketed)
        {
            // The unit, and any exponent, stand after the bracket and apply to both numbers.
            reader.SkipSpaces();
            if (valueUnit is not null || !reader.Take(")"))
            {
                return reader.Fault(Expected);
            }

            var power = reader.ReadExponent();
            if (power != 0 && !(TryReread(atValue, power, out value) && TryReread(atSigma, power, out sigma)))
            {
                return reader.Fault(Expected);
            }
        }

        if (QuantityParser.ReadUnit(ref reader, text.Length, registry, out var lastUnit) is { } lastUnitFault)
        {
            return lastUnitFault;
        }

        // The last unit is the uncertainty's own only if the value had one. A bare uncertainty is in the value's.
        return valueUnit is null
            ? Combine(reader, new(lastUnit, value), sigma, out measurement)
            : Combine(reader, new(valueUnit, value), new(lastUnit, sigma), out measurement);
    }

    /// <summary>Reads the rest of <c>20.0(5) m</c> or <c>6.674(15)e-11</c>, from after the value.</summary>
    private static ParseFault? ReadConcise(
        NumberReader reader, NumberReader atValue, UnitRegistry registry, out Measurement measurement)
    {
        measurement = default;
        var valueDecimals = reader.Decimals;

        // After 1e3 or 1/2 it is not clear which place the digits in brackets count in.
        var hasNoLastPlace = reader.Text[..reader.Position].ContainsAny(ExponentOrFractionMarks);
        reader.SkipSpaces();
        if (hasNoLastPlace || !reader.Take("("))
        {
            return reader.Fault(Expected);
        }

        var atSigma = reader;
        if (!reader.TryReadUnsigned(0, out _) || !reader.Take(")"))
        {
            return reader.Fault(Expected);
        }

        // The digits count in the value's last places, unless they have a decimal separator of their own.
        var power = reader.ReadExponent();
        var sigmaPower = reader.Decimals == 0 ? power - valueDecimals : power;
        if (!TryReread(atValue, power, out var value) || !TryReread(atSigma, sigmaPower, out var sigma))
        {
            return reader.Fault(Expected);
        }

        return QuantityParser.ReadUnit(ref reader, reader.Text.Length, registry, out var unit)
            ?? Combine(reader, new(unit, value), sigma, out measurement);
    }

    private static ParseFault? Combine(NumberReader reader, Quantity value, Quantity sigma, out Measurement measurement)
    {
        measurement = default;
        if (Uncertainties.InStepsOf(value, sigma) is not { } steps)
        {
            return reader.Fault(Uncertainties.DescribeMisfit(value.Unit, sigma.Unit));
        }

        measurement = new(value, steps);
        return null;
    }

    /// <summary>Reads a number again under an exponent that came after it, so that it is still rounded once.</summary>
    private static bool TryReread(NumberReader reader, int powerOfTen, out double value)
    {
        var sign = reader.ReadSign();
        var isRead = reader.TryReadUnsigned(powerOfTen, out value);
        value *= sign;

        // Of a fraction, this has read only the numerator.
        return isRead && reader.Current != '/';
    }

    private static (int Start, int End)? FindPlusMinus(NumberReader reader)
    {
        for (; !reader.AtEnd; reader.Position++)
        {
            var start = reader.Position;
            foreach (var sign in PlusMinusSigns)
            {
                if (reader.Take(sign))
                {
                    return (start, reader.Position);
                }
            }
        }

        return null;
    }
}
