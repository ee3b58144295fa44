using System.Globalization;
using Units.Backports;
using Units.Syntax;

namespace Units.Text;

// The digits of a number: the whole part with its groups, and the decimals.
internal ref partial struct NumberReader
{
    // An integer of up to 15 digits and a power of ten up to 10²² are both exact doubles.
    private const int MostExactDigits = 15;
    private const int HighestExactPower = 22;

    // Space behind the digits for an "e" and any integer.
    private const int RoomForExponent = 16;

    private static readonly double[] PowersOfTen =
    [
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>Reads digits, decimals and an exponent.</summary>
    /// <param name="powerOfTen">A further power of ten, which is applied before the one rounding.</param>
    /// <param name="value">The number.</param>
    public bool TryReadUnsigned(int powerOfTen, out double value)
    {
        value = 0;
        var start = Position;

        // The parsers limit the length of the text, so this fits on the stack.
        Span<char> digits = stackalloc char[Text.Length - Position + RoomForExponent];
        if (!TryReadWholePart(digits, out var wholeCount))
        {
            return false;
        }

        var decimals = TakeDecimalSeparator(followsDigits: wholeCount > 0) ? ReadDecimals(digits[wholeCount..]) : 0;
        var count = wholeCount + decimals;
        if (count == 0)
        {
            return Fail("Expected a number, as in '12.5 km/h'.");
        }

        Decimals = decimals;
        var isTen = decimals == 0 && digits[..count] is ['1', '0'];
        if (isTen && TryReadPower(out var power))
        {
            // In 10^5 the ten is the base. Its digits stand for one power already.
            powerOfTen += power - 1;
        }
        else
        {
            powerOfTen += ReadExponent() - decimals;
        }

        value = ToDouble(digits, count, powerOfTen);
        if (!double.IsFinite(value))
        {
            Position = start;
            return Fail(TooLarge);
        }

        return true;
    }

    /// <summary>The double nearest to the first <paramref name="count"/> digits times a power of ten.</summary>
    private static double ToDouble(Span<char> digits, int count, int powerOfTen)
    {
        // With two exact operands, one multiplication or division rounds correctly.
        if (count <= MostExactDigits && Math.Abs(powerOfTen) <= HighestExactPower)
        {
            long integer = 0;
            foreach (var digit in digits[..count])
            {
                integer = integer * 10 + (digit - '0');
            }

            return powerOfTen < 0 ? integer / PowersOfTen[-powerOfTen] : integer * PowersOfTen[powerOfTen];
        }

        digits[count] = 'e';
        powerOfTen.TryFormat(digits[(count + 1)..], out var written, default, CultureInfo.InvariantCulture);
        Doubles.TryRead(digits[..(count + 1 + written)], CultureInfo.InvariantCulture, out var value);
        return value;
    }

    /// <summary>Copies the digits before the decimal separator. It fails if they are grouped wrongly.</summary>
    /// <remarks>Skipping separators wherever they stand would read the German 1,5 as fifteen.</remarks>
    private bool TryReadWholePart(scoped Span<char> digits, out int count)
    {
        count = CopyDigits(digits);
        if (count == 0 || GroupSeparatorLength() == 0)
        {
            return true;
        }

        var firstSeparator = Position;
        var groups = new DigitGroups(firstLength: count, firstDigit: digits[0], separator: Current);
        while (GroupSeparatorLength() is > 0 and var separatorLength)
        {
            var separator = Current;
            Position += separatorLength;
            var length = CopyDigits(digits[count..]);
            groups.Add(separator, length);
            count += length;
        }

        if (groups.AreWellFormed(allowsPairs: _format.NumberGroupSizes is [3, 2]))
        {
            return true;
        }

        Position = firstSeparator;
        return Fail(
            "The digit groups are not three digits long. "
            + $"The decimal separator here is '{_format.NumberDecimalSeparator}'; pass a culture to read another.");
    }

    /// <summary>The length of the separator that starts another group of digits here, or zero.</summary>
    private readonly int GroupSeparatorLength()
    {
        // A space or an underscore groups in every culture, but only before three digits: 1 1/2 is a fraction.
        if (Current is ' ' or '_')
        {
            return DigitsAt(Position + 1) == 3 ? 1 : 0;
        }

        var separator = _format.NumberGroupSeparator;
        var isSeparator = Has(separator, Position) && !Has(_format.NumberDecimalSeparator, Position);
        return isSeparator && DigitsAt(Position + separator.Length) > 0 ? separator.Length : 0;
    }

    /// <summary>Steps over the decimal separator, if a digit stands on at least one side of it.</summary>
    private bool TakeDecimalSeparator(bool followsDigits)
    {
        var separator = _format.NumberDecimalSeparator;
        return (followsDigits || Characters.IsDigit(At(Position + separator.Length))) && Take(separator);
    }

    /// <summary>Copies decimals, which may be spaced in threes as in 1.602 176 634.</summary>
    private int ReadDecimals(scoped Span<char> digits)
    {
        var count = CopyDigits(digits);
        var lastGroup = count;
        while (lastGroup == 3 && AtGroupOfDecimals())
        {
            Position++;
            lastGroup = CopyDigits(digits[count..]);
            count += lastGroup;
        }

        return count;
    }

    private readonly bool AtGroupOfDecimals()
    {
        if (Current != ' ')
        {
            return false;
        }

        // The last group may have four digits. A lone 1 starts a unit, as in 1.602 1/s.
        var length = DigitsAt(Position + 1);
        var isLoneOne = length == 1 && At(Position + 1) == '1';
        return length is > 0 and <= 4 && !isLoneOne;
    }

    private int CopyDigits(scoped Span<char> digits)
    {
        var count = 0;
        while (Current is >= '0' and <= '9' and var digit)
        {
            digits[count++] = digit;
            Position++;
        }

        return count;
    }
}
