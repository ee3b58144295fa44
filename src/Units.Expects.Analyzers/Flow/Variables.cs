using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Units.Symbols;

namespace Units.Flow;

/// <summary>Finds the variables of a body that only ever hold one value.</summary>
/// <remarks>The order of statements is not followed, so a variable that is written twice has no known unit.</remarks>
internal sealed class Variables
{
    /// <summary>What is assigned to each local and parameter; null for a write whose value cannot be told.</summary>
    private readonly Dictionary<ISymbol, List<IOperation?>> _writes = new(SymbolEqualityComparer.Default);

    public Variables(IEnumerable<IOperation> blocks)
    {
        foreach (var operation in blocks.SelectMany(block => block.DescendantsAndSelf()))
        {
            Note(operation);
        }
    }

    public int WritesTo(ISymbol variable) => _writes.TryGetValue(variable, out var writes) ? writes.Count : 0;

    /// <summary>The only value that a local is given, or null. For a loop variable it is the collection.</summary>
    public IOperation? OnlyValueOf(ILocalSymbol local) =>
        _writes.TryGetValue(local, out var writes) && writes is [var only] ? only : null;

    private void Note(IOperation operation)
    {
        switch (operation)
        {
            case IVariableDeclaratorOperation declarator:
                NoteDeclaration(declarator);
                break;
            case IDeclarationPatternOperation { DeclaredSymbol: { } symbol }:
                AddWrite(symbol, value: null);
                break;
            case IRecursivePatternOperation { DeclaredSymbol: { } symbol }:
                AddWrite(symbol, value: null);
                break;
            case ILocalReferenceOperation reference:
                NoteUse(reference.Local, reference);
                break;
            case IParameterReferenceOperation reference:
                NoteUse(reference.Parameter, reference);
                break;
        }
    }

    private void NoteDeclaration(IVariableDeclaratorOperation declarator)
    {
        var value = declarator.GetVariableInitializer()?.Value ?? (declarator.Parent as IForEachLoopOperation)?.Collection;
        if (value is null)
        {
            return;
        }

        // A ref local changes whenever the variable behind it does.
        AddWrite(declarator.Symbol, declarator.Symbol.IsRef ? null : value);
    }

    private void NoteUse(ISymbol variable, IOperation use)
    {
        // An array has one unit for all its elements, so writing to one of them counts.
        var isElementWritten = use.Parent is IArrayElementReferenceOperation element && VariableUse.IsWritten(element);
        if (!isElementWritten && !VariableUse.IsWritten(use))
        {
            return;
        }

        var value = use.Parent is ISimpleAssignmentOperation { IsRef: false } assignment ? assignment.Value : null;
        AddWrite(variable, value);
    }

    private void AddWrite(ISymbol variable, IOperation? value)
    {
        if (!_writes.TryGetValue(variable, out var writes))
        {
            writes = [];
            _writes[variable] = writes;
        }

        writes.Add(value);
    }
}
