using Units.Syntax;

namespace Units.Text;

// The power of ten after a number.
internal ref partial struct NumberReader
{
    // Far beyond a double's range, and far from overflowing an int.
    private const int LargestExponent = 100_000;

    /// <summary>Reads <c>e-8</c>, <c>×10⁻⁸</c> or <c>*10^-8</c> if one is next. Otherwise it stays and gives zero.</summary>
    public int ReadExponent()
    {
        var start = Position;
        var isRead = Current is 'e' or 'E' ? TryReadAfterE(out var power) : TryReadTimesTen(out power);
        if (isRead)
        {
            return power;
        }

        Position = start;
        return 0;
    }

    private bool TryReadAfterE(out int power)
    {
        Position++;
        return TryReadInteger(out power);
    }

    private bool TryReadTimesTen(out int power)
    {
        power = 0;
        SkipSpaces();
        if (!Characters.IsTimesSign(Current) && Current is not ('x' or 'X'))
        {
            return false;
        }

        Position++;
        SkipSpaces();
        return Take("10") && TryReadPower(out power);
    }

    /// <summary>Reads <c>^-8</c>, <c>**-8</c> or <c>⁻⁸</c>, and stays where it was if none is next.</summary>
    private bool TryReadPower(out int power)
    {
        var start = Position;
        var hasOperator = Take("^") || Take("**");
        var isRead = hasOperator ? TryReadInteger(out power) : TryReadSuperscript(out power);
        if (!isRead)
        {
            Position = start;
        }

        return isRead;
    }

    private bool TryReadInteger(out int integer)
    {
        var sign = TakeSign();
        var firstDigit = Position;
        var size = 0;
        for (; Characters.IsDigit(Current); Position++)
        {
            size = WithDigit(size, Current);
        }

        integer = sign * size;
        return Position > firstDigit;
    }

    private bool TryReadSuperscript(out int integer)
    {
        var sign = TakeSign('⁺', '⁻');
        var firstDigit = Position;
        var size = 0;
        for (; Characters.IsSuperscriptDigit(Current); Position++)
        {
            size = WithDigit(size, Characters.FromSuperscript(Current));
        }

        integer = sign * size;
        return Position > firstDigit;
    }

    private static int WithDigit(int exponent, char digit) => Math.Min(exponent * 10 + (digit - '0'), LargestExponent);
}
