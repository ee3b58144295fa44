using Units.Definitions;

namespace Units.Declarations;

/// <summary>A method's valid declaration. The weaver, the proxy, the generator and the analyzers all start from it.</summary>
internal sealed class Declaration(Signature signature, IReadOnlyList<Slot> slots)
{
    /// <summary>Why a declaration on a delegate or an extern method is refused.</summary>
    public const string NoBody =
        "a delegate or an extern method has no body to hold the checks. Declare the units on a method that has one.";

    /// <summary>The class that the weaver adds to an assembly for its contracts.</summary>
    /// <remarks>Assemblies that earlier releases wove are recognised by this name, so it cannot change.</remarks>
    public const string WovenContainer = "<Units>Contracts";

    /// <summary>How the name starts of a method that the weaver adds to check an inherited one. It cannot change either.</summary>
    public const string BridgeNameStart = "<Units>";

    public Signature Signature { get; } = signature;

    /// <summary>The slots, by position.</summary>
    public IReadOnlyList<Slot> Slots { get; } = slots;

    /// <summary>The arguments in the order of checking: a product waits for those that give its variables their units.</summary>
    public IEnumerable<Slot> Inputs =>
        Slots.Where(slot => !slot.IsOutput).OrderBy(slot => slot.Plan.Specs.Any(spec => spec.IsProduct));

    public IEnumerable<Slot> Outputs => Slots.Where(slot => slot.IsOutput);

    /// <summary>Whether the method takes plain numbers, so that a generated overload does the checking for it.</summary>
    public bool IsPlain => Slots.Any(slot => slot.Plan.IsPlain);

    /// <summary>
    /// Reads a method's own declaration or the one that it inherits. Returns null if there is none, or if there is a
    /// problem other than an unknown name, which a program may still define when it runs.
    /// </summary>
    /// <param name="method">The method.</param>
    /// <param name="ancestors">The methods that it implements or overrides.</param>
    /// <param name="catalogue">The known units.</param>
    /// <param name="problems">What is wrong.</param>
    public static Declaration? Read(
        Signature method, IEnumerable<Signature> ancestors, Catalogue catalogue, out List<Problem> problems)
    {
        problems = [];
        Declaration? first = null;
        var firstTitle = "";
        foreach (var source in ancestors.Prepend(method).Where(source => source.IsAnnotated))
        {
            var found = new Problems(source.Title);
            var declaration = DeclarationBinder.Bind(source, method, catalogue, found);
            var isInherited = !ReferenceEquals(source, method);
            problems.AddRange(found.All.Select(problem => problem with { IsInherited = isInherited }));
            if (found.AnyIsFatal)
            {
                return null;
            }

            if (first is null)
            {
                first = declaration;
                firstTitle = source.Title;
            }
            else if (Agreement.FirstDifference(first, declaration, catalogue) is { } position)
            {
                var message = $"{method.Title}: {method.Subject(position)} is {first.Describe(position)} in {firstTitle} "
                    + $"but {declaration.Describe(position)} in {source.Title}. "
                    + "Make them agree, or keep only the inherited declaration.";
                problems.Add(new(ProblemKind.Disagreement, message, Excerpt.Owner(position)));
                return null;
            }
        }

        return first is { Slots.Count: > 0 } ? first : null;
    }

    public Slot? At(int position) => Slots.FirstOrDefault(slot => slot.Position == position);

    public bool AgreesWith(Declaration other, Catalogue catalogue) =>
        Agreement.FirstDifference(this, other, catalogue) is null;

    private string Describe(int position) => At(position)?.Describe() ?? "undeclared";
}
