using System.Globalization;
using Units.Algebra;

namespace Units.Syntax;

/// <summary>Reads the numbers inside unit text, exactly: factors such as the 100 of L/100km, and exponents.</summary>
internal static class Numerals
{
    /// <summary>Reads a positive decimal number, as a unit of its own.</summary>
    /// <param name="scanner">A cursor at the number.</param>
    /// <param name="takesBarePoint">Whether Python's <c>44.</c> and <c>1.e3</c> are numbers, as in a definition.</param>
    public static UnitExpression? ReadFactor(Scanner scanner, bool takesBarePoint)
    {
        var start = scanner.Position;
        var digits = ReadDecimal(scanner, out var decimals);
        if (takesBarePoint && decimals == 0 && AtBarePoint(scanner))
        {
            scanner.Position++;
        }

        if (!TryReadPowerOfTen(scanner, out var power))
        {
            return scanner.Fail(start, "The number's exponent is beyond ±1000.");
        }

        var value = Fraction.ParseDigits(digits);
        if (value.IsZero)
        {
            return scanner.Fail(start, "A unit cannot have the size zero.");
        }

        var size = Scale.Of(value, power - decimals);
        if (size.IsOne)
        {
            return UnitExpression.One;
        }

        var name = scanner.Text[start..scanner.Position];
        return UnitExpression.Of(new(name, name, UnitValue.Number(size)) { IsNumber = true });
    }

    /// <summary>Reads a decimal number that may have a sign and be zero, as a limit is. Null if there is none.</summary>
    public static Fraction? ReadSigned(Scanner scanner)
    {
        var isNegative = ReadSign(scanner).Value < 0;
        var digits = ReadDecimal(scanner, out var decimals);
        if (digits.Length == 0 || !TryReadPowerOfTen(scanner, out var power))
        {
            return null;
        }

        var whole = Fraction.ParseDigits(digits);
        return new Fraction(isNegative ? -whole : whole, 1) * new Fraction(10, 1).Pow(power - decimals);
    }

    /// <summary>Reads the exponent that <see cref="Scanner.AtExponent"/> found. After a fault it means nothing.</summary>
    public static Rational ReadExponent(Scanner scanner)
    {
        var start = scanner.Position;
        var exponent = scanner.Current switch
        {
            > '\u007F' => ReadSuperscript(scanner),
            ' ' or '^' or '*' => ReadAfterPowerSign(scanner),
            _ => ReadSign(scanner) * ToRational(ReadDigits(scanner), decimals: 0),
        };

        // Malformed digits gave an invalid exponent, which is refused here too.
        if (!UnitExpression.AllowsExponent(exponent))
        {
            scanner.Fail(start, "Expected an exponent between -1000 and 1000, such as ^2, ^-1.5 or ^(1/3).");
        }

        return exponent;
    }

    /// <summary>Steps over the sign that laboratories put before a power of ten, as in <c>x10^9/L</c>.</summary>
    public static void SkipTimesBeforeTen(Scanner scanner)
    {
        var ten = scanner.AfterSpaces(scanner.Position + 1);
        var isTimesTen = scanner.Current is 'x' or 'X' or '×' && scanner.At(ten) == '1' && scanner.At(ten + 1) == '0';
        if (isTimesTen && (scanner.At(ten + 2) is '^' or '*' || Characters.FromSuperscript(scanner.At(ten + 2)) != '\0'))
        {
            scanner.Position = ten;
        }
    }

    /// <summary>Whether the number just read is the ten of UCUM's <c>10*9</c>, where the star raises it.</summary>
    public static bool AtStarAfterTen(Scanner scanner, int startOfNumber)
    {
        var isTen = scanner.Position == startOfNumber + 2
            && scanner.At(startOfNumber) == '1'
            && scanner.At(startOfNumber + 1) == '0';
        var afterSign = scanner.Position + (scanner.At(scanner.Position + 1) is '-' or '+' ? 2 : 1);
        return isTen && scanner.Current == '*' && Characters.IsDigit(scanner.At(afterSign));
    }

    /// <summary>Reads the exponent that <see cref="AtStarAfterTen"/> found. After a fault it means nothing.</summary>
    public static Rational ReadAfterStar(Scanner scanner)
    {
        const int LargestLikely = 24;
        var star = scanner.Position++;
        var exponent = ReadSign(scanner) * ToRational(ReadDigits(scanner), decimals: 0);

        // UCUM has no spaces and no fractions there, so "10*3 m" and "10*2.5" are as likely to be products.
        var endsAsInUcum = scanner.Current is '\0' or '/' or '.' or '{' or ')' && !scanner.AtDecimalPoint;
        if (!(endsAsInUcum && Math.Abs(exponent.Value) <= LargestLikely))
        {
            scanner.Fail(star, "This star could multiply ten or raise it. Write '10 * 3' or '10^3'.");
        }

        return exponent;
    }

