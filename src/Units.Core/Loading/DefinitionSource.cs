using Units.Definitions;
using Units.Syntax;

namespace Units.Loading;

/// <summary>Sorts text in pint's format into definitions and contexts, and follows its imports.</summary>
internal sealed class DefinitionSource
{
    /// <summary>A cycle through a symbolic link has ever new paths, so only its depth gives it away.</summary>
    private const int DeepestImport = 32;

    private readonly List<string> _openFiles = [];
    private readonly HashSet<string> _finishedFiles = [];
    private int _bytesLeft = DefinitionFile.MaxBytes;

    private DefinitionSource()
    {
    }

    public List<Definition> Definitions { get; } = [];

    public List<ContextBlock> Contexts { get; } = [];

    public static DefinitionSource OfText(string text)
    {
        if (text.Length > DefinitionFile.MaxBytes)
        {
            throw new UnitSyntaxError(
                "The definitions are larger than the limit of 10 MB. Split them.", DefinitionFile.MaxBytes);
        }

        var source = new DefinitionSource();
        source.Read(SourceLine.ReadAll(text, file: null));
        return source;
    }

    public static DefinitionSource OfFile(string path)
    {
        var source = new DefinitionSource();
        var text = DefinitionFile.Read(path, ref source._bytesLeft) ?? throw new UnitSyntaxError(
            $"{path}: The file is larger than the limit of 10 MB. Split it.", DefinitionFile.MaxBytes);
        source.ReadFile(path, text);
        return source;
    }

    /// <summary>The word such as <c>@import</c> that a line starts with, or null.</summary>
    private static string? DirectiveOf(SourceLine line) =>
        line.Text[0] == '@' ? "@" + string.Concat(line.Text.Skip(1).TakeWhile(char.IsLetter)) : null;

    /// <summary>Takes the lines of a block and its <c>@end</c> from those that follow its heading.</summary>
    private static List<SourceLine> TakeBody(SourceLine heading, Queue<SourceLine> following)
    {
        var body = new List<SourceLine>();
        while (following.TryDequeue(out var line))
        {
            if (line.Text == "@end")
            {
                return body;
            }

            if (DirectiveOf(line) is not (null or "@alias") and var directive)
            {
                throw Error(line, $"'{directive}' cannot stand in a block. Close '{heading.Text}' with '@end' first.");
            }

            body.Add(line);
        }

        throw Error(heading, "This block is never closed. Add a line with '@end'.");
    }

    private static UnitError Error(SourceLine line, string reason, FaultKind kind = FaultKind.Syntax) =>
        UnitError.For(line.Fault(kind, reason), Catalogue.BuiltIn);

    private void ReadFile(string path, string text)
    {
        var fullPath = Path.GetFullPath(path);
        _openFiles.Add(fullPath);
        Read(SourceLine.ReadAll(text, path));
        _openFiles.Remove(fullPath);
        _finishedFiles.Add(fullPath);
    }

    private void Read(List<SourceLine> lines)
    {
        var unread = new Queue<SourceLine>(lines);
        while (unread.TryDequeue(out var line))
        {
            switch (DirectiveOf(line))
            {
                case null or "@alias":
                    Definitions.Add(new(line));
                    break;
                case "@import":
                    Import(line);
                    break;
                case "@group":
                    Definitions.AddRange(TakeBody(line, unread).Select(member => new Definition(member)));
                    break;
                case "@context":
                    Contexts.Add(new(line, TakeBody(line, unread)));
                    break;
                case "@system" or "@defaults":
                    // These choose the units that pint reduces to. They define none, and change no conversion.
                    TakeBody(line, unread);
                    break;
                case "@end":
                    throw Error(line, "No block is open here. Remove the line.");
                case var unknown:
                    throw Error(
                        line,
                        $"'{unknown}' is not supported. The directives are @import, @alias, @group, @context, "
                        + "@system and @defaults.");
            }
        }
    }

    private void Import(SourceLine line)
    {
        var path = PathToImport(line);
        var fullPath = Path.GetFullPath(path);
        if (_openFiles.Contains(fullPath))
        {
            var cycle = _openFiles.SkipWhile(open => open != fullPath).Append(fullPath).Select(Path.GetFileName);
            throw Error(
                line, $"The import is circular: {string.Join(" -> ", cycle)}. Remove one import.", FaultKind.Definition);
        }

        if (_openFiles.Count > DeepestImport)
        {
            throw Error(line, "The imports are nested deeper than the limit of 32. Look for a cycle.", FaultKind.Definition);
        }

        // Two files may both import a third.
        if (!_finishedFiles.Contains(fullPath))
        {
            ReadFile(path, ReadImported(line, path));
        }
    }

    private static string PathToImport(SourceLine line)
    {
        if (line.File is null)
        {
            throw Error(line, "An import is relative to its file, and this text has none. Pass the file to Load.");
        }

        // The name is taken as written, since folding look-alike characters would make it another file's.
        var name = line.Written[(line.Written.IndexOf("import", StringComparison.Ordinal) + "import".Length)..].Trim();
        if (name.Length == 0 || name.Contains('\0'))
        {
            throw Error(line, "Write an import as '@import constants.txt'.");
        }

        // A file that was written on Windows loads anywhere.
        return Path.Combine(Path.GetDirectoryName(line.File) ?? "", name.Replace('\\', '/'));
    }

    private string ReadImported(SourceLine line, string path)
    {
        try
        {
            return DefinitionFile.Read(path, ref _bytesLeft) ?? throw Error(
                line, "With this import the files are larger than the limit of 10 MB. Load some of them apart.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var reason = $"The imported file cannot be read. {error.Message} An import is relative to its own file.";
            throw new DeclarationError(line.Fault(FaultKind.Definition, reason).Describe([]));
        }
    }
}
