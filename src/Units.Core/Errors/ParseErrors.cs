namespace Units;

/// <summary>Text breaks the grammar of units, or passes one of its limits.</summary>
public sealed class UnitSyntaxError : UnitError
{
    internal UnitSyntaxError(string message, int position)
        : base(message) => Position = position;

    /// <summary>Where the fault is in the text, from zero.</summary>
    public int Position { get; }
}

/// <summary>Text names a unit or a dimension that is not defined.</summary>
public sealed class UndefinedUnitError : UnitError
{
    internal UndefinedUnitError(string message, string name, int position, IReadOnlyList<string> suggestions)
        : base(message)
    {
        Name = name;
        Position = position;
        Suggestions = suggestions;
    }

    /// <summary>The unknown name.</summary>
    public string Name { get; }

    /// <summary>Where the name is in the text, from zero.</summary>
    public int Position { get; }

    /// <summary>The nearest known names, best first. It may be empty.</summary>
    public IReadOnlyList<string> Suggestions { get; }
}

/// <summary>A spelling has several likely meanings, as "mt" has, or "mw" with case ignored.</summary>
public sealed class AmbiguousUnitError : UnitError
{
    internal AmbiguousUnitError(string message, string name, int position, IReadOnlyList<string> candidates)
        : base(message)
    {
        Name = name;
        Position = position;
        Candidates = candidates;
    }

    /// <summary>The symbol as it was written.</summary>
    public string Name { get; }

    /// <summary>Where the symbol is in the text, from zero.</summary>
    public int Position { get; }

    /// <summary>Unit text for each of the meanings.</summary>
    public IReadOnlyList<string> Candidates { get; }
}
