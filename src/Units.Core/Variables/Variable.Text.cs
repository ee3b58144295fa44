using System.Globalization;
using Units.Formatting;

namespace Units.Variables;

// The operations that take a unit as text, or give it so. Their errors say where the text came from.
internal sealed partial class Variable
{
    private const string FromArgument = "the argument";
    private const string FromAttribute = $"the '{UnitsAttribute}' attribute";

    /// <exception cref="UnitError">The unit cannot be read or reached, or an attribute is malformed.</exception>
    public Variable To(string unit)
    {
        RequireQuantified();
        return FromText(unit, FromArgument, Values.Unit.Registry, parsed => To(parsed, context: null));
    }

    /// <summary>Decodes the numbers and gives them a unit, if there is one.</summary>
    /// <param name="given">The unit to use in place of the attribute, or null.</param>
    /// <param name="registry">The registry that reads it.</param>
    /// <exception cref="UnitError">
    /// The unit cannot be read or contradicts the variable's, or an attribute is malformed.
    /// </exception>
    public Variable Quantify(string? given, UnitRegistry registry)
    {
        var variable = WithDefaultFill();
        if (given is not null)
        {
            return FromText(given, FromArgument, registry, variable.Attach);
        }

        return Attributes.GetValueOrDefault(UnitsAttribute) is { } text && !NamesNoUnit(text)
            ? FromText(text, FromAttribute, registry, variable.Attach)
            : variable.Decoded();
    }

    /// <summary>
    /// The variable as a file holds it: bare numbers, the fill value in each gap, and the unit in attributes.
    /// </summary>
    /// <exception cref="UnitError">An attribute is malformed.</exception>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public Variable Dequantify(string? format)
    {
        if (Values.IsBare)
        {
            return new(WithGapsFilled(), Attributes);
        }

        var decoded = Decoded();
        var attributes = Copy(decoded.WithoutUnitText().Attributes);
        var unit = Values.Unit;
        if (TemperatureDifferences.IsDifference(TemperatureDifferences.Resolve(unit, Attributes)))
        {
            attributes[TemperatureDifferences.Attribute] = TemperatureDifferences.Difference;

            // Other programs know no delta_degC. The metadata says it for them.
            var isForUdunits = format?.EndsWith(CfFormat.Name, StringComparison.Ordinal) == true;
            unit = isForUdunits ? TemperatureDifferences.ScaleOf(unit) : unit;
        }

        attributes[UnitsAttribute] = unit.ToString(format, CultureInfo.InvariantCulture);
        return new(decoded.WithGapsFilled(), attributes);
    }

    /// <summary>Whether CF allows the text where it is no unit: for a calendar, and for the levels of a model.</summary>
    private static bool NamesNoUnit(string text) =>
        text.Contains(" since ", StringComparison.OrdinalIgnoreCase) || text is "level" or "layer" or "sigma_level";

    private static Variable FromText(string text, string source, UnitRegistry registry, Func<Unit, Variable> use)
    {
        Unit? unit = null;
        try
        {
            unit = registry.ParseUnit(text);
            return use(unit);
        }
        catch (UnitError error) when (unit is null || error is DimensionalityError)
        {
            throw error.Followed($"The unit '{text}' came from {source}.");
        }
    }

    /// <summary>A file need not name the fill value that netCDF puts wherever nothing was written.</summary>
    private Variable WithDefaultFill()
    {
        if (Attributes.ContainsKey(Storage.FillAttribute) || !Values.Values.Contains(Storage.DefaultFill))
        {
            return this;
        }

        var attributes = Copy(Attributes);
        AttributeNumbers.Write(attributes, Storage.FillAttribute, Storage.DefaultFill);
        return new(Values, attributes);
    }

    private Variable Attach(Unit unit)
    {
        var (present, wanted) = (Values.Unit, TemperatureDifferences.Resolve(unit, Attributes));
        if (!present.IsNone && TemperatureDifferences.Resolve(present, Attributes) != wanted)
        {
            throw new DimensionalityError(
                present,
                unit,
                $"It is already in '{present.Expression}' and cannot be labelled '{unit.Expression}'. Use To to convert it.");
        }

        return Labelled(wanted);
    }

    private QuantityArray WithGapsFilled()
    {
        if (Storage.ReadFills(Attributes) is not [var fill, ..] || double.IsNaN(fill) || !Values.Values.Contains(double.NaN))
        {
            return Values.IsBare ? Values : Values.WithUnit(Unit.None);
        }

        var filled = Values.Values.ToArray();
        for (var i = 0; i < filled.Length; i++)
        {
            filled[i] = double.IsNaN(filled[i]) ? fill : filled[i];
        }

        return new(filled, Unit.None);
    }
}
