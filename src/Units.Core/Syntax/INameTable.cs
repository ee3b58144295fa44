using Units.Algebra;

namespace Units.Syntax;

/// <summary>Gives the parser the meaning of names: units, dimensions or the variables of a relation.</summary>
internal interface INameTable
{
    /// <summary>What qualifiers mean. With null, the text is read by the plain grammar, as release 1.0 read it.</summary>
    ITradeNotation? Notation { get; }

    /// <summary>The meaning of a name, or null. The words of a name of several words are joined by underscores.</summary>
    NamedUnit? Find(string name);

    /// <summary>The readings between which <see cref="Find"/> could not choose.</summary>
    IReadOnlyList<string> Readings(string name);
}
