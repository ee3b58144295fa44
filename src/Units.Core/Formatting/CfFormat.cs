using System.Text;
using Units.Definitions;
using Units.Syntax;

namespace Units.Formatting;

/// <summary>The unit text of the CF Conventions and UDUNITS: <c>kg m-2 s-1</c>, in ASCII.</summary>
internal static class CfFormat
{
    public static string Write(IReadOnlyList<UnitFactor> factors, FormatOptions options)
    {
        if (factors.Count == 0)
        {
            return "1";
        }

        var text = new StringBuilder();
        var previous = "";
        var divisorsLast = factors.OrderBy(factor => factor.Exponent < 0);
        foreach (var factor in divisorsLast)
        {
            var symbol = Symbol(factor);
            if (text.Length > 0)
            {
                text.Append(Separator(previous, symbol, factor));
            }

            text.Append(symbol).Append(Exponent(symbol, factor, options));
            previous = symbol;
        }

        return text.ToString();
    }

    private static string Symbol(UnitFactor factor)
    {
        // UDUNITS has no "deg".
        if (factor.Name == "degree")
        {
            return factor.Name;
        }

        // The two differ where a user's format renamed the factor, or its own symbol would not read back.
        if (factor.Unit.AsciiSymbol is not { } ascii || factor.Symbol != factor.Unit.Symbol)
        {
            return factor.Symbol;
        }

        var namesAnotherUnit = Catalogue.BuiltIn.Find(ascii) is { } found && !found.IsSameAs(factor.Unit);
        return namesAnotherUnit ? factor.Name : ascii;
    }

    private static string Separator(string previous, string symbol, UnitFactor factor)
    {
        if (factor.Unit.IsNumber)
        {
            // 10*3 would read back as a power of ten.
            return previous == "10" ? " * " : "*";
        }

        // With a space between them, "degree" and "C" would read back as one name.
        var wouldJoin = Catalogue.BuiltIn.Find(previous + "_" + symbol) is not null;
        return wouldJoin || IsTakenForStray(previous, symbol, factor) ? "." : " ";
    }

    /// <summary>After a space, the N of "kg N" and the g of "bar g" are refused as notes.</summary>
    private static bool IsTakenForStray(string previous, string symbol, UnitFactor factor) =>
        symbol.Length == 1
        && factor.Power.IsOne
        && Catalogue.BuiltIn.FindFault($"{previous} {symbol}") is { Kind: FaultKind.Syntax };

    private static string Exponent(string symbol, UnitFactor factor, FormatOptions options)
    {
        if (factor.Power.IsOne)
        {
            return "";
        }

        // In a quantity, the digits of 1 h30 and 5 ft9 would be taken for a smaller part.
        var mayBePart = factor.Exponent >= (factor.Name == "foot" ? 5 : 10);

        // Without a caret, the exponent would run into a number or a final digit, and a point would be a product.
        var needsCaret = char.IsAsciiDigit(symbol[^1]) || symbol == "π" || !factor.Power.IsInteger || mayBePart;
        var power = Notation.Bracketed(factor.Power.ToString(options.FractionalExponents));
        return needsCaret ? "^" + power : power;
    }
}
