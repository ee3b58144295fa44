using System.Collections.ObjectModel;
using Units.Formatting;
using Units.Variables;

namespace Units;

// The operations that attach, convert and detach the variables' units.
public sealed partial class Dataset
{
    private const string BoundsAttribute = "bounds";

    /// <summary>
    /// Converts some variables and coordinates, with the attributes that hold values, and keeps the others.
    /// </summary>
    /// <param name="units">The unit text for each variable that is to be converted, by its name.</param>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">A variable is missing, has no unit, or does not convert.</exception>
    public Dataset To(IReadOnlyDictionary<string, string> units)
    {
        ArgumentNullException.ThrowIfNull(units);
        var result = Convert(units.Keys, (name, variable) => variable.To(units[name]), context: null, out var errors);
        errors.ThrowIfAny($"{nameof(Dataset)}.{nameof(To)}");
        return result;
    }

    /// <summary>Turns each variable's <c>units</c> attribute into its unit, and drops the attribute.</summary>
    /// <remarks>
    /// Missing values become NaN and packed ones are unpacked first. A variable with no such attribute, or with a calendar
    /// one such as "days since 2000-01-01", stays bare.
    /// </remarks>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">An attribute cannot be read, or contradicts the variable's unit.</exception>
    public Dataset Quantify() => Quantify(ReadOnlyDictionary<string, string>.Empty);

    /// <summary>As <see cref="Quantify()"/>, with units of your own for some variables.</summary>
    /// <param name="units">Unit text to use in place of the attribute, by the variable's name.</param>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">
    /// A variable is missing, or a unit cannot be read or contradicts the variable's.
    /// </exception>
    public Dataset Quantify(IReadOnlyDictionary<string, string> units) => Quantify(units, UnitRegistry.Default);

    /// <summary>As <see cref="Quantify()"/>, with units of your own for some variables, and your own registry.</summary>
    /// <param name="units">Unit text to use in place of the attribute, by the variable's name.</param>
    /// <param name="registry">The registry that reads the units.</param>
    /// <returns>A new dataset.</returns>
    /// <exception cref="UnitError">
    /// A variable is missing, or a unit cannot be read or contradicts the variable's.
    /// </exception>
    public Dataset Quantify(IReadOnlyDictionary<string, string> units, UnitRegistry registry)
    {
        ArgumentNullException.ThrowIfNull(units);
        ArgumentNullException.ThrowIfNull(registry);
        var result = Transform(
            units.Keys, (name, variable) => variable.Quantify(units.GetValueOrDefault(name), registry), out var errors);
        errors.ThrowIfAny($"{nameof(Dataset)}.{nameof(Quantify)}");
        return result;
    }

    /// <summary>
    /// Writes each unit back as a <c>units</c> attribute in the <c>cf</c> format, and the fill value into each gap.
    /// </summary>
    /// <returns>A new dataset of bare numbers.</returns>
    public Dataset Dequantify() => Dequantify(CfFormat.Name);

    /// <summary>As <see cref="Dequantify()"/>, in a format of your choice.</summary>
    /// <param name="format">A unit format, such as <c>~P</c>.</param>
    /// <returns>A new dataset of bare numbers.</returns>
    /// <exception cref="FormatException">The format is unknown.</exception>
    public Dataset Dequantify(string format)
    {
        var result = Transform(required: [], (_, variable) => variable.Dequantify(format), out var errors);
        errors.ThrowIfAny($"{nameof(Dataset)}.{nameof(Dequantify)}");
        return result;
    }

    /// <summary>Converts the named variables. The result counts only if there are no errors.</summary>
    internal Dataset Convert(
        IEnumerable<string> names, Func<string, Variable, Variable> convert, UnitContext? context, out VariableErrors errors)
    {
        var named = names.ToHashSet(StringComparer.Ordinal);
        var result = Transform(
            names, (name, variable) => named.Contains(name) ? convert(name, variable) : variable, out errors);
        foreach (var name in named)
        {
            // The edges of a coordinate's cells have no unit of their own in a file. They are read in the coordinate's.
            if (FindOrNull(name) is { Values.IsBare: false } before
                && before.Attributes.GetValueOrDefault(BoundsAttribute) is { } edges
                && _variables.TryGetValue(edges, out var cells)
                && !named.Contains(edges))
            {
                var (from, to) = (before.Values.Unit, result[name].Unit);
                result._variables[edges] = errors.Try(edges, cells, each => each.AsEdges(from, to, context));
            }
        }

        return result;
    }

    /// <summary>
    /// Changes every variable and coordinate, and collects an error for each that fails or is required and missing.
    /// </summary>
    private Dataset Transform(IEnumerable<string> required, Func<string, Variable, Variable> change, out VariableErrors errors)
    {
        errors = new();
        var result = new Dataset(this, errors.TryEach(_variables, change), errors.TryEach(_coordinates, change));
        foreach (var name in required.Where(name => FindOrNull(name) is null))
        {
            errors.AddMissing(name, DescribeMissing(name));
        }

        return result;
    }
}
