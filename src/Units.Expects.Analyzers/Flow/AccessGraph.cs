using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Units.Flow;

/// <summary>One thing that a block does with variables. It has one of a read, a write and a lambda.</summary>
internal readonly record struct VariableAccess(Variable? Read, SyntaxNode? Syntax, Write? Write, AccessGraph? Lambda);

/// <summary>A handler, which may be entered from any point of the block that it guards.</summary>
/// <param name="Block">Its first block.</param>
/// <param name="Changed">The variables that the guarded code writes, and whose values are therefore unknown in it.</param>
internal sealed record Handler(int Block, List<Variable> Changed);

/// <summary>A block of straight code.</summary>
internal sealed record AccessBlock(List<VariableAccess> Accesses, int[] Predecessors, int[] Successors)
{
    /// <summary>The handlers of the <c>try</c> blocks that start here.</summary>
    public List<Handler> Handlers { get; } = [];
}

/// <summary>Roslyn's control flow graph of one function, cut down to the order in which variables are read and written.</summary>
/// <remarks>
/// That graph takes expressions apart to show their branches. So the values are worked out on the code's own tree, where
/// a message can point to what was written, and the two are matched by their syntax.
/// </remarks>
internal sealed class AccessGraph
{
    private readonly Variables _variables;
    private readonly HashSet<SyntaxNode> _writesFound;

    private AccessGraph(ControlFlowGraph graph, IMethodSymbol? function, Variables variables, HashSet<SyntaxNode> writesFound)
    {
        (Function, _variables, _writesFound) = (function, variables, writesFound);
        Blocks = [.. graph.Blocks.Select(block => Reduce(block, graph))];
        LocalFunctions = [.. graph.LocalFunctions.Select(local => Nested(graph.GetLocalFunctionControlFlowGraph(local), local))];
        AddHandlers(graph.Root);
    }

    /// <summary>The lambda or local function, or null for the member itself.</summary>
    public IMethodSymbol? Function { get; }

    /// <summary>The blocks in the order of the source. The first is the entry, and the last the exit.</summary>
    public List<AccessBlock> Blocks { get; }

    public List<AccessGraph> LocalFunctions { get; }

    public static AccessGraph OfBody(ControlFlowGraph graph, Variables variables)
    {
        HashSet<SyntaxNode> writesFound = [];
        var reduced = new AccessGraph(graph, function: null, variables, writesFound);

        // A write that the graph spells in some other way would leave a stale unit behind.
        foreach (var write in variables.Writes.Where(entry => !writesFound.Contains(entry.Key)).SelectMany(entry => entry.Value))
        {
            write.Variable.IsLost = true;
        }

        return reduced;
    }

    private static bool IsInFinally(ControlFlowRegion? region)
    {
        while (region is { Kind: not ControlFlowRegionKind.Finally })
        {
            region = region.EnclosingRegion;
        }

        return region is not null;
    }

    private AccessGraph Nested(ControlFlowGraph graph, IMethodSymbol function) => new(graph, function, _variables, _writesFound);

    private AccessBlock Reduce(BasicBlock block, ControlFlowGraph graph)
    {
        // Taking the last child first and reversing gives the order of evaluation, with no recursion to overflow.
        List<IOperation> operations = [];
        var pending = new Stack<IOperation>(block.BranchValue is { } condition ? block.Operations.Add(condition) : block.Operations);
        while (pending.Count > 0)
        {
            operations.Add(pending.Pop());
            foreach (var child in operations[^1].ChildOperations)
            {
                pending.Push(child);
            }
        }

        List<VariableAccess> accesses = [];
        for (var index = operations.Count - 1; index >= 0; index--)
        {
            AddAccesses(operations[index], block, graph, accesses);
        }

        BasicBlock?[] successors = [block.FallThroughSuccessor?.Destination, block.ConditionalSuccessor?.Destination];
        return new(
            accesses,
            [.. block.Predecessors.Select(branch => branch.Source.Ordinal)],
            [.. successors.OfType<BasicBlock>().Select(successor => successor.Ordinal)]);
    }

    private void AddAccesses(IOperation operation, BasicBlock block, ControlFlowGraph graph, List<VariableAccess> accesses)
    {
        if (Variables.SymbolOf(operation) is { } symbol)
        {
            if (_variables.Find(symbol) is { } variable)
            {
                accesses.Add(new(variable, operation.Syntax, null, null));
            }

            return;
        }

        if (operation is IFlowAnonymousFunctionOperation lambda)
        {
            accesses.Add(new(null, null, null, Nested(graph.GetAnonymousFunctionControlFlowGraph(lambda), lambda.Symbol)));
            return;
        }

        // A capture has the syntax of the expression that it keeps for later, but does not perform it again.
        if (operation is IFlowCaptureOperation or IFlowCaptureReferenceOperation
            || !_variables.Writes.TryGetValue(operation.Syntax, out var writes))
        {
            return;
        }

        _writesFound.Add(operation.Syntax);
        foreach (var write in writes)
        {
            // Branches do not pass through a finally block in the graph, so what it writes would be missed.
            write.Variable.IsLost |= !write.Variable.BelongsTo(Function) || IsInFinally(block.EnclosingRegion);
            accesses.Add(new(null, null, write, null));
        }
    }

    private void AddHandlers(ControlFlowRegion region)
    {
        foreach (var nested in region.NestedRegions)
        {
            AddHandlers(nested);
        }

        if (region.Kind is not (ControlFlowRegionKind.TryAndCatch or ControlFlowRegionKind.TryAndFinally))
        {
            return;
        }

        // Most finally blocks are those of foreach, which do nothing with variables.
        var guarded = region.NestedRegions[0];
        var handlers = region.NestedRegions.Skip(1)
            .Where(handler => handler.Kind != ControlFlowRegionKind.Finally || AccessesIn(handler).Any());
        foreach (var handler in handlers)
        {
            var changed = AccessesIn(guarded).Select(access => access.Write?.Variable).OfType<Variable>().Distinct();
            Blocks[guarded.FirstBlockOrdinal].Handlers.Add(new(handler.FirstBlockOrdinal, [.. changed]));
        }
    }

    private IEnumerable<VariableAccess> AccessesIn(ControlFlowRegion region) => Enumerable
        .Range(region.FirstBlockOrdinal, region.LastBlockOrdinal - region.FirstBlockOrdinal + 1)
        .SelectMany(ordinal => Blocks[ordinal].Accesses);
}
