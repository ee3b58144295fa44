using System.Text;
using Units.Algebra;
using Units.Definitions;
using Units.Syntax;

namespace Units.Formatting;

/// <summary>The unit text of the CF Conventions and UDUNITS: <c>kg m-2 s-1</c>, in ASCII.</summary>
internal static class CfFormat
{
    public const string Name = "cf";

    /// <summary>A number that is any longer as it was typed may be too large a whole number for UDUNITS.</summary>
    private const int LongestTypedNumber = 9;

    public static string Write(IReadOnlyList<UnitFactor> factors, FormatOptions options)
    {
        if (factors.Count == 0)
        {
            return "1";
        }

        var spelled = new CfWords(factors);
        if ((AsTyped(spelled.Number, factors) ?? CfNumber.Write(spelled.Number)) is not { } number)
        {
            return WriteForUsAlone(factors);
        }

        var words = Join(spelled.Words);
        if (words.Length == 0)
        {
            return number;
        }

        return spelled.Number.IsOne ? words : $"{number} {words}";
    }

    /// <summary>The 1e-3 of a CF file stays as it is, and does not become 0.001.</summary>
    private static string? AsTyped(Powers number, IReadOnlyList<UnitFactor> factors) => factors
        .FirstOrDefault(factor => factor.Unit.IsNumber && factor.Unit.Value.Size.Equals(number))
        ?.Symbol is [>= '0' and <= '9', ..] and { Length: <= LongestTypedNumber } typed ? typed : null;

    /// <summary>For a size beyond a double. The brackets make UDUNITS refuse the text, whatever it makes of the words.</summary>
    private static string WriteForUsAlone(IReadOnlyList<UnitFactor> factors) =>
        string.Join(" * ", factors.Select(factor => $"{CfWords.OwnWord(factor)}^({factor.Power.ToString(asFraction: true)})"));

    private static string Join(IEnumerable<(string Word, Rational Power)> words)
    {
        var text = new StringBuilder();
        var previous = "";
        var divisorsLast = words.OrderBy(each => each.Power.IsNegative);
        foreach (var (word, power) in divisorsLast)
        {
            if (text.Length > 0)
            {
                text.Append(Separator(previous, word, power));
            }

            text.Append(word).Append(Exponent(word, power));
            previous = word;
        }

        return text.ToString();
    }

    private static string Separator(string previous, string word, Rational power)
    {
        // Only the root of a number is still among the words.
        if (!Characters.StartsName(word[0]))
        {
            return "*";
        }

        // With a space between them, "degree" and "C" would read back as one name.
        var wouldJoin = Catalogue.BuiltIn.Find(previous + "_" + word) is not null;
        return wouldJoin || IsTakenForStray(previous, word, power) ? "." : " ";
    }

    /// <summary>After a space, the N of "kg N" and the g of "bar g" are refused as notes.</summary>
    private static bool IsTakenForStray(string previous, string word, Rational power) =>
        word.Length == 1 && power.IsOne && Catalogue.BuiltIn.FindFault($"{previous} {word}") is { Kind: FaultKind.Syntax };

    private static string Exponent(string word, Rational power)
    {
        if (power.IsOne)
        {
            return "";
        }

        // UDUNITS has no roots. It refuses m^(1/2), but reads m^0.5 as the number 5.
        var digits = power.ToString(asFraction: true);
        if (!power.IsInteger)
        {
            return $"^({digits})";
        }

        // In a quantity, the digits of 1 h30 and 5 ft9 would be taken for a smaller part.
        var mayBePart = power.Value >= (word == "ft" ? 5 : 10);

        // Without a caret, the exponent would run into a final digit.
        return char.IsAsciiDigit(word[^1]) || mayBePart ? "^" + digits : digits;
    }
}
