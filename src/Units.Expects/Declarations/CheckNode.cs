namespace Units.Declarations;

/// <summary>Something that is built once and checks values: a <see cref="RuleDeclaration"/> or a <see cref="Combination"/>.</summary>
internal abstract record CheckNode;

/// <summary>The check that a method of <c>Checks</c> builds from a rule, or from the checks of a container's parts.</summary>
/// <param name="Method">That method.</param>
/// <param name="TypeArguments">Its type arguments.</param>
/// <param name="Arguments">Its arguments. Null stands for an element of a tuple that is left alone.</param>
internal sealed record Combination(
    RuntimeMethod Method, IReadOnlyList<TypeArgument> TypeArguments, IReadOnlyList<CheckNode?> Arguments) : CheckNode;

/// <summary>A type as the method has it, with its plan if it is checked. An overload has quantities for its declared numbers.</summary>
internal sealed record TypeArgument(TypeShape Shape, Plan? Plan)
{
    /// <summary>Whether it is the collection itself, and not a part of it.</summary>
    public bool IsContainer { get; init; }
}

/// <summary>How one parameter or result is checked, with the state of the call.</summary>
/// <param name="Slot">What is declared.</param>
/// <param name="Plan">The plan of the value that is checked, which an overload may take in a container of its own.</param>
/// <param name="Checker">What checks it.</param>
/// <param name="Apply">The method that takes the checker, the value and the state, and returns the checked value.</param>
internal sealed record ValueCheck(Slot Slot, Plan Plan, CheckNode Checker, RuntimeMethod Apply);
