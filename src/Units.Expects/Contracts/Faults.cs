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

    /// <summary>The first fault, for a check that is of no member.</summary>
    public ElementFault First => new(_all[0].Path, _all[0].Error);

    public void Add(RuleDeclaration rule, UnitError error, string path) => _all.Add(new(rule, path, error));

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
        return UnitError.Combine($"{member}: {Summary()}.", [.. errors]);
    }

    public Exception ToException()
    {
        var error = ToError();
        return Replace?.Invoke(member, error) ?? error;
    }

    private string Summary()
    {
        var first = _all[0].Rule;
        var count = _all.DistinctBy(fault => fault.Rule.Position).Count();
        var subject = (first.IsProperty, first.IsOutput) switch
        {
            (true, true) => "its value",
            (true, false) => "the new value",
            (false, true) => count == 1 ? "1 result" : $"{count} results",
            (false, false) => count == 1 ? "1 argument" : $"{count} arguments",
        };

        var (has, be) = count == 1 ? ("has", "is") : ("have", "are");
        var outOfRange = _all.Count(fault => fault.Error is RangeError);
        if (outOfRange == 0)
        {
            return $"{subject} {has} the wrong units";
        }

        return outOfRange == _all.Count ? $"{subject} {be} out of range" : $"{subject} {has} the wrong units or {be} out of range";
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
