using Units.Syntax;

namespace Units.Declarations;

internal enum ProblemKind
{
    UnknownUnit,
    MalformedUnit,

    /// <summary>The units do not line up with the parameters.</summary>
    Assignment,
    MissingUnit,

    /// <summary>A type, or the way it is passed, cannot take what was declared.</summary>
    Unsuitable,
    Disagreement,

    /// <summary>A limit cannot be read, compared or met.</summary>
    BadLimit,
}

/// <summary>A fault in a declaration. The message names the method and the remedy.</summary>
internal sealed record Problem(ProblemKind Kind, string Message, Excerpt Where)
{
    /// <summary>The names that could replace the text at fault, best first.</summary>
    public IReadOnlyList<string> Suggestions { get; init; } = [];

    /// <summary>Whether it was written on a base or interface method, so that <see cref="Where"/> is not here.</summary>
    public bool IsInherited { get; init; }
}

/// <summary>Collects the problems of one method.</summary>
internal sealed class Problems(string title)
{
    public List<Problem> All { get; } = [];

    /// <summary>Whether the declaration cannot be used. With an unknown name it can: the program may define it.</summary>
    public bool AnyIsFatal => All.Exists(problem => problem.Kind != ProblemKind.UnknownUnit);

    public void Add(ProblemKind kind, Excerpt where, string text, IReadOnlyList<string>? suggestions = null) =>
        All.Add(new(kind, $"{title}: {text}", where) { Suggestions = suggestions ?? [] });

    /// <summary>Adds the problem of a text that the parser could not read.</summary>
    public void Add(ParseFault fault, IReadOnlyList<string> suggestions, Excerpt where, string subject)
    {
        var text = $"{subject} has a bad unit. {fault.Describe(suggestions)}";
        if (fault.Kind != FaultKind.Undefined)
        {
            Add(ProblemKind.MalformedUnit, where, text, suggestions);
            return;
        }

        // The fault's position is in the normalised text, which a ligature makes longer than what was written.
        var isWithinText = fault.Position + fault.Name.Length <= where.Text.Length;
        var name = isWithinText ? where.Part(fault.Position, fault.Name.Length) : where;
        var remedy = suggestions.Count == 0 ? " Correct it, or define it with [assembly: DefineUnit]." : "";
        Add(ProblemKind.UnknownUnit, name, text + remedy, suggestions);
    }
}
