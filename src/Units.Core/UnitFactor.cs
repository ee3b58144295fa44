using Units.Algebra;
using Units.Formatting;

namespace Units;

/// <summary>One factor of a unit, as a named format sees it: the km or the h⁻¹ of km/h.</summary>
/// <remarks>Immutable. Use <c>with</c> to rename one before handing it to a built-in format.</remarks>
public sealed record UnitFactor
{
    internal UnitFactor(Factor factor, string symbol, ReadBackSettings readBack)
    {
        ReadBack = readBack;
        OwnSymbol = symbol;
        Unit = factor.Unit;
        Power = factor.Exponent;
        Name = factor.Unit.Name;
        Symbol = symbol;
    }

    /// <summary>The English name with its prefix, such as <c>kilometer</c>. For the 100 of L/100km it is the digits.</summary>
    public string Name { get; init; }

    /// <summary>The symbol with its prefix, such as <c>km</c>. It is the name where no symbol would read back.</summary>
    public string Symbol { get; init; }

    /// <summary>The exponent. It is never zero.</summary>
    public double Exponent => Power.Value;

    internal NamedUnit Unit { get; }

    internal Rational Power { get; }

    internal ReadBackSettings ReadBack { get; }

    /// <summary>The symbol that the library chose. It differs from <see cref="Symbol"/> if a user's format renamed it.</summary>
    internal string OwnSymbol { get; init; }

    /// <summary>Whether its name is not to be translated, because the translation would read back as another unit.</summary>
    internal bool KeepsEnglish { get; init; }
}
