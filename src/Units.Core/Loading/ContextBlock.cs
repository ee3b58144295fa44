using Units.Definitions;

namespace Units.Loading;

/// <summary>The lines from <c>@context</c> up to its <c>@end</c>.</summary>
internal sealed record ContextBlock(SourceLine Heading, List<SourceLine> Body)
{
    /// <summary>The whole block, by which a second loading of it is told from another context of its name.</summary>
    public string Text => string.Join('\n', Body.Prepend(Heading).Select(line => line.Text));
}
