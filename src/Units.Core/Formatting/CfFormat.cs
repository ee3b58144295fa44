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

    private static char Separator(string previous, string symbol, UnitFactor factor)
    {
        if (factor.Unit.IsNumber)
        {
            return '*';
        }

        // With a space between them, "degree" and "C" would read back as one name.
        var wouldJoin = Catalogue.BuiltIn.Find(previous + "_" + symbol) is not null;
        return wouldJoin || IsTakenForStray(previous, symbol, factor) ? '.' : ' ';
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

        // Without a caret, the exponent would run into a digit that ends the symbol, and a point would be a product.
        // Two digits would be taken for a smaller part, as in 1 h30, and so would those of 5 ft9.
        var mayBePart = factor.Exponent >= (factor.Name == "foot" ? 5 : 10);
        var needsCaret = char.IsAsciiDigit(symbol[^1]) || !factor.Power.IsInteger || mayBePart;
        var power = Notation.Bracketed(factor.Power.ToString(options.FractionalExponents));
        return needsCaret ? "^" + power : power;
    }
}
