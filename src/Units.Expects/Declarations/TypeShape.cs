namespace Units.Declarations;

/// <summary>What a type is.</summary>
internal enum ShapeKind
{
    Other,
    Magnitude,
    Quantity,
    Magnitudes,
    QuantityArray,
    DataArray,
    Dataset,
    Measurement,

    /// <summary>A double, a float, a decimal, an int or a long.</summary>
    Number,
    Nullable,
    Array,

    /// <summary>A ReadOnlySpan.</summary>
    Span,

    /// <summary>A List, or an interface that a List can stand for.</summary>
    List,
    ImmutableArray,

    /// <summary>A Dictionary or one of its two interfaces.</summary>
    Dictionary,
    Tuple,
    Task,
    ValueTask,
    Enumerable,
    AsyncEnumerable,
}

/// <summary>Which plain number a type is.</summary>
/// <remarks>Generated code holds these names as text, so they cannot change.</remarks>
internal enum NumberType
{
    None,

    // From the best to the worst for holding a converted number.
    Double,
    Decimal,
    Single,
    Int64,
    Int32,
}

/// <summary>A type, as far as units care. Cecil, Roslyn and reflection each describe their types with it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">Its name for messages.</param>
/// <param name="Handle">The type in the terms of whoever described it.</param>
/// <param name="Parts">The element type or the type arguments.</param>
internal sealed record TypeShape(ShapeKind Kind, string Name, object Handle, IReadOnlyList<TypeShape> Parts)
{
    /// <summary>The index of the part in which a tuple of more than seven elements holds the rest, as a tuple.</summary>
    public const int TupleRest = 7;

    /// <summary>The remedy that is left where a type cannot be declared.</summary>
    public const string UseUnitAttribute = "For plain numbers of any type, [Unit] states a unit that is checked when compiling.";

    /// <summary>The number of an array's dimensions. It is one for every other type.</summary>
    public int Rank { get; private init; } = 1;

    /// <summary>Whether it is a collection whose type lets anyone who has it change the elements.</summary>
    public bool IsWritable { get; private init; }

    public NumberType Number { get; private init; }

    /// <summary>Which plain number it is or, for a series or a grid, holds.</summary>
    public NumberType NumberWithin => Kind == ShapeKind.Number ? Number : NumberOfElements;

    /// <summary>Whether it is an array or a read-only span of doubles or floats.</summary>
    public bool IsSeries => NumberOfElements is NumberType.Double or NumberType.Single && Rank == 1;

    /// <summary>Whether it is <c>double[,]</c>.</summary>
    public bool IsGrid => NumberOfElements == NumberType.Double && Rank == 2;

    /// <summary>Whether it is one of the library's types that hold a unit.</summary>
    public bool HoldsUnit => Kind is ShapeKind.Magnitude or ShapeKind.Quantity or ShapeKind.Measurement
        or ShapeKind.Magnitudes or ShapeKind.QuantityArray or ShapeKind.DataArray or ShapeKind.Dataset;

    /// <summary>Whether it holds any number of elements, so that checking it takes a copy.</summary>
    public bool IsCollection =>
        Kind is ShapeKind.Array or ShapeKind.Span or ShapeKind.List or ShapeKind.ImmutableArray or ShapeKind.Dictionary;

    /// <summary>Whether it is a task or a sequence, whose values come after the call.</summary>
    public bool IsDeferred =>
        Kind is ShapeKind.Task or ShapeKind.ValueTask or ShapeKind.Enumerable or ShapeKind.AsyncEnumerable;

    /// <summary>Whether a parameter of this type must be declared.</summary>
    /// <remarks>Release 1.0 let measurements, lists and dictionaries go undeclared, so they still may.</remarks>
    public bool NeedsUnit =>
        (HoldsUnit && Kind != ShapeKind.Measurement) || (IsContainer && Parts.Any(part => part.NeedsUnit));

    /// <summary>Whether a body could not read a value of this type unless it were checked.</summary>
    public bool HasMagnitude =>
        Kind is ShapeKind.Magnitude or ShapeKind.Magnitudes || (NeedsUnit && Parts.Any(part => part.HasMagnitude));

