using System.Collections;
using System.Collections.ObjectModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Units.Formatting;
using Units.Grids;
using Units.Serialization;
using Units.Variables;

namespace Units;

/// <summary>Named series and grids in order, each with text attributes, as in a netCDF file.</summary>
/// <remarks>
/// A variable may have no unit. The grids share their dimensions and coordinates. A coordinate is not counted or listed
/// among the variables, but whatever takes a variable's name takes its name too.
/// Only <c>Add</c> changes a dataset, and it is not safe beside other calls. Every other operation tries all the
/// variables. It then throws once, with an entry in <see cref="UnitError.Errors"/> for each bad one, or returns a new
/// dataset that shares the unchanged series.
/// </remarks>
/// <example>
/// <code>
/// var file = new Dataset();
/// file.Add("wind", new[] { 5.0, 10.0 }, new Dictionary&lt;string, string&gt; { ["units"] = "m s-1" });
/// var converted = file.Quantify().To(new Dictionary&lt;string, string&gt; { ["wind"] = "km/h" });
/// Console.WriteLine(converted["wind"]); // [km/h] 18.0 36.0
/// </code>
/// </example>
[DebuggerDisplay("{Count} variables")]
[JsonConverter(typeof(DatasetJsonConverter))]
public sealed partial class Dataset : IReadOnlyCollection<KeyValuePair<string, QuantityArray>>
{
    private const int MostNamesInMessage = 20;

    private readonly OrderedDictionary<string, Variable> _variables = new(StringComparer.Ordinal);

    /// <summary>Creates an empty dataset.</summary>
    public Dataset()
    {
    }

    /// <summary>Creates one with other values under the same names and dimensions.</summary>
    private Dataset(
        Dataset original, OrderedDictionary<string, Variable> variables, OrderedDictionary<string, Variable> coordinates)
    {
        (_variables, _coordinates) = (variables, coordinates);
        _layouts = new(original._layouts, StringComparer.Ordinal);
        _lengths = new(original._lengths, StringComparer.Ordinal);
    }

    /// <summary>The number of variables.</summary>
    public int Count => _variables.Count;

    /// <summary>The names, in the order in which they were added.</summary>
    public IReadOnlyList<string> Names => _variables.Keys;

    /// <summary>A variable's numbers as they are stored. Those of a grid are in row-major order.</summary>
    /// <param name="name">The variable's name, in its exact case.</param>
    /// <exception cref="KeyNotFoundException">There is no such variable.</exception>
    public QuantityArray this[string name] => Find(name).Values;

    /// <summary>Adds a variable with no attributes.</summary>
    /// <param name="name">The variable's name.</param>
    /// <param name="values">Its series. A <c>double[]</c> is added as bare numbers.</param>
    /// <exception cref="ArgumentException">The name is taken.</exception>
    public void Add(string name, QuantityArray values) => Add(name, values, ReadOnlyDictionary<string, string>.Empty);

    /// <summary>Adds a variable with attributes.</summary>
    /// <param name="name">The variable's name.</param>
    /// <param name="values">Its series. A <c>double[]</c> is added as bare numbers.</param>
    /// <param name="attributes">Its attributes, such as <c>units</c> and <c>long_name</c>. They are copied.</param>
    /// <exception cref="ArgumentException">The name is taken.</exception>
    public void Add(string name, QuantityArray values, IReadOnlyDictionary<string, string> attributes)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(attributes);
        AddSeries(name, new(values, attributes));
    }

    /// <summary>Finds a variable's series, without throwing.</summary>
    /// <param name="name">The variable's name, in its exact case.</param>
    /// <param name="values">The series, or null if there is no such variable.</param>
    /// <returns>True if there is such a variable.</returns>
    public bool TryGetValue(string name, [NotNullWhen(true)] out QuantityArray? values)
    {
        values = FindOrNull(name)?.Values;
        return values is not null;
    }

    /// <summary>Finds a variable's attributes.</summary>
    /// <param name="name">The variable's name, in its exact case.</param>
    /// <returns>The attributes, in their order.</returns>
    /// <exception cref="KeyNotFoundException">There is no such variable.</exception>
    public IReadOnlyDictionary<string, string> GetAttributes(string name) => Find(name).Attributes;

    /// <summary>Prints a summary of the dataset.</summary>
    /// <returns>The text of <see cref="ToString(int)"/> in 80 columns.</returns>
    public override string ToString() => ToString(InlineText.DefaultWidth);

    /// <summary>Prints a summary of the dataset in a given width.</summary>
    /// <param name="maxWidth">The most characters in a line. Names and units are kept even where they are longer.</param>
    /// <returns>
    /// One aligned line for each variable: its name, its length or dimensions, its unit and as many values as fit. Any
    /// dimensions and coordinates come first.
    /// </returns>
    public string ToString(int maxWidth) => SummaryText.Write(this, maxWidth);

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, QuantityArray>> GetEnumerator() =>
        _variables.Select(variable => KeyValuePair.Create(variable.Key, variable.Value.Values)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <exception cref="ArgumentException">The name is taken.</exception>
    internal void AddSeries(string name, Variable series)
    {
        RequireFreeName(name);
        _variables.Add(name, series);
    }

    private void RequireFreeName(string name)
    {
        if (_variables.ContainsKey(name))
        {
            throw new ArgumentException($"The dataset already has a variable '{name}'. Choose another name.", nameof(name));
        }

        if (_lengths.ContainsKey(name))
        {
            throw NameOfDimension(name);
        }
    }

    internal Variable? FindOrNull(string name) => _variables.GetValueOrDefault(name) ?? _coordinates.GetValueOrDefault(name);

    private Variable Find(string name) => FindOrNull(name) ?? throw new KeyNotFoundException(DescribeMissing(name));

    private string DescribeMissing(string name)
    {
        var names = _coordinates.Keys.Concat(Names).Take(MostNamesInMessage);
        return $"The dataset has no variable '{name}'. Add it, or use one of: {string.Join(", ", names)}.";
    }
}
