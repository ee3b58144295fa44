using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Units.Comments;
using Units.Definitions;

namespace Units.Symbols;

/// <summary>Reads the units in the doc comments of the files whose settings ask for that.</summary>
/// <remarks>Only this compilation's source is read: a build is not given the docs of what it references.</remarks>
internal sealed class CommentUnits(Compilation compilation, AnalyzerOptions options, Catalogue catalogue)
{
    private const string Setting = "units.read_doc_comments";

    private readonly UnitFinder _finder = UnitFinder.For(catalogue);
    private readonly ConcurrentDictionary<SyntaxTree, bool> _isRead = new();
    private readonly ConcurrentDictionary<SyntaxNode, DocComment> _comments = new();

    /// <summary>The unit that is documented for a parameter, a field, a property or a method's result, or null.</summary>
    public string? Of(ISymbol symbol)
    {
        // The text of a tuple may give the unit of any one of its elements.
        if (NumberTypes.Innermost(UnitAttributes.TypeOf(symbol)) is { IsTupleType: true })
        {
            return null;
        }

        var member = symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol;
        var documented = member is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } ? member.ContainingType : member;
        foreach (var reference in documented.DeclaringSyntaxReferences)
        {
            if (IsRead(reference.SyntaxTree) && UnitIn(CommentOn(reference.GetSyntax()), symbol) is { } unit)
            {
                return unit;
            }
        }

        return null;
    }

    public bool IsRead(SyntaxTree tree) => _isRead.GetOrAdd(tree, ReadSetting);

    /// <summary>The text of a conversion factor names the units that it converts, and not its own.</summary>
    private static bool IsAboutConversion(string? description) =>
        description is not null && Vocabulary.Mentions(description, "conver", "multiply", "multiplier");

    private bool ReadSetting(SyntaxTree tree) =>
        compilation.ContainsSyntaxTree(tree)
        && options.AnalyzerConfigOptionsProvider.GetOptions(tree).TryGetValue(Setting, out var value)
        && value.Equals("true", StringComparison.OrdinalIgnoreCase);

    private string? UnitIn(DocComment comment, ISymbol symbol) => symbol switch
    {
        IParameterSymbol => _finder.Find(comment.Parameter(symbol.Name)),

        // A method's summary is not read, since it speaks of the arguments as often as of the result.
        IMethodSymbol => _finder.Find(comment.Returns),
        IFieldSymbol when IsAboutConversion(comment.Summary) => null,
        _ => _finder.Find(comment.Value) ?? _finder.Find(comment.Returns) ?? _finder.Find(comment.Summary),
    };

    private DocComment CommentOn(SyntaxNode declaration)
    {
        var commented = declaration is VariableDeclaratorSyntax { Parent.Parent: { } field } ? field : declaration;
        return _comments.GetOrAdd(commented, node => new(node.GetLeadingTrivia().ToFullString()));
    }
}
