using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Units.Diagnostics;

/// <summary>Offers the edits that a diagnostic carries.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[System.Composition.Shared]
public sealed class EditCodeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        [.. Rules.OfCode.Select(rule => rule.Id), Rules.DocumentedUnit.Id];

    /// <inheritdoc/>
    /// <remarks>It changes each file once. The batch fixer would make a copy of it for each of thousands of edits.</remarks>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(async (context, document, diagnostics) =>
    {
        var edits = diagnostics.SelectMany(Edit.Of).Where(edit => edit.Title == context.CodeActionEquivalenceKey);
        return await Apply(document, edits, context.CancellationToken).ConfigureAwait(false);
    });

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var edit in Edit.Of(diagnostic))
            {
                var action = CodeAction.Create(
                    edit.Title, cancellation => Apply(context.Document, [edit], cancellation), equivalenceKey: edit.Title);
                context.RegisterCodeFix(action, diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Document> Apply(Document document, IEnumerable<Edit> edits, CancellationToken cancellation)
    {
        // Several edits may add the same using directive. One that overlaps another waits for the next round.
        List<TextChange> changes = [];
        foreach (var edit in edits)
        {
            var added = edit.Changes.Except(changes).ToList();
            if (!added.Exists(change => changes.Exists(other => other.Span.OverlapsWith(change.Span))))
            {
                changes.AddRange(added);
            }
        }

        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        return document.WithText(text.WithChanges(changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End)));
    }
}
