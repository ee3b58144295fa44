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

    /// <summary>Adds the fields for a check, and returns the call that applies it.</summary>
    /// <param name="check">The check.</param>
    /// <param name="arguments">The code for the value and the state.</param>
    public string Apply(ValueCheck check, string arguments)
    {
        var checker = Build(check.Checker);
        if (check.Checker is RuleDeclaration)
        {
            return CSharpText.Call(check.Apply, checker, arguments);
        }

        // Where a container holds a type parameter or a private type, the overload itself puts the check together.
        var kept = CanName(check.Plan.Shape) ? AddField($"{Runtime}Check<{QuantityTypes.Of(check.Plan)}>", checker) : checker;
        return CSharpText.Call(check.Apply, kept, arguments);
    }

    /// <summary>Adds a rule, and returns the field that holds it.</summary>
    public string AddRule(RuleDeclaration rule)
    {
        string[] arguments =
        [
            CSharpText.Literal(rule.Role.ToString()),
            CSharpText.Literal(rule.Name),
            rule.Position.ToString(CultureInfo.InvariantCulture),
            CSharpText.Literal(rule.Text),
            .. rule.Options.ToPairs().Select(CSharpText.Literal),
        ];
        return AddField($"{Runtime}Rule", CSharpText.Call(RuntimeMethods.AddRule, name, string.Join(", ", arguments)));
    }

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

    /// <summary>The code for what a node stands for.</summary>
    private string Build(CheckNode? node) => node switch
    {
        RuleDeclaration rule => AddRule(rule),
        Combination combination => Build(combination),
        _ => "null",
    };

    private string Build(Combination combination)
    {
        var types = string.Join(", ", combination.TypeArguments.Select(QuantityTypes.Of));
        var arguments = string.Join(", ", combination.Arguments.Select(Build));
        return $"{CSharpText.Name(combination.Method)}{(types.Length == 0 ? "" : $"<{types}>")}({arguments})";
    }

    /// <summary>Adds a field, and returns its full name.</summary>
    private string AddField(string type, string value)
    {
        var field = $"{name}Item{_count++}";
        _fields.Append($"    public static readonly {type} {field} = {value};\n");
        return $"{HolderName(file)}.{field}";
    }
}
