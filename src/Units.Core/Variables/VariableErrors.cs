namespace Units.Variables;

/// <summary>Tries a change on every variable, and keeps an error for each that it fails on.</summary>
internal sealed class VariableErrors
{
    public List<UnitError> All { get; } = [];

    /// <summary>A copy of an error that names its variable, and the way to an element of that if there is one.</summary>
    public static UnitError Labelled(UnitError error, string? name, string path)
    {
        var labelled = error.Labelled((name ?? "values") + path);
        labelled.VariableName = name;
        return labelled;
    }

    /// <summary>The changed variable or, after an error, the same one.</summary>
    /// <param name="name">Its name, or null for the data of a labelled array.</param>
    /// <param name="variable">The variable.</param>
    /// <param name="change">What to do to it.</param>
    public Variable Try(string? name, Variable variable, Func<Variable, Variable> change)
    {
        try
        {
            return change(variable);
        }
        catch (UnitError error)
        {
            Add(name, error);
            return variable;
        }
    }

    public OrderedDictionary<string, Variable> TryEach(
        IEnumerable<KeyValuePair<string, Variable>> variables, Func<string, Variable, Variable> change)
    {
        var changed = new OrderedDictionary<string, Variable>(StringComparer.Ordinal);
        foreach (var (name, variable) in variables)
        {
            changed.Add(name, Try(name, variable, each => change(name, each)));
        }

        return changed;
    }

    public void AddMissing(string name, string message) => Add(name, new DimensionalityError(Unit.None, Unit.None, message));

    /// <param name="operation">What failed, such as <c>Dataset.To</c>.</param>
    public void ThrowIfAny(string operation)
    {
        if (All.Count == 0)
        {
            return;
        }

        var subject = All.Count == 1 ? "1 variable has" : $"{All.Count} variables have";
        throw UnitError.Combine($"{operation}: {subject} the wrong units.", All);
    }

    private void Add(string? name, UnitError error) => All.Add(Labelled(error, name, path: ""));
}
