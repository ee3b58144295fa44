using Mono.Cecil;

namespace Units.Weaving;

/// <summary>A declared method of an interface, and the method that runs for it on a type.</summary>
/// <param name="Type">The type that lists the interface.</param>
/// <param name="Face">The interface, as the type lists it.</param>
/// <param name="Declared">The interface's method that has the declaration.</param>
/// <param name="Entry">The method that callers see: that one, or the one of a base interface that it re-abstracts.</param>
/// <param name="Implementation">The method that runs.</param>
internal sealed record Mapping(
    TypeDefinition Type, TypeReference Face, MethodDefinition Declared, MethodReference Entry, MethodDefinition Implementation)
{
    /// <summary>The method that was added to the type to hold the checks, or null.</summary>
    public MethodDefinition? Bridge { get; set; }

    public bool IsInherited => Implementation.DeclaringType != Type;

    public bool IsForeign => Implementation.Module != Type.Module;

    /// <summary>Whether the implementation has a type parameter where the interface has a quantity.</summary>
    public bool IsGenericInUnits =>
        Implementation.SignatureTypes().Zip(Declared.SignatureTypes(), HidesUnits).Contains(true);

    /// <summary>Whether it takes checks that cannot go into the implementation itself.</summary>
    public bool NeedsBridge =>
        (IsForeign || IsGenericInUnits) && Declared.SignatureTypes().Any(CecilSignatures.MentionsUnits);

    private static bool HidesUnits(TypeReference own, TypeReference declared) => (own, declared) switch
    {
        (GenericParameter, _) => CecilSignatures.MentionsUnits(declared),
        (GenericInstanceType ours, GenericInstanceType theirs) =>
            ours.GenericArguments.Zip(theirs.GenericArguments, HidesUnits).Contains(true),
        (TypeSpecification ours, TypeSpecification theirs) => HidesUnits(ours.ElementType, theirs.ElementType),
        _ => false,
    };
}
