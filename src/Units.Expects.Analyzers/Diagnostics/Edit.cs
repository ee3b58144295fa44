using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Units.Diagnostics;

/// <summary>A fix that replaces text in the file of a diagnostic.</summary>
/// <remarks>It travels to the code fix as one of the diagnostic's properties, which can only be text.</remarks>
internal sealed record Edit(string Title, TextSpan Span, string Text)
{
    /// <summary>One edit for each name that could stand at a place, if the place is exact.</summary>
    public static IEnumerable<Edit> Renames((Location Location, bool IsExact) place, IEnumerable<string> names) =>
        place.IsExact ? names.Select(name => new Edit($"Change to '{name}'", place.Location.SourceSpan, name)) : [];

    public static ImmutableDictionary<string, string?> ToProperties(IEnumerable<Edit> edits) => edits
        .Select((edit, index) => new KeyValuePair<string, string?>($"Edit{index}", edit.Serialize()))
        .ToImmutableDictionary();

    public static IEnumerable<Edit> Of(Diagnostic diagnostic) => diagnostic.Properties
        .OrderBy(property => property.Key, StringComparer.Ordinal)
        .Select(property => Deserialize(property.Value!));

    private static Edit Deserialize(string property)
    {
        // The text comes last, since it alone may have lines of its own.
        var lines = property.Split(['\n'], 4);
        var start = int.Parse(lines[0], CultureInfo.InvariantCulture);
        var length = int.Parse(lines[1], CultureInfo.InvariantCulture);
        return new(Title: lines[2], new(start, length), Text: lines[3]);
    }

    private string Serialize() => FormattableString.Invariant($"{Span.Start}\n{Span.Length}\n{Title}\n{Text}");
}
