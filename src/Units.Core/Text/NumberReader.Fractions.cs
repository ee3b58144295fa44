namespace Units.Text;

// Common fractions, alone or after a whole number.
internal ref partial struct NumberReader
{
    /// <summary>Whether a one-character fraction, such as ½, is next.</summary>
    public readonly bool AtVulgarFraction => Current is (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞');

    private bool TryReadVulgarFraction(out double value)
    {
        if (!AtVulgarFraction)
        {
            value = 0;
            return false;
        }

        value = char.GetNumericValue(Text[Position]);
        Position++;
        return true;
    }

    /// <summary>After an integer, reads the rest of <c>1/2</c>, <c>1 1/2</c>, <c>1-1/2</c> or <c>1½</c>.</summary>
    /// <returns>False only for a fraction that is wrong. With none, the integer and the position stay.</returns>
    private bool TryReadRestOfFraction(ref double value)
    {
        var afterInteger = Position;
        var isMixed = Current is ' ' or '-';
        if (isMixed)
        {
            Position++;
        }

        if (TryReadVulgarFraction(out var part))
        {
            value += part;
            return true;
        }

        var numeratorLength = DigitsAt(Position);
        var slash = Position + numeratorLength;
        var hasNumerator = !isMixed || numeratorLength > 0;
        var denominatorLength = hasNumerator && At(slash) == '/' ? DigitsAt(slash + 1) : 0;
        if (denominatorLength == 0)
        {
            Position = afterInteger;
            return true;
        }

        var denominator = IntegerAt(slash + 1, denominatorLength);
        var end = slash + 1 + denominatorLength;
        if (denominator == 0)
        {
            return Fail("The fraction divides by zero.");
        }

        if (denominator % 100 == 0 && char.IsLetter(At(end)))
        {
            return Fail("This could be a fraction of the unit, or per so many of it. Write '6/100 km' or '6 /(100 km)'.");
        }

        // The whole part joins the numerator first, so that there is one division and one rounding.
        var numerator = isMixed ? value * denominator + IntegerAt(Position, numeratorLength) : value;
        value = numerator / denominator;
        Position = end;
        return double.IsFinite(value) || Fail(TooLarge);
    }

    private readonly double IntegerAt(int start, int length)
    {
        var integer = 0.0;
        for (var i = start; i < start + length; i++)
        {
            integer = integer * 10 + (At(i) - '0');
        }

        return integer;
    }
}
