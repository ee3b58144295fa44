using Units.Declarations;

namespace Units.Contracts;

/// <summary>Collects what is wrong with one call, and makes the one error that reports it all.</summary>
/// <param name="member">What messages call the method or the property.</param>
internal sealed class Faults(string member)
{
    /// <summary>How many bad elements of one collection are listed. A million would say no more.</summary>
    public const int MaxPerCollection = 100;

    private readonly List<Fault> _all = [];

    /// <summary>Is given the member and its error, and may give an exception to throw in place of that.</summary>
    /// <remarks>System.Text.Json tells the path only of its own kind of exception, and has no way to wrap a constructor.</remarks>
    public static Func<string, UnitError, Exception?>? Replace { get; set; }

    public int Count => _all.Count;

    public void Add(RuleDeclaration rule, UnitError error) => _all.Add(new(rule, Path: "", error));

    /// <summary>Notes that the faults from <paramref name="first"/> on are inside an element, such as <c>[2]</c>.</summary>
    public void Locate(int first, string element)
    {
        for (var i = first; i < _all.Count; i++)
        {
            _all[i] = _all[i] with { Path = element + _all[i].Path };
        }
    }

    public UnitError ToError()
    {
        // Arguments are not always checked in their order. As an unsigned number, the result's position comes last.
        var errors = _all.OrderBy(fault => (uint)fault.Rule.Position).Select(fault => fault.ToError());
        return UnitError.Combine($"{member}: {WhatIsWrong(_all[0].Rule)} the wrong units.", [.. errors]);
    }

    public Exception ToException()
    {
        var error = ToError();
        return Replace?.Invoke(member, error) ?? error;
    }

    private string WhatIsWrong(RuleDeclaration first)
    {
        if (first.IsProperty)
        {
            return first.IsOutput ? "its value has" : "the new value has";
        }

        var count = _all.DistinctBy(fault => fault.Rule.Position).Count();
        var noun = first.IsOutput ? "result" : "argument";
        return count == 1 ? $"1 {noun} has" : $"{count} {noun}s have";
    }

    /// <summary>One refused value. Its path leads to it within the parameter, as <c>[2].Item1</c> does.</summary>
    private sealed record Fault(RuleDeclaration Rule, string Path, UnitError Error)
    {
        public UnitError ToError()
        {
            var labelled = Error.Labelled((Rule.Name ?? "result") + Path);
            labelled.ParameterName = Rule.Name;
            labelled.PathWithin = Path;
            labelled.IsAboutInput = !Rule.IsOutput;
            return labelled;
        }
    }
}
