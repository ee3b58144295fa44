namespace Units;

/// <summary>Whether definitions may give another meaning to a name that their registry has already.</summary>
/// <remarks>A definition that only repeats a meaning is always accepted.</remarks>
public enum Redefinition
{
    /// <summary>Such a definition is a <see cref="DeclarationError"/>.</summary>
    Refuse,

    /// <summary>The name takes the new meaning in that registry. Other built-in units keep their sizes.</summary>
    Allow,
}
