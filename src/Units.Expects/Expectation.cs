using System.Diagnostics.CodeAnalysis;
using Units.CompilerServices;
using Units.Declarations;

namespace Units;

/// <summary>One declared string, such as <c>"m &gt; 0"</c>, for code that has no method to put <c>[Expects]</c> on.</summary>
/// <remarks>It judges a value exactly as a parameter with that declaration does. It is safe to share between threads.</remarks>
/// <example>
/// <code>
/// var depth = Expectation.Parse("m &gt; 0 and &lt;= 500");
/// Console.WriteLine(depth.Apply(new Quantity(0.2, "km"))); // 200 meter
/// Console.WriteLine(depth.TryApply(new Quantity(2, "km"), out _, out _)); // False
/// </code>
/// </example>
public sealed class Expectation
{
    private const string Title = nameof(Expectation);

    private readonly string _text;

    private Expectation(string text, UnitRegistry registry)
    {
        var spec = new UnitSpec(Excerpt.Whole(text, site: default));
        var problems = new Problems(Title);
        spec.ValidateAlone(registry.Catalogue, problems);

        // The contract reports an unknown name, once it has added the assemblies' own units to the registry.
        if (problems.All.Find(problem => problem.Kind != ProblemKind.UnknownUnit) is { } fault)
        {
            throw new DeclarationError(fault.Message);
        }

        var contract = new Contract(Title, registry);
        _text = spec.Whole.Text;
        Rule = contract.Add(new RuleDeclaration(ValueRole.Argument, Name: null, Position: 0, _text, Options.None));
        contract.Resolve();
    }

    internal Rule Rule { get; }

    /// <summary>Reads a declared string with the default registry.</summary>
    /// <param name="text">A unit, a dimension or <c>"*"</c>, with any limits that are numbers.</param>
    /// <returns>The expectation.</returns>
    /// <exception cref="DeclarationError">The text cannot be read, or its limits leave no value.</exception>
    public static Expectation Parse(string text) => Parse(text, UnitRegistry.Default);

    /// <summary>Reads a declared string with a registry of your own.</summary>
    /// <param name="text">A unit, a dimension or <c>"*"</c>, with any limits that are numbers.</param>
    /// <param name="registry">The registry that reads its units.</param>
    /// <returns>The expectation.</returns>
    /// <exception cref="DeclarationError">The text cannot be read, or its limits leave no value.</exception>
    public static Expectation Parse(string text, UnitRegistry registry)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(registry);
        return new(text, registry);
    }

    /// <summary>Checks and converts a value.</summary>
    /// <param name="value">The value, in any unit.</param>
    /// <returns>The value in the declared unit. Where none is declared, it keeps its own.</returns>
    /// <exception cref="DimensionalityError">It is bare, or does not convert.</exception>
    /// <exception cref="RangeError">It breaks a limit.</exception>
    public Quantity Apply(Quantity value) => TryApply(value, out var result, out var error) ? result : throw error;

    /// <summary>Checks and converts a value, and gives the error in place of throwing it.</summary>
    /// <param name="value">The value, in any unit.</param>
    /// <param name="result">What <see cref="Apply"/> would return, or the default value.</param>
    /// <param name="error">What <see cref="Apply"/> would throw, or null.</param>
    /// <returns>Whether the value is accepted.</returns>
    public bool TryApply(Quantity value, out Quantity result, [NotNullWhen(false)] out UnitError? error)
    {
        var state = default(CallState);
        var converted = Rule.Check(value, ref state);
        error = state.Faults?.First.Error;
        result = error is null ? converted : default;
        return error is null;
    }

    /// <summary>Gives the declared string.</summary>
    /// <returns>The text that was read.</returns>
    public override string ToString() => _text;
}
