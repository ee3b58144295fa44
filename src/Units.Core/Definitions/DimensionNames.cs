using Units.Algebra;
using Units.Syntax;

namespace Units.Definitions;

/// <summary>The names of an expression such as <c>[length]/[time]</c>.</summary>
internal sealed class DimensionNames(SpellingIndex index, Func<Definition, NamedUnit?> evaluate) : INameTable
{
    public ISpellingRules SpellingRules => PlainSpellings.Instance;

    public NamedUnit? Find(string name) =>
        DimensionOf(name) is { } dimension ? new(name, name, UnitValue.OfDimension(dimension)) : null;

    public IReadOnlyList<string> Readings(string name) => [];

    private Powers? DimensionOf(string name)
    {
        if (name is "[]" or "[dimensionless]")
        {
            return Powers.One;
        }

        // The index holds units too, and they have no place here.
        if (!name.StartsWith("[", StringComparison.Ordinal))
        {
            return null;
        }

        var definition = index.Exact(name) ?? BuiltInDefinitions.Supplement.Exact(name);
        if (definition is not null)
        {
            return evaluate(definition)?.Value.Dimension;
        }

        // No line defines the dimension in dB/km, but it is printed and stored, and so must read back.
        return name == Dimensions.Level ? Dimensions.Steps : null;
    }
}
