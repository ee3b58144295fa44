using Units.Algebra;

namespace Units.Syntax;

/// <summary>Gives the parser the meaning of names: units, dimensions or the variables of a relation.</summary>
internal interface INameTable
{
    ISpellingRules SpellingRules { get; }

    /// <summary>The meaning of a name, or null. The words of a name of several words are joined by underscores.</summary>
    NamedUnit? Find(string name);

    /// <summary>The readings between which <see cref="Find"/> could not choose.</summary>
    IReadOnlyList<string> Readings(string name);
}
