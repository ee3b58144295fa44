using Units.Algebra;
using Units.Definitions;

namespace Units.Formatting;

/// <summary>Lists a unit's factors as a named format sees them.</summary>
internal static class PrintedFactors
{
    public static IReadOnlyList<UnitFactor> Of(Unit unit, FactorOrder order)
    {
        var ordered = order == FactorOrder.ByName
            ? unit.Expression.Factors.OrderBy(factor => factor.Unit.Name, StringComparer.Ordinal)
            : unit.Expression.InConventionalOrder();
        return [.. ordered.Select(factor => new UnitFactor(factor, SymbolOf(factor.Unit, unit.Registry.Catalogue)))];
    }

    /// <summary>The symbol, unless it would read back as another unit, as "min" would for the milliinch.</summary>
    private static string SymbolOf(NamedUnit unit, Catalogue catalogue)
    {
        if (unit.Prefix is null)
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
