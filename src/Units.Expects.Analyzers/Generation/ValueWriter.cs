using Units.Declarations;
using static Units.Generation.GeneratedFile;

namespace Units.Generation;

/// <summary>Writes the expressions that turn quantities into plain numbers and back, through any containers.</summary>
internal sealed class ValueWriter
{
    private const string Helpers = Runtime + "PlainNumbers.";

    /// <summary>Numbers the parameters of lambdas, so that nested ones do not clash.</summary>
    private int _variables;

    /// <summary>The plain value of a checked one.</summary>
    /// <param name="plan">What is declared, or null for a part that is left alone.</param>
    /// <param name="given">The value as the caller passed it.</param>
    /// <param name="value">The value after the check.</param>
    /// <param name="isOnlyRead">Whether the method may have the caller's own array.</param>
    public static string Strip(Plan? plan, string given, string value, bool isOnlyRead = false) => plan?.Shape.Kind switch
    {
        null => value,
        ShapeKind.Number when plan.Shape.Name == "Single" => $"(float){value}.Magnitude",
        ShapeKind.Number => $"{value}.Magnitude",
        ShapeKind.Array => $"{Helpers}ArrayOf({given}, {value}, {CSharpText.Literal(isOnlyRead)})",
        ShapeKind.Span => $"{Helpers}SpanOf({value})",
        ShapeKind.Nullable =>
            IfPresent(value, Strip(plan.Parts[0], $"{given}.Value", $"{value}.Value"), QuantityTypes.PlainOf(plan)),
        _ => Tuple(plan, (part, item) => Strip(part, given + item, value + item)),
    };

    /// <summary>A plain value as bare quantities.</summary>
    public string Lift(Plan? plan, string value)
    {
        var variable = $"__value{_variables++}";
        return plan?.Shape.Kind switch
        {
            null => value,
            ShapeKind.Number or ShapeKind.Array => $"({QuantityTypes.Of(plan)}){value}",
            ShapeKind.Nullable => IfPresent(value, Lift(plan.Parts[0], $"{value}.Value"), QuantityTypes.Of(plan)),
            ShapeKind.Tuple => Tuple(plan, (part, item) => Lift(part, value + item)),
            _ => LiftDeferred(plan, value, variable),
        };
    }

    private static string IfPresent(string nullable, string present, string type) =>
        $"({nullable}.HasValue ? {present} : default({type}))";

    /// <summary>A tuple expression. The function writes each element from its plan and its ".ItemN".</summary>
    private static string Tuple(Plan plan, Func<Plan?, string, string> writeElement)
    {
        var elements = string.Join(", ", plan.Elements.Select((part, index) => writeElement(part, $".Item{index + 1}")));

        // C# has no syntax for a tuple of one.
        return plan.Shape.Width == 1 ? $"global::System.ValueTuple.Create({elements})" : $"({elements})";
    }

    private string LiftDeferred(Plan plan, string value, string variable)
    {
        var inner = plan.Parts[0]!;
        var types = $"{QuantityTypes.PlainOf(inner)}, {QuantityTypes.Of(inner)}";
        return $"{Helpers}From{plan.Shape.Kind}<{types}>({value}, static {variable} => {Lift(inner, variable)})";
    }
}
