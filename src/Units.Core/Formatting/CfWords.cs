using Units.Algebra;
using Units.Definitions;

namespace Units.Formatting;

/// <summary>Puts a unit into words that UDUNITS reads as we do or, where it has none, does not read at all.</summary>
/// <remarks>
/// A factor that UDUNITS has no name for becomes a number and base units, unless that would change its meaning.
/// </remarks>
internal sealed class CfWords
{
    /// <summary>For each kind that UDUNITS can spell, a unit that has it.</summary>
    private static readonly Dictionary<string, string> UnitOfKind = new()
    {
        [Kinds.Angle] = "radian",
        [Kinds.Cycle] = "hertz",
        ["information"] = "bit",
        ["decay"] = "becquerel",
        ["absorbed_dose"] = "gray",
        ["equivalent_dose"] = "sievert",
    };

    private readonly List<(string Word, Rational Power)> _words = [];
    private readonly ReadBackSettings _readBack;
    private readonly UnitExpression _whole;

    /// <param name="factors">At least one factor.</param>
    public CfWords(IReadOnlyList<UnitFactor> factors)
    {
        _readBack = factors[0].ReadBack;
        _whole = factors.Aggregate(UnitExpression.One, (product, factor) => product.Times(factor.Unit, factor.Power));
        foreach (var factor in factors)
        {
            AddFactor(factor);
        }

        var powerOfPi = Number[Scale.PiName];
        Number = Number.Times(Scale.Pi, -powerOfPi);
        _words.Insert(0, ("pi", powerOfPi));
    }

    /// <summary>What the words are multiplied by.</summary>
    public Powers Number { get; private set; } = Powers.One;

    /// <summary>Each word once, with its exponent.</summary>
    public IEnumerable<(string Word, Rational Power)> Words => _words
        .GroupBy(each => each.Word, each => each.Power)
        .Select(same => (Word: same.Key, Power: same.Aggregate((sum, power) => sum + power)))
        .Where(each => !each.Power.IsZero);

    /// <summary>UDUNITS would take a lone difference for a point. In J/Δ°C it ignores the zero, as we do.</summary>
    private bool IsDifference => _whole.IsDifference || (_whole.IsDelta && _whole.Value.Dimension.IsSingleBase);

    /// <summary>To UDUNITS a cycle is always a turn, so its cycle/s is not its Hz.</summary>
    private bool CyclesAreTurns => Kinds.InBaseUnits(_whole)[Kinds.Cycle].IsZero;

    /// <summary>A factor's own spelling. It is the long one, since UDUNITS finds a prefix in many a short one.</summary>
    public static string OwnWord(UnitFactor factor)
    {
        var deltaSymbol = factor.Unit.IsDelta ? factor.Unit.AsciiSymbol : null;
        return deltaSymbol is not null && factor.ReadBack.ReadsAs(deltaSymbol, factor.Unit) ? deltaSymbol : factor.Name;
    }

    /// <summary>The base units of a value, or null if it has a dimension or a kind that UDUNITS lacks.</summary>
    private static List<Factor>? BaseUnitsOf(UnitValue value)
    {
        List<Factor> factors = [];
        var dimension = value.Dimension;
        foreach (var (kind, power) in value.Kinds.Terms)
        {
            if (!UnitOfKind.TryGetValue(kind, out var name))
            {
                return null;
            }

            factors.Add(new(Catalogue.BuiltIn.Find(name)!, power));
            dimension = dimension.Times(factors[^1].Unit.Value.Dimension, -power);
        }

        foreach (var (key, power) in dimension.Terms.OrderBy(term => Dimensions.Rank(term.Base)))
        {
            var unit = Catalogue.BuiltIn.Find(Dimensions.UnitOfSizeOne(key));
            if (unit is not { Logarithm: null } || !unit.Value.Dimension.Equals(Powers.Of(key)))
            {
                return null;
            }

            factors.Add(new(unit, power));
        }

        return factors;
    }

    private void AddFactor(UnitFactor factor)
    {
        if (factor.Symbol != factor.OwnSymbol)
        {
            _words.Add((factor.Symbol, factor.Power));
        }
        else if (FindSharedWord(factor.Unit) is { } word)
        {
            _words.Add((word, factor.Power));
        }
        else if (!TryAddInBaseUnits(factor))
        {
            _words.Add((OwnWord(factor), factor.Power));
        }
    }

    private string? FindSharedWord(NamedUnit unit)
    {
        if (!unit.WrittenCycles.IsZero && !CyclesAreTurns)
        {
            return null;
        }

        if (!unit.IsDelta)
        {
            return UdunitsNames.Find(unit, _readBack);
        }

        var point = IsDifference ? null : NameResolver.WithoutDelta(unit.Name);
        var isTwin = Catalogue.BuiltIn.ReadsAs(unit.Name, unit);
        return point is not null && isTwin ? UdunitsNames.Find(Catalogue.BuiltIn.Find(point)!, _readBack) : null;
    }

    private bool TryAddInBaseUnits(UnitFactor factor)
    {
        var unit = factor.Unit;
        var value = UnitValue.One.Times(unit.Value, factor.Power);
        var isMoreThanASize = unit.Offset is not null || unit.Logarithm is not null || (unit.IsDelta && IsDifference);
        if (isMoreThanASize || !CfNumber.IsExact(value.Size))
        {
            return false;
        }

        // Cycles that are turns keep their word, and are taken out of what is left to spell.
        var cycle = Catalogue.BuiltIn.Find(Kinds.Cycle)!;
        var turns = CyclesAreTurns ? unit.WrittenCycles * factor.Power : 0;
        if (BaseUnitsOf(value.Times(cycle.Value, -turns)) is not { } baseUnits)
        {
            return false;
        }

        Number = Number.Times(value.Size, 1);
        foreach (var part in baseUnits.Prepend(new(cycle, turns)))
        {
            var word = UdunitsNames.Find(part.Unit, _readBack) ?? PrintedFactors.Spelled(part, _readBack).Name;
            _words.Add((word, part.Exponent));
        }

        return true;
    }
}
