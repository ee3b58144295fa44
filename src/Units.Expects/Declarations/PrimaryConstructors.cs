namespace Units.Declarations;

/// <summary>The declarations of the records' primary constructors from which a property may take its own.</summary>
/// <param name="Own">That of the property's type, or null.</param>
/// <param name="Inherited">Those of the types whose properties it overrides, with the nearest first.</param>
internal sealed record PrimaryConstructors(Declaration? Own, IReadOnlyList<Declaration?> Inherited)
{
    public static PrimaryConstructors None { get; } = new(Own: null, Inherited: []);

    public bool AnyIsDeclared => Own is not null || Inherited.Any(constructor => constructor is not null);
}
