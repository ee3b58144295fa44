namespace Units.Declarations;

internal enum Passing
{
    Value,
    In,
    Out,
    Ref,
}

/// <summary>What a <see cref="Signature"/> describes.</summary>
internal enum MemberKind
{
    Method,
    Property,
    Indexer,

    /// <summary>A record's property, whose annotation is that of the positional parameter of its name.</summary>
    PositionalProperty,
}

/// <summary>One <c>[Expects]</c> as it was written.</summary>
internal sealed record Annotation(IReadOnlyList<string?> Units, string? Returns, Options Options)
{
    public const string Namespace = "Units";
    public const string TypeName = "ExpectsAttribute";

    /// <summary>Builds one from an attribute's arguments.</summary>
    /// <param name="units">The constructor's array, which is null for <c>[Expects(null)]</c>.</param>
    /// <param name="named">Gives the value of a named argument, or null.</param>
    public static Annotation From(IEnumerable<object?>? units, Func<string, object?> named) => new(
        [.. (units ?? [null]).Select(unit => unit as string)],
        named("Returns") as string,
        Options.Read(named));
}

/// <summary>A parameter, or a method's result.</summary>
internal sealed record Parameter(string Name, TypeShape Shape, Passing Passing, Annotation? Annotation)
{
    public bool IsOptional { get; init; }

    /// <summary>Whether it has <c>params</c>. Only an overload cares, so only source says it.</summary>
    public bool IsParams { get; init; }

    /// <summary>Whether it is the receiver of an extension block, which the member's parameter list does not show.</summary>
    public bool IsReceiver { get; init; }
}

/// <summary>A method, as far as units care. A property is described as a method that takes its value.</summary>
internal sealed record Signature(string Title, IReadOnlyList<Parameter> Parameters, Parameter Result, Annotation? Annotation)
{
    /// <summary>The position that stands for the result.</summary>
    public const int ResultPosition = -1;

    public MemberKind Kind { get; init; }

    public bool IsProperty => Kind != MemberKind.Method;

    public bool IsAnnotated =>
        Annotation is not null || Parameters.Prepend(Result).Any(parameter => parameter.Annotation is not null);

    public Parameter this[int position] => position == ResultPosition ? Result : Parameters[position];

    /// <summary>Describes a property, by the names in metadata and its value.</summary>
    public static Signature OfProperty(string typeName, Parameter value, bool isIndexer)
    {
        // An explicit implementation starts with its interface's name.
        var name = value.Name[(value.Name.LastIndexOf('.') + 1)..];
        var result = value with { Name = "", Annotation = null };
        return new(MethodTitle.Of(typeName, $"get_{name}"), [value with { Name = name }], result, Annotation: null)
        {
            Kind = isIndexer ? MemberKind.Indexer : MemberKind.Property,
        };
    }

    /// <summary>How a message names a parameter, the result or the property.</summary>
    public string Subject(int position)
    {
        if (IsProperty)
        {
            return "the property";
        }

        return position == ResultPosition ? "the result" : $"parameter '{Parameters[position].Name}'";
    }
}
