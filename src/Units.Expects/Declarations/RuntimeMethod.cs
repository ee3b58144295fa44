namespace Units.Declarations;

/// <summary>A public method of Units.Expects, described so that Cecil, reflection and source text can each reach it.</summary>
/// <param name="Type">The full name, as in metadata, of the type that has it.</param>
/// <param name="Name">Its name.</param>
internal sealed record RuntimeMethod(string Type, string Name)
{
    /// <summary>Whether the rule or the check is its first argument, and not the object that it is called on.</summary>
    public bool IsStatic { get; init; }

    /// <summary>Picks an overload by the name of its first parameter's type.</summary>
    public string? FirstParameter { get; init; }

    /// <summary>Picks an overload by its number of parameters.</summary>
    public int? ParameterCount { get; init; }

    /// <summary>Whether a method of the type is this one.</summary>
    /// <param name="name">That method's name.</param>
    /// <param name="parameterTypes">The names of its parameters' types.</param>
    public bool Matches(string name, IEnumerable<string> parameterTypes) =>
        name == Name
        && (FirstParameter is null || FirstParameter == parameterTypes.FirstOrDefault())
        && (ParameterCount is null || ParameterCount == parameterTypes.Count());
}
