using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Units.Reasoning;
using Units.Symbols;

namespace Units.Flow;

/// <summary>Infers the unit of an undeclared field or property from all that its own type stores in it.</summary>
internal sealed class StoredMembers(ProjectUnits project, Bodies bodies)
{
    private readonly ConcurrentDictionary<ISymbol, List<(IOperation Value, Body Body)>> _stores = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<(List<(IOperation, Body)> Stores, int Depth), Inferred?> _values = new();

    /// <summary>What a member holds, or null if that is unknown or code elsewhere could change it.</summary>
    public Inferred? ValueOf(ISymbol member, int depth)
    {
        if (depth >= Bodies.MostDepth || StoresOf(member) is not { } stores)
        {
            return null;
        }

        return stores.Count == 0 ? null : _values.GetOrAdd((stores, depth), _ => stores
            .Select(store => new UnitFlow(project, store.Body, arguments: null, depth + 1).CommonTo([store.Value]))
            .Aggregate(Choices.Common));
    }

    /// <summary>What a member's own type stores in it, or null if code elsewhere could change it.</summary>
    public List<(IOperation Value, Body Body)>? StoresOf(ISymbol member) =>
        IsSetOnlyInItsType(member) ? _stores.GetOrAdd(member.OriginalDefinition, FindStores) : null;

    private static bool IsFixed(ISymbol member) => member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null };

    private static bool IsSetOnlyInItsType(ISymbol member)
    {
        if (member.DeclaringSyntaxReferences.IsEmpty || member.IsVirtual || member.IsAbstract || member.IsOverride)
        {
            return false;
        }

        // The elements of a collection can be changed whoever holds it, unless it is a series.
        var type = UnitAttributes.TypeOf(member)!;
        if (type.IsReferenceType && !RoslynSignatures.IsOurs(type, type.Name))
        {
            return false;
        }

        // Searching a whole type is worth it only for a Magnitude, which is otherwise reported as unknown.
        var setter = (member as IPropertySymbol)?.SetMethod ?? member;
        return IsFixed(member) || (Carriers.IsMagnitude(type) && setter.DeclaredAccessibility == Accessibility.Private);
    }

    private static ExpressionSyntax? InitializerOf(ISymbol member) => member.DeclaringSyntaxReferences[0].GetSyntax() switch
    {
        VariableDeclaratorSyntax field => field.Initializer?.Value,
        PropertyDeclarationSyntax property => property.Initializer?.Value,
        _ => null,
    };

    /// <summary>The places where a name may be written to, within the code that has the right to.</summary>
    private static IEnumerable<ExpressionSyntax> TargetsNamedAfter(ISymbol member)
    {
        var parts = member.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax());
        var code = IsFixed(member)
            ? parts.SelectMany(part => part.ChildNodes()).Where(node => node is ConstructorDeclarationSyntax || HasInit(node))
            : parts;
        return code.SelectMany(node => node.DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == member.Name)
            .Select(name => name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (ExpressionSyntax)name)
            .Where(VariableUse.MayBeWritten);
    }

    private static bool HasInit(SyntaxNode member) =>
        member is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
        && accessors.Any(accessor => accessor.Keyword.ValueText == "init");

    /// <summary>Each value that is stored in a member. There are none if any cannot be told.</summary>
    private List<(IOperation Value, Body Body)> FindStores(ISymbol member)
    {
        List<(IOperation, Body)> stores = [];
        if (InitializerOf(member) is { Parent: { } clause })
        {
            if (bodies.Find(clause) is not (ISymbolInitializerOperation initializer, var body))
            {
                return [];
            }

            stores.Add((initializer.Value, body));
        }

        foreach (var syntax in TargetsNamedAfter(member))
        {
            // A local or a parameter may have the member's name.
            if (bodies.Find(syntax) is not (IMemberReferenceOperation target, var body)
                || !SymbolEqualityComparer.Default.Equals(target.Member.OriginalDefinition, member)
                || !VariableUse.IsWritten(target))
            {
                continue;
            }

            if (Values.AssignedTo(target) is not { } value)
            {
                return [];
            }

            stores.Add((value, body));
        }

        return stores;
    }
}
