using Units.Algebra;

namespace Units.Syntax;

/// <summary>A cursor over unit text that steps over spaces and words, and keeps the first fault.</summary>
internal sealed class Scanner(string original)
{
    public readonly string Text = Characters.Normalize(original);
    public int Position;
    public ParseFault? Fault;

    public bool AtEnd => Position >= Text.Length;

    public char Current => At(Position);

    public bool AtNumber => Characters.IsDigit(Current) || AtDecimalPoint;

    public bool AtDecimalPoint => Current == '.' && Characters.IsDigit(At(Position + 1));

    /// <summary>The character at an index, or '\0' past the end, so that looking ahead needs no test of the length.</summary>
    public char At(int index) => index < Text.Length ? Text[index] : '\0';

    public void SkipSpaces() => Position = AfterSpaces(Position);

    public int AfterSpaces(int index)
    {
        while (At(index) == ' ')
        {
            index++;
        }

        return index;
    }

    /// <summary>Where the word at <paramref name="start"/> ends, which is the start itself if no word is there.</summary>
    public int EndOfWord(int start)
    {
        if (!Characters.StartsName(At(start)))
        {
            return start;
        }

        var end = start + 1;
        while (Characters.ContinuesName(At(end)))
        {
            end++;
        }

        return end;
    }

    /// <summary>Takes the next word if it is <paramref name="word"/>, in any case, with the dot of an abbreviation.</summary>
    public bool TakeWord(string word)
    {
        var start = AfterSpaces(Position);
        var end = EndOfWord(start);
        var matches = end - start == word.Length
            && string.Compare(Text, start, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0;
        if (matches)
        {
            Position = At(end) == '.' ? end + 1 : end;
        }

        return matches;
    }

    /// <summary>Whether an exponent in any notation starts here.</summary>
    /// <param name="bareDigits">Whether the 2 of m2 counts, as it does directly after a name or a bracket.</param>
    public bool AtExponent(bool bareDigits)
    {
        var next = AfterSpaces(Position);
        if (At(next) == '^' || (At(next) == '*' && At(next + 1) == '*'))
        {
            return true;
        }

        var afterRaisedSign = Current is '⁻' or '⁺' ? Position + 1 : Position;
        if (Characters.IsSuperscriptDigit(At(afterRaisedSign)))
        {
            return true;
        }

        var afterSign = Current is '-' or '+' ? Position + 1 : Position;
        return bareDigits && Characters.IsDigit(At(afterSign));
    }

    /// <summary>Whether an exponent starts at an index, directly after a name or a bracket.</summary>
    public bool HasExponentAt(int index)
    {
        var position = Position;
        Position = index;
        var hasExponent = AtExponent(bareDigits: true);
        Position = position;
        return hasExponent;
    }

    /// <summary>Notes a fault unless there is one already, and returns null for the caller to return.</summary>
    public UnitExpression? Fail(int position, string reason, FaultKind kind = FaultKind.Syntax)
    {
        Fault ??= new(kind, original, position, reason) { UnitText = original };
        return null;
    }
}
