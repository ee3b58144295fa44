using Units.Algebra;
using Units.Definitions;

namespace Units.Formatting;

/// <summary>Lists a unit's factors as a named format sees them.</summary>
internal static class PrintedFactors
{
    public static IReadOnlyList<UnitFactor> Of(Unit unit, FactorOrder order, Language? language)
    {
        var ordered = order == FactorOrder.ByName
            ? unit.Expression.Factors.OrderBy(factor => factor.Unit.Name, StringComparer.Ordinal)
            : unit.Expression.InConventionalOrder();
        var catalogue = unit.Registry.Catalogue;
        var factors = ordered.Select(factor => new UnitFactor(factor, SymbolOf(factor.Unit, catalogue)));
        return language is null ? [.. factors] : [.. factors.Select(factor => ReadableIn(language, factor, catalogue))];
    }

    /// <summary>Avoids the words that would read back as another unit in a language.</summary>
    private static UnitFactor ReadableIn(Language language, UnitFactor factor, Catalogue catalogue)
    {
        // A user's "pie" is not the Spanish foot, and the symbol "grad" is not the Romanian degree.
        var keepsEnglish = language.FormsOf(factor.Unit).Any(form => !ReadsBack(form));
        var symbol = Translation.OfWord(factor.Symbol, language, catalogue) is null || ReadsBack(factor.Symbol)
            ? factor.Symbol
            : language.Name(factor, count: null) ?? factor.Name;
        return factor with { Symbol = symbol, KeepsEnglish = keepsEnglish };

        bool ReadsBack(string word) =>
            catalogue.Find(Translation.OfWord(word, language, catalogue) ?? word)?.IsSameAs(factor.Unit) == true;
    }

    /// <summary>The symbol, unless it would read back as another unit, as "min" would for the milliinch.</summary>
    private static string SymbolOf(NamedUnit unit, Catalogue catalogue)
    {
        if (unit.Prefix is null && !unit.IsDelta)
        {
            return unit.Symbol;
        }

        if (catalogue.Parse(unit.Symbol, out _) is { } readBack)
        {
            return readBack.MeansSameAs(UnitExpression.Of(unit)) ? unit.Symbol : unit.Name;
        }

        // A unit from another registry does not read back by its name either.
        return catalogue.Find(unit.Name) is null ? unit.Symbol : unit.Name;
    }
}
