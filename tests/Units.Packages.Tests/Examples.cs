using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Units.Tests;

/// <summary>Turns the code that documentation shows into a program, and into what that must print.</summary>
internal static partial class Examples
{
    /// <summary>Joins blocks into one file, in which types must follow all the statements.</summary>
    public static string Program(IEnumerable<string> blocks)
    {
        var parts = blocks
            .Select(block => CSharpSyntaxTree.ParseText(block).GetCompilationUnitRoot())
            .SelectMany(root => root.ChildNodes());
        return string.Concat(parts.OrderBy(part => part is BaseTypeDeclarationSyntax).Select(part => part.ToFullString()));
    }

    /// <summary>Puts a block's statements in braces, so that it shares no variable with another block.</summary>
    public static string InOwnScope(string block)
    {
        var parts = CSharpSyntaxTree.ParseText(block).GetCompilationUnitRoot().Members
            .ToLookup(member => member is GlobalStatementSyntax, member => member.ToFullString());
        return $"{{\n{string.Concat(parts[true])}\n}}\n{string.Concat(parts[false])}\n";
    }

    /// <summary>The comment after each <c>Console.WriteLine</c>.</summary>
    public static IEnumerable<string> PromisedOutput(string block) =>
        Printed().Matches(block).Select(line => line.Groups[1].Value);

    [GeneratedRegex(@"Console\.WriteLine\(.*; +// (.*)")]
    private static partial Regex Printed();
}