    /// <summary>Whether a point ends the number, and is not the product sign of <c>10.L</c>.</summary>
    private static bool AtBarePoint(Scanner scanner)
    {
        var (next, afterNext) = (scanner.At(scanner.Position + 1), scanner.At(scanner.Position + 2));
        var startsExponent = next is 'e' or 'E' && (Characters.IsDigit(afterNext) || afterNext is '-' or '+');
        return scanner.Current == '.' && (startsExponent || next is ' ' or '\0' or '/' or '*' or ')');
    }

    /// <summary>Reads the e-3 of 1e-3, or gives zero if there is none. It fails on one that is beyond the limit.</summary>
    private static bool TryReadPowerOfTen(Scanner scanner, out int power)
    {
        power = 0;
        var sign = scanner.At(scanner.Position + 1);
        var firstDigit = scanner.Position + (sign is '+' or '-' ? 2 : 1);

        // With no digit after it, the letter starts a name, as in 5eV.
        if (scanner.Current is not ('e' or 'E') || !Characters.IsDigit(scanner.At(firstDigit)))
        {
            return true;
        }

        scanner.Position = firstDigit;
        var fits = int.TryParse(ReadDigits(scanner), NumberStyles.None, CultureInfo.InvariantCulture, out var size);
        power = sign == '-' ? -size : size;
        return fits && size <= UnitExpression.MaxExponent;
    }

    /// <summary>Reads ^2, ** -1.5, ^(1/3) or ^{1/3}.</summary>
    private static Rational ReadAfterPowerSign(Scanner scanner)
    {
        scanner.SkipSpaces();
        scanner.Position += scanner.Current == '^' ? "^".Length : "**".Length;
        scanner.SkipSpaces();

        // Outside brackets a slash divides units: m^1/s is a speed.
        if (scanner.Current is not ('(' or '{'))
        {
            return ReadRatio(scanner, allowSlash: false);
        }

        var close = scanner.Current == '(' ? ')' : '}';
        scanner.Position++;
        scanner.SkipSpaces();
        var ratio = ReadRatio(scanner, allowSlash: true);
        scanner.SkipSpaces();
        var isClosed = scanner.Current == close;
        scanner.Position++;
        return isClosed ? ratio : Rational.Invalid;
    }

    /// <summary>Reads ², ⁻¹·⁵ or ¹ᐟ³, by spelling it in plain characters first.</summary>
    private static Rational ReadSuperscript(Scanner scanner)
    {
        var plain = "";
        for (; !scanner.AtEnd; scanner.Position++)
        {
            var beforeDigit = Characters.IsSuperscriptDigit(scanner.At(scanner.Position + 1));
            var isPoint = scanner.Current is '·' or '.' && beforeDigit;
            var character = isPoint ? '.' : Characters.FromSuperscript(scanner.Current);
            if (character == '\0')
            {
                break;
            }

            plain += character;
        }

        var inner = new Scanner(plain);
        var exponent = ReadRatio(inner, allowSlash: true);
        return inner.AtEnd ? exponent : Rational.Invalid;
    }

    private static Rational ReadRatio(Scanner scanner, bool allowSlash)
    {
        var ratio = ReadSign(scanner) * ReadRational(scanner);
        var next = scanner.AfterSpaces(scanner.Position);
        if (!allowSlash || scanner.At(next) != '/')
        {
            return ratio;
        }

        scanner.Position = scanner.AfterSpaces(next + 1);
        return ratio / ReadRational(scanner);
    }

    private static Rational ReadRational(Scanner scanner)
    {
        var digits = ReadDecimal(scanner, out var decimals);
        return ToRational(digits, decimals);
    }

    /// <summary>The value of digits with so many decimals. It is invalid if there are none, or too many.</summary>
    private static Rational ToRational(string digits, int decimals)
    {
        if (decimals > 15 || !long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var value))
        {
            return Rational.Invalid;
        }

        return new(value, (long)Math.Pow(10, decimals));
    }

    private static Rational ReadSign(Scanner scanner)
    {
        var sign = scanner.Current;
        if (sign is '-' or '+')
        {
            scanner.Position++;
        }

        return sign == '-' ? -1 : 1;
    }

    /// <summary>Reads the digits on both sides of a decimal point, and says how many came after it.</summary>
    private static string ReadDecimal(Scanner scanner, out int decimals)
    {
        var whole = ReadDigits(scanner);
        var fraction = "";
        if (scanner.AtDecimalPoint)
        {
            scanner.Position++;
            fraction = ReadDigits(scanner);
        }

        decimals = fraction.Length;
        return whole + fraction;
    }

    private static string ReadDigits(Scanner scanner)
    {
        var start = scanner.Position;
        while (Characters.IsDigit(scanner.Current))
        {
            scanner.Position++;
        }

        // The cursor may be past the end, where not even an empty range can be taken.
        return start == scanner.Position ? "" : scanner.Text[start..scanner.Position];
    }
}