    /// <summary>The number of a tuple's elements.</summary>
    public int Width => Parts.Count > TupleRest ? TupleRest + Parts[TupleRest].Width : Parts.Count;

    /// <summary>Whether it must be declared if one of its parts must.</summary>
    private bool IsContainer => Kind is ShapeKind.Nullable or ShapeKind.Array or ShapeKind.Span or ShapeKind.Tuple;

    private NumberType NumberOfElements => Kind is ShapeKind.Array or ShapeKind.Span ? Parts[0].Number : NumberType.None;

    public static TypeShape ArrayOf(TypeShape element, int rank, object handle) =>
        new(ShapeKind.Array, $"{element.Name}[{new string(',', rank - 1)}]", handle, [element]) { Rank = rank, IsWritable = true };

    /// <summary>The nullable of a type, where the method itself has none. It has the handle of the type within.</summary>
    public static TypeShape NullableOf(TypeShape value) => new(ShapeKind.Nullable, $"{value.Name}?", value.Handle, [value]);

    /// <summary>Describes a type by its namespace and its metadata name, such as <c>Task`1</c>.</summary>
    public static TypeShape Named(string? space, string name, object handle, IReadOnlyList<TypeShape> arguments)
    {
        var kind = KindOf(space, name);
        var parts = string.Join(", ", arguments.Select(argument => argument.Name));
        var text = kind switch
        {
            ShapeKind.Tuple => $"({parts})",
            ShapeKind.Nullable => $"{parts}?",
            _ when arguments.Count > 0 => $"{name.Split('`')[0]}<{parts}>",
            _ => name,
        };
        return new(kind, text, handle, arguments) { IsWritable = IsWritableCollection(space, name), Number = NumberOf(space, name) };
    }

    private static NumberType NumberOf(string? space, string name) => (space, name) switch
    {
        ("System", "Double") => NumberType.Double,
        ("System", "Decimal") => NumberType.Decimal,
        ("System", "Single") => NumberType.Single,
        ("System", "Int64") => NumberType.Int64,
        ("System", "Int32") => NumberType.Int32,
        _ => NumberType.None,
    };

    private static bool IsWritableCollection(string? space, string name) =>
        space == "System.Collections.Generic" && name is "List`1" or "IList`1" or "ICollection`1" or "Dictionary`2" or "IDictionary`2";

    private static ShapeKind KindOf(string? space, string name) => (space, name) switch
    {
        ("Units", "Magnitude") => ShapeKind.Magnitude,
        ("Units", "Quantity") => ShapeKind.Quantity,
        ("Units", "Magnitudes") => ShapeKind.Magnitudes,
        ("Units", "QuantityArray") => ShapeKind.QuantityArray,
        ("Units", "DataArray") => ShapeKind.DataArray,
        ("Units", "Dataset") => ShapeKind.Dataset,
        ("Units", "Measurement") => ShapeKind.Measurement,
        _ when NumberOf(space, name) != NumberType.None => ShapeKind.Number,
        ("System", "Nullable`1") => ShapeKind.Nullable,
        ("System", "ReadOnlySpan`1") => ShapeKind.Span,
        ("System", _) when name.StartsWith("ValueTuple`", StringComparison.Ordinal) => ShapeKind.Tuple,
        ("System.Threading.Tasks", "Task`1") => ShapeKind.Task,
        ("System.Threading.Tasks", "ValueTask`1") => ShapeKind.ValueTask,
        ("System.Collections.Generic", "IEnumerable`1") => ShapeKind.Enumerable,
        ("System.Collections.Generic", "IAsyncEnumerable`1") => ShapeKind.AsyncEnumerable,
        ("System.Collections.Generic", "List`1" or "IList`1" or "IReadOnlyList`1") => ShapeKind.List,
        ("System.Collections.Generic", "ICollection`1" or "IReadOnlyCollection`1") => ShapeKind.List,
        ("System.Collections.Generic", "Dictionary`2" or "IDictionary`2" or "IReadOnlyDictionary`2") =>
            ShapeKind.Dictionary,
        ("System.Collections.Immutable", "ImmutableArray`1") => ShapeKind.ImmutableArray,
        _ => ShapeKind.Other,
    };
}
