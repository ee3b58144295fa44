using System.Collections.ObjectModel;
using System.Globalization;

namespace Units;

// The operations that attach, convert and detach the variables' units.
public sealed partial class Dataset
{
    private const string UnitsAttribute = "units";

    /// <summary>Converts some variables, and keeps the others.</summary>
    /// <param name="units">The unit text for each variable that is to be converted, by its name.</param>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">A variable is missing, has no unit, or does not convert.</exception>
    public Dataset To(IReadOnlyDictionary<string, string> units)
    {
        ArgumentNullException.ThrowIfNull(units);
        var result = Convert(units.Keys, (name, values) => values.To(units[name]), out var errors);
        ThrowIfAny(errors, nameof(To));
        return result;
    }

    /// <summary>Turns each variable's <c>units</c> attribute into its unit, and drops the attribute.</summary>
    /// <remarks>
    /// A variable with no such attribute, or with a calendar one such as "days since 2000-01-01", stays as it is.
    /// </remarks>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">An attribute cannot be read, or contradicts the variable's unit.</exception>
    public Dataset Quantify() => Quantify(ReadOnlyDictionary<string, string>.Empty);

    /// <summary>As <see cref="Quantify()"/>, with units of your own for some variables.</summary>
    /// <param name="units">Unit text to use in place of the attribute, by the variable's name.</param>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">A variable is missing, or a unit cannot be read or contradicts the variable's.</exception>
    public Dataset Quantify(IReadOnlyDictionary<string, string> units) => Quantify(units, UnitRegistry.Default);

    /// <summary>As <see cref="Quantify()"/>, with units of your own for some variables, and your own registry.</summary>
    /// <param name="units">Unit text to use in place of the attribute, by the variable's name.</param>
    /// <param name="registry">The registry that reads the units.</param>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">A variable is missing, or a unit cannot be read or contradicts the variable's.</exception>
    public Dataset Quantify(IReadOnlyDictionary<string, string> units, UnitRegistry registry)
    {
        ArgumentNullException.ThrowIfNull(units);
        ArgumentNullException.ThrowIfNull(registry);
        var result = Transform(units.Keys, QuantifyVariable, out var errors);
        ThrowIfAny(errors, nameof(Quantify));
        return result;

        Variable QuantifyVariable(string name, Variable variable)
        {
            if (units.TryGetValue(name, out var given))
            {
                return AttachUnit(variable, registry.ParseUnit(given));
            }

            var hasUnitText = variable.Attributes.TryGetValue(UnitsAttribute, out var text);
            return hasUnitText && !IsCalendar(text!) ? AttachUnit(variable, registry.ParseUnit(text!)) : variable;
        }
    }

    /// <summary>Writes each unit back as a <c>units</c> attribute in the <c>cf</c> format.</summary>
    /// <returns>A new dataset of bare numbers.</returns>
    public Dataset Dequantify() => Dequantify("cf");

    /// <summary>Writes each unit back as a <c>units</c> attribute in a format of your choice.</summary>
    /// <param name="format">A unit format, such as <c>~P</c>.</param>
    /// <returns>A new dataset of bare numbers.</returns>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public Dataset Dequantify(string format)
    {
        var result = Transform(required: [], (_, variable) => DetachUnit(variable, format), out var errors);
        ThrowIfAny(errors, nameof(Dequantify));
        return result;
    }

    /// <summary>Converts the named variables. The result counts only if there are no errors.</summary>
    internal Dataset Convert(
        IEnumerable<string> names, Func<string, QuantityArray, QuantityArray> convert, out List<UnitError> errors)
    {
        var named = names.ToHashSet(StringComparer.Ordinal);
        return Transform(names, ConvertVariable, out errors);

        Variable ConvertVariable(string name, Variable variable)
        {
            if (!named.Contains(name))
            {
                return variable;
            }

            RequireQuantified(variable);

            // A units attribute that outlived a conversion would label the new numbers with the old unit.
            return new(convert(name, variable.Values), variable.AttributesExceptUnits);
        }
    }

    private static bool IsCalendar(string unitText) => unitText.Contains(" since ", StringComparison.Ordinal);

    private static Variable AttachUnit(Variable variable, Unit unit)
    {
        var present = variable.Values.Unit;
        if (!present.IsNone && present != unit)
        {
            throw new DimensionalityError(
                present,
                unit,
                $"It is already in '{present.Expression}' and cannot be labelled '{unit.Expression}'. Use To to convert it.");
        }

        return new(variable.Values.WithUnit(unit), variable.AttributesExceptUnits);
    }

    private static Variable DetachUnit(Variable variable, string format)
    {
        if (variable.Values.IsBare)
        {
            return variable;
        }

        var text = variable.Values.Unit.ToString(format, CultureInfo.InvariantCulture);
        return new(variable.Values.WithUnit(Unit.None), variable.AttributesExceptUnits.Append(new(UnitsAttribute, text)));
    }

    private static void RequireQuantified(Variable variable)
    {
        if (variable.Values.IsBare && variable.Attributes.TryGetValue(UnitsAttribute, out var text))
        {
            throw new DimensionalityError(
                Unit.None, Unit.None, $"Its unit '{text}' is still only an attribute. Call Quantify() first.");
        }
    }

    private static void ThrowIfAny(List<UnitError> errors, string operation)
    {
        if (errors.Count == 0)
        {
            return;
        }

        var subject = errors.Count == 1 ? "1 variable has" : $"{errors.Count} variables have";
        throw UnitError.Combine($"Dataset.{operation}: {subject} the wrong units.", errors);
    }

    private static UnitError AboutVariable(string name, UnitError error)
    {
        var labelled = error.Labelled(name);
        labelled.VariableName = name;
        return labelled;
    }

    /// <summary>Changes every variable, and collects an error for each that fails or is required and missing.</summary>
    private Dataset Transform(IEnumerable<string> required, Func<string, Variable, Variable> change, out List<UnitError> errors)
    {
        var result = new Dataset();
        errors = [];
        foreach (var (name, variable) in _variables)
        {
            try
            {
                result._variables.Add(name, change(name, variable));
            }
            catch (UnitError error)
            {
                errors.Add(AboutVariable(name, error));
            }
        }

        foreach (var name in required.Where(name => !_variables.ContainsKey(name)))
        {
            errors.Add(AboutVariable(name, new DimensionalityError(Unit.None, Unit.None, DescribeMissing(name))));
        }

        return result;
    }
}
