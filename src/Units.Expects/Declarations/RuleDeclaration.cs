namespace Units.Declarations;

/// <summary>What a checked value is to its method or property.</summary>
/// <remarks>Woven and generated code holds these names as text, so they cannot change.</remarks>
internal enum ValueRole
{
    Argument,

    /// <summary>An argument that callers may leave out, and that is then the default value.</summary>
    OptionalArgument,

    /// <summary>The result or an out parameter.</summary>
    Output,

    /// <summary>A value that goes into a property.</summary>
    Setter,

    /// <summary>A value that comes out of a property.</summary>
    Getter,
}

/// <summary>All that the running program is told about one rule. It is a leaf of a <see cref="CheckTree"/>.</summary>
/// <param name="Role">What the value is.</param>
/// <param name="Name">The name of the parameter or the property, or null for a method's result.</param>
/// <param name="Position">The parameter's position, by which faults are listed.</param>
/// <param name="Text">What is declared.</param>
/// <param name="Options">The options that apply to it.</param>
internal sealed record RuleDeclaration(ValueRole Role, string? Name, int Position, string Text, Options Options) : CheckNode
{
    public bool IsOutput => Role is ValueRole.Output or ValueRole.Getter;

    public bool IsProperty => Role is ValueRole.Setter or ValueRole.Getter;

    /// <summary>Whether the unit alone may not decide, so that each number has to be looked at.</summary>
    public bool JudgesNumbers => Limit.MayBeIn(Text) || Options.Finite || Options.Number != NumberType.Double;

    /// <summary>How a message names the value.</summary>
    public string Subject => this switch
    {
        { IsProperty: true } => "the property",
        { Name: null } => IsOutput ? "the result" : "the value",
        _ => $"parameter '{Name}'",
    };
}
