using Units.Algebra;
using Units.Syntax;

namespace Units.Text;

/// <summary>Tells the exponent of <c>3 m2</c> from the minutes of <c>1h30</c> and the inches of <c>5ft1</c>.</summary>
/// <remarks>Only a quantity has this doubt. In unit text alone, digits after a name are always an exponent.</remarks>
internal static class StrayDigits
{
    /// <summary>No area, volume or second moment of area has a higher power of a length.</summary>
    private const int HighestPowerOfLength = 4;

    /// <summary>The fault of a quantity whose first name has stray digits, or null.</summary>
    /// <param name="reader">A cursor at the start of the unit.</param>
    /// <param name="unit">What the unit was read as.</param>
    public static ParseFault? Find(in NumberReader reader, Unit unit)
    {
        var start = reader.Position;
        var end = start;
        while (!Characters.IsDigit(reader.At(end)) && IsInName(reader.At(end), isFirst: end == start))
        {
            end++;
        }

        var count = reader.DigitsAt(end);
        if (end == start || count == 0 || !int.TryParse(reader.Text.Slice(end, count), out var exponent))
        {
            return null;
        }

        var goesOn = Characters.ContinuesName(reader.At(end + count));
        if (goesOn || FindRaised(unit, exponent) is not { } raised || !IsStray(reader, raised, exponent))
        {
            return null;
        }

        // The digits of a user's PM1 or USD_2001 belong to the name.
        if (unit.Registry.Catalogue.Find(Characters.Normalize(reader.Text[start..(end + count)].ToString())) is not null)
        {
            return null;
        }

        var name = reader.Text[start..end].ToString();
        var reason = $"The {exponent} could be an exponent or a smaller part. "
            + $"Write '{name}^{exponent}', or give the part its unit, as in '1 h 30 min'.";
        return reader.Fault(reason) with { Position = end, UnitText = reader.Text[start..].ToString() };
    }

    private static bool IsInName(char character, bool isFirst) =>
        isFirst ? Characters.StartsName(character) : Characters.ContinuesName(character);

    private static NamedUnit? FindRaised(Unit unit, int exponent)
    {
        foreach (var factor in unit.Expression.Factors)
        {
            if (factor.Exponent.Equals(exponent))
            {
                return factor.Unit;
            }
        }

        return null;
    }

    private static bool IsStray(in NumberReader reader, NamedUnit raised, int exponent)
    {
        var isFoot = raised.Name == "foot";
        if (exponent is 1 or >= 10 || (isFoot && exponent > HighestPowerOfLength))
        {
            return true;
        }

        var touchesNumber = Characters.IsDigit(reader.At(reader.Position - 1));
        if (!touchesNumber)
        {
            return false;
        }

        // 40m2 and 1200ft2 are areas, but 5ft2 is a height and 3V3 a voltage.
        var isHeight = isFoot && reader.Text[..reader.Position].Trim().Length == 1;
        return isHeight || exponent > HighestPowerOfLength || !Dimensions.Is(raised.Value.Dimension, "[length]");
    }
}
