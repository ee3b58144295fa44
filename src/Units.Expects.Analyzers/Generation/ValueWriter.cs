using Units.Declarations;
using static Units.Generation.GeneratedFile;

namespace Units.Generation;

/// <summary>Writes the expressions that turn quantities into plain numbers and back, through any containers.</summary>
/// <param name="gridArguments">The locals that hold the checked grids, whose labels a result may take.</param>
internal sealed class ValueWriter(IEnumerable<string> gridArguments)
{
    public const string GridHelpers = Runtime + "PlainGrids.";

    private const string Helpers = Runtime + "PlainNumbers.";
    private const string OtherHelpers = Runtime + "OtherNumbers.";

    /// <summary>Numbers the parameters of lambdas, so that nested ones do not clash.</summary>
    private int _variables;

    /// <summary>The numbers of checked quantities, for a <c>params</c> parameter.</summary>
    public static string ParamsOf(Plan plan, string value) =>
        HasFloats(plan) ? $"{OtherHelpers}FloatsOf({value})" : $"{Helpers}ArrayOf({value})";

    /// <summary>The plain value of a checked one.</summary>
    /// <param name="plan">What is declared, or null for a part that is left alone.</param>
    /// <param name="given">The value as the caller passed it.</param>
    /// <param name="value">The value after the check.</param>
    /// <param name="isOnlyRead">Whether the method may have the caller's own array.</param>
    public string Strip(Plan? plan, string given, string value, bool isOnlyRead = false) => plan?.Shape.Kind switch
    {
        null => value,
        ShapeKind.Number => StripNumber(plan.Shape.Number, given, value),
        ShapeKind.Array or ShapeKind.Span when HasFloats(plan) => $"({QuantityTypes.PlainOf(plan)}){OtherHelpers}FloatsOf({value})",
        ShapeKind.Array when plan.Shape.IsGrid => $"{GridHelpers}Strip({value}, {CSharpText.Literal(isOnlyRead)})",
        ShapeKind.Array => $"{Helpers}ArrayOf({given}, {value}, {CSharpText.Literal(isOnlyRead)})",
        ShapeKind.Span => $"{Helpers}SpanOf({value})",
        ShapeKind.Nullable =>
            IfPresent(value, Strip(plan.Parts[0], $"{given}.Value", $"{value}.Value"), QuantityTypes.PlainOf(plan)),
        ShapeKind.Tuple => Tuple(plan, (part, item) => Strip(part, given + item, value + item)),
        _ => StripEach(plan, value),
    };

    /// <summary>A plain value as bare quantities.</summary>
    public string Lift(Plan? plan, string value) => plan?.Shape.Kind switch
    {
        null => value,
        ShapeKind.Array when plan.Shape.IsGrid => $"{GridHelpers}Lift({string.Join(", ", gridArguments.Prepend(value))})",
        ShapeKind.Array when HasFloats(plan) => $"{OtherHelpers}SeriesOf({value})",
        ShapeKind.Number when plan.Shape.Number == NumberType.Decimal =>
            $"{QuantityTypes.Quantity}.FromDecimal({value}, global::Units.Unit.None)",
        ShapeKind.Number or ShapeKind.Array => $"({QuantityTypes.Of(plan)}){value}",
        ShapeKind.Nullable => IfPresent(value, Lift(plan.Parts[0], $"{value}.Value"), QuantityTypes.Of(plan)),
        ShapeKind.Tuple => Tuple(plan, (part, item) => Lift(part, value + item)),
        _ => LiftEach(plan, value),
    };

    private static bool HasFloats(Plan plan) => plan.Shape.NumberWithin == NumberType.Single;

    private static string StripNumber(NumberType type, string given, string value) => type switch
    {
        NumberType.Single => $"(float){value}.Magnitude",
        NumberType.Int32 => $"(int){value}.Magnitude",
        NumberType.Int64 => $"{OtherHelpers}Int64Of({given}, {value})",
        NumberType.Decimal => $"{OtherHelpers}DecimalOf({given}, {value})",
        _ => $"{value}.Magnitude",
    };

    private static string IfPresent(string nullable, string present, string type) =>
        $"({nullable}.HasValue ? {present} : default({type}))";

    /// <summary>A tuple expression. The function writes each element from its plan and its ".ItemN".</summary>
    private static string Tuple(Plan plan, Func<Plan?, string, string> writeElement)
    {
        var elements = string.Join(", ", plan.Elements.Select((part, index) => writeElement(part, $".Item{index + 1}")));

        // C# has no syntax for a tuple of one.
        return plan.Shape.Width == 1 ? $"global::System.ValueTuple.Create({elements})" : $"({elements})";
    }

    /// <summary>
    /// The helper that converts what a collection, a task or a sequence holds from one type to another.
    /// </summary>
    private static string HelperFor(Plan plan, string from, string to)
    {
        var key = plan.Shape.Kind == ShapeKind.Dictionary ? $"{QuantityTypes.PartsOf(plan).First()}, " : "";
        return $"{Helpers}{HelperName(plan.Shape.Kind)}<{key}{from}, {to}>";
    }

    private static string HelperName(ShapeKind container) => container switch
    {
        ShapeKind.List => "FromList",
        ShapeKind.ImmutableArray => "FromImmutableArray",
        ShapeKind.Dictionary => "FromDictionary",
        ShapeKind.Task => "FromTask",
        ShapeKind.ValueTask => "FromValueTask",
        ShapeKind.Enumerable => "FromEnumerable",
        ShapeKind.AsyncEnumerable => "FromAsyncEnumerable",
        _ => throw new ArgumentOutOfRangeException(nameof(container), container, "It has no elements to go through."),
    };

    private string StripEach(Plan plan, string value)
    {
        var (element, variable) = (plan.Element, NewVariable());
        var helper = HelperFor(plan, QuantityTypes.Of(element), QuantityTypes.PlainOf(element));

        // The caller's element is not at hand, so an array is taken to be theirs, and is copied.
        var stripped = Strip(element, given: variable, variable);

        // The helper gives a List for any interface, and without the cast that could pick a namesake of the method.
        return $"({QuantityTypes.PlainOf(plan)}){helper}({value}, {variable} => {stripped})";
    }

    private string LiftEach(Plan plan, string value)
    {
        var (element, variable) = (plan.Element, NewVariable());
        var helper = HelperFor(plan, QuantityTypes.PlainOf(element), QuantityTypes.Of(element));
        return $"({QuantityTypes.Of(plan)}){helper}({value}, {variable} => {Lift(element, variable)})";
    }

    private string NewVariable() => $"__value{_variables++}";
}
