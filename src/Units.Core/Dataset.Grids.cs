using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using Units.Grids;
using Units.Variables;

namespace Units;

// The variables that are grids, and the dimensions and coordinates that they share.
public sealed partial class Dataset
{
    /// <summary>What a plain series has for a dimension, so that two of them line up.</summary>
    private const string DimensionOfSeries = "index";

    private readonly Dictionary<string, Layout> _layouts = new(StringComparer.Ordinal);
    private readonly OrderedDictionary<string, int> _lengths = new(StringComparer.Ordinal);
    private readonly OrderedDictionary<string, Variable> _coordinates = new(StringComparer.Ordinal);

    /// <summary>The length of each dimension of the grids, by its name.</summary>
    public IReadOnlyDictionary<string, int> Dimensions => new ReadOnlyDictionary<string, int>(_lengths);

    /// <summary>The labels of each dimension that has some, by its name.</summary>
    public IReadOnlyDictionary<string, QuantityArray> Coordinates => Variable.ValuesOf(_coordinates);

    /// <summary>The variables and then the coordinates, as a document holds them. A plain series has no layout.</summary>
    internal IEnumerable<(string Name, Variable Variable, Layout? Layout)> Entries =>
        _variables.Concat(_coordinates).Select(each => (each.Key, each.Value, LayoutOf(each.Key)));

    /// <summary>Adds a grid with its attributes. Its dimensions and coordinates become those of the dataset.</summary>
    /// <remarks>
    /// A coordinate that the dataset has already stays in its unit. As in netCDF, an array that is named after its only
    /// dimension is that dimension's coordinate. After an error the dataset is as it was.
    /// </remarks>
    /// <param name="name">The variable's name.</param>
    /// <param name="array">The grid.</param>
    /// <exception cref="ArgumentException">
    /// The name is taken, or a length or a label differs from the dataset's.
    /// </exception>
    /// <exception cref="DimensionalityError">A coordinate does not convert to the dataset's.</exception>
    [OverloadResolutionPriority(-1)] // Add("x", new([1], "m")) must go on meaning a series.
    public void Add(string name, DataArray array)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(array);
        if (array.Dimensions is [var only] && only == name)
        {
            Labels.RequireAgreement(array.CoordinateVariables, [new(name, array.Data)]);
            Share(name, array.WithCoordinate(name, array.Data));
            return;
        }

        RequireFreeName(name);
        if (array.Dimensions.Contains(name))
        {
            throw NameOfDimension(name);
        }

        Share(name, array);
        _variables.Add(name, array.Data);
        _layouts.Add(name, array.Layout);
    }

    /// <summary>Finds a variable or a coordinate as a grid.</summary>
    /// <param name="name">Its name, in its exact case.</param>
    /// <returns>
    /// It with its attributes and the dataset's coordinates. A plain series has the one dimension "index".
    /// </returns>
    /// <exception cref="KeyNotFoundException">There is no such variable.</exception>
    public DataArray GetArray(string name)
    {
        var variable = Find(name);
        return LayoutOf(name) is { } layout
            ? new(variable, layout, _coordinates)
            : new(variable, new([(DimensionOfSeries, variable.Values.Length)]), coordinates: []);
    }

    /// <summary>Adds one of the <see cref="Entries"/> of a dataset.</summary>
    internal void AddEntry(string name, Variable variable, Layout? layout)
    {
        if (layout is null)
        {
            AddSeries(name, variable);
        }
        else
        {
            Add(name, new DataArray(variable, layout, coordinates: []));
        }
    }

    private static ArgumentException NameOfDimension(string name) => new(
        $"'{name}' would name both a variable and a dimension. Choose another name, "
        + "or make it the dimension's coordinate with WithCoordinate.",
        nameof(name));

    private Layout? LayoutOf(string name) =>
        _coordinates.ContainsKey(name) ? new([(name, _lengths[name])]) : _layouts.GetValueOrDefault(name);

    /// <summary>Takes an array's dimensions and coordinates, if all of them fit those that the dataset has.</summary>
    private void Share(string name, DataArray array)
    {
        RequireFittingDimensions(name, array.Layout);
        Labels.RequireAgreement(_coordinates, array.CoordinateVariables);

        // Nothing can fail from here on.
        foreach (var (dimension, length) in array.Layout.Dimensions)
        {
            _lengths[dimension] = length;
        }

        foreach (var (dimension, coordinate) in array.CoordinateVariables)
        {
            // Of two that are the same but for their attributes, the one that has some is kept.
            var isNew = !_coordinates.TryGetValue(dimension, out var present);
            if (isNew || (present!.Attributes.Count == 0 && present.Values.Unit == coordinate.Values.Unit))
            {
                _coordinates[dimension] = coordinate;
            }
        }
    }

    private void RequireFittingDimensions(string name, Layout layout)
    {
        foreach (var (dimension, length) in layout.Dimensions)
        {
            if (_variables.ContainsKey(dimension))
            {
                throw NameOfDimension(dimension);
            }

            if (_lengths.TryGetValue(dimension, out var shared) && shared != length)
            {
                throw new ArgumentException(
                    $"'{name}' has the shape {layout}, but the dataset has ({dimension}: {shared}). "
                    + "Select the same range, or give the dimension another name.",
                    nameof(name));
            }
        }
    }
}
