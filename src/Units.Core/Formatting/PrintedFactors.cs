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
        var readBack = new ReadBackSettings(catalogue, language);
        var factors = WithTenAfterOtherNumbers([.. ordered]).Select(factor => Spelled(factor, readBack));
        return language is null ? [.. factors] : [.. factors.Select(factor => ReadableIn(language, factor, catalogue))];
    }

    /// <summary>10*3 would read back as a power of ten, which 3*10 does not.</summary>
    private static List<Factor> WithTenAfterOtherNumbers(List<Factor> factors)
    {
        var ten = factors.FindIndex(factor => factor.Unit is { IsNumber: true, Name: "10" } && factor.Exponent.IsOne);
        if (ten >= 0)
        {
            var lastNumber = factors.FindLastIndex(factor => factor.Unit.IsNumber && factor.Exponent.IsPositive);
            (factors[ten], factors[lastNumber]) = (factors[lastNumber], factors[ten]);
        }

        return factors;
    }

    /// <summary>Avoids the words that would read back as another unit in a language.</summary>
    private static UnitFactor ReadableIn(Language language, UnitFactor factor, Catalogue catalogue)
    {
        // A user's "pie" is not the Spanish foot, and the symbol "grad" is not the Romanian degree.
        var keepsEnglish = language.FormsOf(factor.Unit).Any(form => !ReadsBack(form));
        var symbol = Translation.OfWord(factor.Symbol, language, catalogue) is null || ReadsBack(factor.Symbol)
            ? factor.Symbol
            : language.Name(factor, count: null) ?? factor.Name;
        return factor with { Symbol = symbol, OwnSymbol = symbol, KeepsEnglish = keepsEnglish };

        bool ReadsBack(string word) =>
            catalogue.Find(Translation.OfWord(word, language, catalogue) ?? word)?.IsSameAs(factor.Unit) == true;
    }

    /// <summary>The factor with a name and a symbol that read back as it, as "min" would not for the milliinch.</summary>
    public static UnitFactor Spelled(Factor factor, ReadBackSettings readBack)
    {
        var (unit, catalogue) = (factor.Unit, readBack.Catalogue);
        var isAsDefined = unit.Prefix is null && !unit.IsDelta && catalogue == Catalogue.BuiltIn;
        if (unit.IsNumber || (isAsDefined && !IsTakenForStandardVolume(factor)))
        {
            return new(factor, unit.Symbol, readBack);
        }

        // A unit from another registry reads back by no spelling, and keeps its own.
        var name = catalogue.ReadsAs(unit.Name, unit) ? unit.Name : catalogue.FindSpelling(unit);
        var keepsSymbol = name is null || (catalogue.ReadsAs(unit.Symbol, unit) && !IsTakenForStandardVolume(factor));
        return new(factor, keepsSymbol ? unit.Symbol : name!, readBack) { Name = name ?? unit.Name };
    }

    /// <summary>The cube of a newton meter is not written Nm³, which is a normal cubic meter.</summary>
    private static bool IsTakenForStandardVolume(Factor factor) =>
        Math.Abs(factor.Exponent.Value) == 3
        && SpellingExceptions.TakesCubeIntoName(factor.Unit.Symbol)
        && Catalogue.BuiltIn.Find(factor.Unit.Symbol + "3") is not null;
}
