using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Units.Diagnostics;

/// <summary>A fix that replaces text in the file of a diagnostic.</summary>
/// <remarks>It travels to the code fix as one of the diagnostic's properties, which can only be text.</remarks>
internal sealed record Edit(string Title, IReadOnlyList<TextChange> Changes)
{
    /// <summary>The ASCII unit separator, which no source text holds.</summary>
    private const char Separator = '\u001F';

    private const int FieldsPerChange = 3;

    public Edit(string title, TextSpan span, string text)
        : this(title, [new(span, text)])
    {
    }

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
        var fields = property.Split(Separator);
        List<TextChange> changes = [];
        for (var index = 1; index < fields.Length; index += FieldsPerChange)
        {
            var start = int.Parse(fields[index], CultureInfo.InvariantCulture);
            var length = int.Parse(fields[index + 1], CultureInfo.InvariantCulture);
            changes.Add(new(new(start, length), fields[index + 2]));
        }

        return new(Title: fields[0], changes);
    }

    private string Serialize() => Title + string.Concat(Changes.Select(change => FormattableString.Invariant(
        $"{Separator}{change.Span.Start}{Separator}{change.Span.Length}{Separator}{change.NewText}")));
}
