namespace Units.Contracts;

/// <summary>Which value of which method a rule is for.</summary>
/// <param name="Method">The method's name for messages.</param>
/// <param name="Parameter">The parameter's name, or null for the result.</param>
/// <param name="Position">The parameter's position.</param>
/// <param name="IsOutput">Whether it is the result or an out parameter.</param>
internal sealed record Place(string Method, string? Parameter, int Position, bool IsOutput)
{
    /// <summary>Whether it is a property's value, so that <see cref="Parameter"/> is the property's name.</summary>
    public bool IsProperty { get; init; }

    /// <summary>How a message names it.</summary>
    public string Subject => this switch
    {
        { IsProperty: true } => "the property",
        { Parameter: null } => "the result",
        _ => $"parameter '{Parameter}'",
    };
}

/// <summary>Collects what is wrong with one call, and makes the one error that reports it all.</summary>
internal sealed class Faults
{
    /// <summary>How many bad elements of one collection are listed. A million would say no more.</summary>
    public const int MaxPerCollection = 100;

    private readonly List<Fault> _all = [];

    public int Count => _all.Count;

    public void Add(Place place, UnitError error) => _all.Add(new(place, Path: "", error));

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
        var errors = _all.OrderBy(fault => (uint)fault.Place.Position).Select(fault => fault.ToError());

        var place = _all[0].Place;
        return UnitError.Combine($"{place.Method}: {WhatIsWrong(place)} the wrong units.", [.. errors]);
    }

    private string WhatIsWrong(Place first)
    {
        if (first.IsProperty)
        {
            return first.IsOutput ? "its value has" : "the new value has";
        }

        var count = _all.DistinctBy(fault => fault.Place.Position).Count();
        var noun = first.IsOutput ? "result" : "argument";
        return count == 1 ? $"1 {noun} has" : $"{count} {noun}s have";
    }

    /// <summary>One refused value. Its path leads to it within the parameter, as <c>[2].Item1</c> does.</summary>
    private sealed record Fault(Place Place, string Path, UnitError Error)
    {
        public UnitError ToError()
        {
            var labelled = Error.Labelled((Place.Parameter ?? "result") + Path);
            labelled.ParameterName = Place.Parameter;
            labelled.IsAboutInput = !Place.IsOutput;
            return labelled;
        }
    }
}
