using System.Globalization;
using Units.Syntax;

namespace Units.Text;

/// <summary>A cursor over the text of a quantity that reads numbers as people write them, without allocating.</summary>
/// <remarks>It is a value, so a copy is a bookmark: reading from the copy leaves the original where it was.</remarks>
internal ref partial struct NumberReader(ReadOnlySpan<char> text, IFormatProvider? provider)
{
    private const string TooLarge = "The number is too large for a double.";

    public readonly ReadOnlySpan<char> Text = text;
    public readonly IFormatProvider? Culture = provider;
    public int Position;

    /// <summary>Why the last read failed, at <see cref="Position"/>.</summary>
    public string? Problem;

    /// <summary>How many digits followed the decimal separator in the last number.</summary>
    public int Decimals;

    private readonly NumberFormatInfo _format =
        provider is null ? NumberFormatInfo.InvariantInfo : NumberFormatInfo.GetInstance(provider);

    public readonly char Current => At(Position);

    public readonly bool AtEnd => Position >= Text.Length;

    /// <summary>The character at an index with look-alikes folded, or '\0' outside the text.</summary>
    public readonly char At(int index)
    {
        if ((uint)index >= (uint)Text.Length)
        {
            return '\0';
        }

        var c = Text[index];
        var isVisibleAscii = c is > ' ' and <= '~';
        return isVisibleAscii ? c : Characters.Fold(c);
    }

    /// <summary>How many digits stand in a row from an index.</summary>
    public readonly int DigitsAt(int index)
    {
        var count = 0;
        while (Characters.IsDigit(At(index + count)))
        {
            count++;
        }

        return count;
    }

    public readonly ParseFault Fault(string reason) => new(FaultKind.Syntax, Text.ToString(), Position, reason);

    public void SkipSpaces()
    {
        while (Current == ' ')
        {
            Position++;
        }
    }

    /// <summary>Steps over a token if it is next.</summary>
    public bool Take(string token)
    {
        if (!Has(token, Position))
        {
            return false;
        }

        Position += token.Length;
        return true;
    }

    /// <summary>Reads a signed number in any notation, fractions included.</summary>
    public bool TryRead(out double value)
    {
        var sign = ReadSign();
        var isRead = TryReadSize(out value);
        value *= sign;
        return isRead;
    }

    /// <summary>Steps over spaces and a sign, and returns 1 or -1.</summary>
    public int ReadSign()
    {
        SkipSpaces();
        var sign = TakeSign();

        // A format may pad between the sign and the digits, and some cultures put an invisible mark there.
        SkipSpaces();
        return sign;
    }

    private bool TryReadSize(out double value)
    {
        if (!Characters.IsDigit(Current) && (TryReadName(out value) || TryReadVulgarFraction(out value)))
        {
            return true;
        }

        var start = Position;
        if (!TryReadUnsigned(0, out value))
        {
            return false;
        }

        var isOnlyDigits = Decimals == 0 && DigitsAt(start) == Position - start;
        return !isOnlyDigits || TryReadRestOfFraction(ref value);
    }

    /// <summary>Reads infinity or NaN, unless the word goes on, as "nanometer" does.</summary>
    private bool TryReadName(out double value)
    {
        ReadOnlySpan<string> names = ["Infinity", "inf", "∞", _format.PositiveInfinitySymbol, "NaN", _format.NaNSymbol];
        foreach (var name in names)
        {
            var isNext = name.Length > 0 && Text[Position..].StartsWith(name, StringComparison.OrdinalIgnoreCase);
            if (isNext && !char.IsLetter(At(Position + name.Length)))
            {
                Position += name.Length;
                value = name == "NaN" || name == _format.NaNSymbol ? double.NaN : double.PositiveInfinity;
                return true;
            }
        }

        value = 0;
        return false;
    }

    /// <summary>Steps over the culture's sign, which may have invisible marks around it, or over a plain one.</summary>
    private int TakeSign()
    {
        if (Characters.IsDigit(Current) || Take(_format.PositiveSign))
        {
            return 1;
        }

        return Take(_format.NegativeSign) ? -1 : TakeSign('+', '-');
    }

    private int TakeSign(char plus, char minus)
    {
        var next = Current;
        if (next == plus || next == minus)
        {
            Position++;
        }

        return next == minus ? -1 : 1;
    }

    private readonly bool Has(string token, int index)
    {
        for (var i = 0; i < token.Length; i++)
        {
            // The text is folded, so a culture's separator, such as a no-break space, must be folded to match it.
            var wanted = token[i] < 128 ? token[i] : Characters.Fold(token[i]);
            if (At(index + i) != wanted)
            {
                return false;
            }
        }

        return token.Length > 0;
    }

    private bool Fail(string reason)
    {
        Problem = reason;
        return false;
    }
}
