using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis;
using Units.Declarations;
using Units.Symbols;
using static Units.Generation.GeneratedFile;

namespace Units.Generation;

/// <summary>Writes the fields that hold one method's contract, as the weaver's holder does.</summary>
/// <param name="file">The name of the generated file, whose overloads share one class for their fields.</param>
/// <param name="name">The field that holds the contract. The names of the other fields start with it.</param>
/// <param name="title">What messages call the method.</param>
internal sealed class ContractWriter(string file, string name, string title)
{
    private const string HiddenFromEditors =
        "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    private readonly StringBuilder _fields = new();
    private int _count;

    /// <summary>The fields that were added so far, after that of the contract.</summary>
    public string Fields =>
        $"    private static readonly {Runtime}Contract {name} = new {Runtime}Contract({CSharpText.Literal(title)});\n{_fields}";

    /// <summary>The class for a file's fields. It is not local to the file: the compiler is slow to look those up.</summary>
    public static string Holder(string file, IEnumerable<string> fields) =>
        $"\n{HiddenFromEditors}\ninternal static class {HolderName(file)}\n{{\n{string.Join("\n", fields)}}}\n";

    /// <summary>Adds a slot's rules, and returns what to call with a value and a state in order to check by them.</summary>
    /// <param name="slot">What is declared.</param>
    /// <param name="parameter">The parameter, or null for the result.</param>
    public string AddCheck(Slot slot, IParameterSymbol? parameter)
    {
        var plan = slot.Plan;
        var type = parameter is null ? QuantityTypes.Of(plan) : QuantityTypes.Of(parameter, plan);
        if (parameter is not null && QuantityTypes.IsParamsSeries(parameter, plan))
        {
            var each = $"{Runtime}Checks.ForQuantity({AddRule(slot)})";
            return AddField($"Check<{type}>", $"{Runtime}Checks.ForArray<{type}, {QuantityTypes.Quantity}>({each})");
        }

        var isMadeNullable = parameter is not null && QuantityTypes.IsMadeNullable(parameter, plan);
        if (plan.Spec is not null && !isMadeNullable)
        {
            var method = slot.IsOutput && plan.Shape.Kind == ShapeKind.Number ? "Attach" : "Check";
            return $"{AddRule(slot)}.{method}";
        }

        var check = BuildCheck(slot, plan);
        if (isMadeNullable)
        {
            check = $"{Runtime}Checks.ForNullable({check})";
        }

        // Where a container holds a type parameter or a private type, the overload itself puts the check together.
        return CanName(plan.Shape) ? AddField($"Check<{type}>", check) : check;
    }

    /// <summary>Adds the rule of a single value, and returns the field that holds it.</summary>
    public string AddRule(Slot slot) => AddRule(slot, slot.Plan.Spec!);

    // Underscores are escaped first, so that A.B and A_B get different names.
    private static string HolderName(string file) => "__Units_" + file.Replace("_", "_0").Replace('.', '_');

    /// <summary>Whether code in the holder can name a type.</summary>
    private static bool CanName(TypeShape shape) => shape.Parts.All(CanName) && shape.Handle switch
    {
        ITypeParameterSymbol => false,
        INamedTypeSymbol { ContainingType: not null } nested => CanNameNested(nested),
        _ => true,
    };

    private static bool CanNameNested(INamedTypeSymbol nested)
    {
        var around = Nesting.TypesAround(nested).ToList();
        return around.TrueForAll(outer => outer.Arity == 0)
            && around.Append(nested).All(type => type.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal);
    }

    private string BuildCheck(Slot slot, Plan? plan)
    {
        if (plan is null)
        {
            return "null";
        }

        if (plan.Spec is { } spec)
        {
            var combinator = plan.Shape switch
            {
                { IsSeries: true } => "ForQuantityArray",
                { IsGrid: true } => "ForDataArray",
                _ => "ForQuantity",
            };
            return $"{Runtime}Checks.{combinator}({AddRule(slot, spec)})";
        }

        var types = QuantityTypes.PartsOf(plan);
        if (plan.Shape.CoversSeveralTypes)
        {
            types = types.Prepend(QuantityTypes.Of(plan).TrimEnd('?'));
        }

        var parts = string.Join(", ", plan.CheckedParts.Select(part => BuildCheck(slot, part)));
        return $"{Runtime}Checks.{plan.Shape.Combinator}<{string.Join(", ", types)}>({parts})";
    }

    private string AddRule(Slot slot, UnitSpec spec)
    {
        var arguments = string.Join(
            ", ",
            CSharpText.Literal(slot.Name),
            slot.Position.ToString(CultureInfo.InvariantCulture),
            CSharpText.Literal(spec.Text),
            CSharpText.Literal(slot.Context));

        // The last argument is isOptional. An omitted argument is null here, so a bare zero gets no special treatment.
        var rule = slot.IsOutput
            ? $"{name}.Output({arguments})"
            : $"{name}.Input({arguments}, {CSharpText.Literal(slot.Strict)}, false)";
        return AddField("Rule", rule);
    }

    /// <summary>Adds a field, and returns its full name.</summary>
    private string AddField(string type, string value)
    {
        var field = $"{name}Item{_count++}";
        _fields.Append($"    public static readonly {Runtime}{type} {field} = {value};\n");
        return $"{HolderName(file)}.{field}";
    }
}
