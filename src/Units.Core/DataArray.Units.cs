using System.Collections.ObjectModel;
using Units.Formatting;
using Units.Variables;

namespace Units;

// The operations that attach, convert and detach units. Each tries the values and every coordinate before it throws.
public sealed partial class DataArray
{
    private static ReadOnlyDictionary<string, string> NoUnits => ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Converts the values, and the attributes that hold values, such as <c>valid_range</c>.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <returns>An array with the same labels.</returns>
    /// <exception cref="UnitError">The unit cannot be read or reached, or a CF attribute is malformed.</exception>
    public DataArray To(Unit unit) => WithData(Data.To(Unit.NotNull(unit), context: null));

    /// <summary>Converts the values, by the rules of a context where no direct conversion exists.</summary>
    /// <param name="unit">The unit of the result.</param>
    /// <param name="context">The rules, such as those that turn a wavelength into a frequency.</param>
    /// <returns>An array with the same labels.</returns>
    /// <exception cref="UnitError">The unit cannot be read or reached, or a CF attribute is malformed.</exception>
    public DataArray To(Unit unit, UnitContext context) =>
        WithData(Data.To(Unit.NotNull(unit), context ?? throw new ArgumentNullException(nameof(context))));

    /// <inheritdoc cref="To(Unit)"/>
    public DataArray To(string unit) => To(unit, NoUnits);

    /// <summary>Converts the values, by the rules of a named context where no direct conversion exists.</summary>
    /// <param name="unit">Unit text, which is read by the registry of this array's unit.</param>
    /// <param name="context">Text for <see cref="UnitRegistry.GetContext"/>, such as <c>spectroscopy</c>.</param>
    /// <returns>An array with the same labels.</returns>
    /// <exception cref="UnitError">The unit cannot be read or reached, or the context is unknown.</exception>
    public DataArray To(string unit, string context) => To(Unit.Registry.ParseUnit(unit), Unit.Registry.GetContext(context));

    /// <summary>Converts some coordinates, and keeps the values.</summary>
    /// <param name="coordinates">The unit text for each coordinate that is to be converted, by its name.</param>
    /// <returns>An array over the same values.</returns>
    /// <exception cref="UnitError">
    /// A unit cannot be read or reached, a coordinate is missing, or a CF attribute is malformed.
    /// </exception>
    public DataArray To(IReadOnlyDictionary<string, string> coordinates) => Convert(data => data, coordinates);

