using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

/// <summary>The names of the core and of the user, with any prefix on any unit that has no offset, as release 1.0 had them.</summary>
internal sealed class CoreNames : INameTable
{
    private readonly NameResolver _names;
    private readonly Func<Definition, NamedUnit?> _evaluate;

    public CoreNames(SpellingIndex index, Func<Definition, NamedUnit?> evaluate)
    {
        _evaluate = evaluate;
        _names = new(index, ValueThen);
    }

    public ISpellingRules SpellingRules => PlainSpellings.Instance;

    public NamedUnit? Find(string name)
    {
        if (!NameResolver.MayNameUnit(name))
        {
            return null;
        }

        return FindPlain(name) ?? (NameResolver.WithoutDelta(name) is { } rest ? FindPlain(rest)?.FindDelta() : null);
    }

    public IReadOnlyList<string> Readings(string name) => [];

    /// <summary>The cycle was a spelling of the turn.</summary>
    private NamedUnit? ValueThen(Definition definition)
    {
        var isCycle = definition is { IsBuiltIn: true, Name: Kinds.Cycle };
        return _evaluate(isCycle ? BuiltInDefinitions.Core.Exact("turn")! : definition);
    }

    private NamedUnit? FindPlain(string name) =>
        _names.Defined(name) is { } definition ? ValueThen(definition) : _names.Split(name, takesPoints: false)?.Unit;
}