    /// <summary>Converts the values and some coordinates.</summary>
    /// <param name="unit">Unit text, which is read by the registry of this array's unit.</param>
    /// <param name="coordinates">The unit text for each coordinate that is to be converted, by its name.</param>
    /// <returns>A new array.</returns>
    /// <exception cref="UnitError">
    /// A unit cannot be read or reached, a coordinate is missing, or a CF attribute is malformed.
    /// </exception>
    public DataArray To(string unit, IReadOnlyDictionary<string, string> coordinates)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return Convert(data => data.To(unit), coordinates);
    }

    /// <summary>Turns the <c>units</c> attributes of the values and the coordinates into their units.</summary>
    /// <remarks>
    /// Missing values become NaN and packed ones are unpacked first. Numbers with no such attribute, or with a calendar one
    /// such as "days since 2000-01-01", stay bare.
    /// </remarks>
    /// <returns>A new array.</returns>
    /// <exception cref="UnitError">A unit or a CF attribute is bad.</exception>
    public DataArray Quantify() => Quantify(unit: null, NoUnits);

    /// <summary>As <see cref="Quantify()"/>, with a unit of your own for the values.</summary>
    /// <param name="unit">Unit text to use in place of the attribute of the values, or null.</param>
    /// <returns>A new array.</returns>
    /// <exception cref="UnitError">A unit or a CF attribute is bad.</exception>
    public DataArray Quantify(string? unit) => Quantify(unit, NoUnits);

    /// <summary>As <see cref="Quantify()"/>, with units of your own for some coordinates.</summary>
    /// <param name="coordinates">Unit text to use in place of a coordinate's attribute, by its name.</param>
    /// <returns>A new array.</returns>
    /// <exception cref="UnitError">A unit or a CF attribute is bad, or a coordinate is missing.</exception>
    public DataArray Quantify(IReadOnlyDictionary<string, string> coordinates) => Quantify(unit: null, coordinates);

    /// <summary>As <see cref="Quantify()"/>, with units of your own for the values and some coordinates.</summary>
    /// <param name="unit">Unit text to use in place of the attribute of the values, or null.</param>
    /// <param name="coordinates">Unit text to use in place of a coordinate's attribute, by its name.</param>
    /// <returns>A new array.</returns>
    /// <exception cref="UnitError">A unit or a CF attribute is bad, or a coordinate is missing.</exception>
    public DataArray Quantify(string? unit, IReadOnlyDictionary<string, string> coordinates) =>
        Quantify(unit, coordinates, UnitRegistry.Default);

    /// <summary>As <see cref="Quantify()"/>, with units of your own and your own registry.</summary>
    /// <param name="unit">Unit text to use in place of the attribute of the values, or null.</param>
    /// <param name="coordinates">Unit text to use in place of a coordinate's attribute, by its name.</param>
    /// <param name="registry">The registry that reads the units.</param>
    /// <returns>A new array.</returns>
    /// <exception cref="UnitError">A unit or a CF attribute is bad, or a coordinate is missing.</exception>
    public DataArray Quantify(string? unit, IReadOnlyDictionary<string, string> coordinates, UnitRegistry registry)
    {
        ArgumentNullException.ThrowIfNull(coordinates);
        ArgumentNullException.ThrowIfNull(registry);
        return Transform(
            nameof(Quantify),
            data => data.Quantify(unit, registry),
            (name, coordinate) => coordinate.Quantify(coordinates.GetValueOrDefault(name), registry),
            coordinates.Keys);
    }

    /// <summary>
    /// Writes each unit back as a <c>units</c> attribute in the <c>cf</c> format, and the fill value into each gap.
    /// </summary>
    /// <returns>A new array of bare numbers.</returns>
    /// <exception cref="UnitError">A CF attribute is malformed.</exception>
    public DataArray Dequantify() => Dequantify(CfFormat.Name);

    /// <summary>As <see cref="Dequantify()"/>, in a format of your choice.</summary>
    /// <param name="format">A unit format, such as <c>~P</c>.</param>
    /// <returns>A new array of bare numbers.</returns>
    /// <exception cref="FormatException">The format is unknown.</exception>
    /// <exception cref="UnitError">A CF attribute is malformed.</exception>
    public DataArray Dequantify(string format) =>
        Transform(nameof(Dequantify), data => data.Dequantify(format), (_, coordinate) => coordinate.Dequantify(format), []);

    private DataArray Convert(Func<Variable, Variable> convertData, IReadOnlyDictionary<string, string> coordinates)
    {
        ArgumentNullException.ThrowIfNull(coordinates);
        return Transform(
            nameof(To),
            convertData,
            (name, coordinate) => coordinates.TryGetValue(name, out var unit) ? coordinate.To(unit) : coordinate,
            coordinates.Keys);
    }

    private DataArray Transform(
        string operation,
        Func<Variable, Variable> changeData,
        Func<string, Variable, Variable> changeCoordinate,
        IEnumerable<string> required)
    {
        var errors = new VariableErrors();
        var data = errors.Try(name: null, Data, changeData);
        var coordinates = errors.TryEach(CoordinateVariables, changeCoordinate);
        foreach (var name in required.Where(name => !coordinates.ContainsKey(name)))
        {
            errors.AddMissing(name, DescribeMissingCoordinate(name));
        }

        errors.ThrowIfAny($"{nameof(DataArray)}.{operation}");
        return new(data, Layout, coordinates);
    }
}
