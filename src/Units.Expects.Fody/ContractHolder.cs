using Mono.Cecil;
using Mono.Cecil.Cil;
using Units.Declarations;
using static Mono.Cecil.Cil.Instruction;

namespace Units.Weaving;

/// <summary>Writes a class that builds the contract of one method or property on first use.</summary>
/// <remarks>
/// The class keeps the rules in static readonly fields, which the JIT treats as constants. It is not nested in the
/// method's type: in a generic one, each use would cost a look-up.
/// </remarks>
internal sealed class ContractHolder
{
    private const TypeAttributes StaticClass =
        TypeAttributes.Abstract | TypeAttributes.Sealed | TypeAttributes.BeforeFieldInit;

    private const MethodAttributes StaticConstructor = MethodAttributes.Private | MethodAttributes.Static
        | MethodAttributes.HideBySig | MethodAttributes.SpecialName | MethodAttributes.RTSpecialName;

    private const FieldAttributes StaticReadOnly =
        FieldAttributes.Assembly | FieldAttributes.Static | FieldAttributes.InitOnly;

    private readonly RuntimeMembers _runtime;
    private readonly TypeDefinition _type;
    private readonly MethodBody _initializer;

    public ContractHolder(TypeDefinition container, RuntimeMembers runtime, string title)
    {
        _runtime = runtime;
        var name = $"Contract{container.NestedTypes.Count}";
        _type = new("", name, StaticClass | TypeAttributes.NestedAssembly, runtime.Module.TypeSystem.Object);
        container.NestedTypes.Add(_type);

        var initializer = new MethodDefinition(".cctor", StaticConstructor, runtime.Module.TypeSystem.Void);
        _type.Methods.Add(initializer);
        _initializer = initializer.Body;

        // The contract stays on the stack until Close. Each rule is added to a duplicate of it.
        Append([LoadText(title), Create(OpCodes.Newobj, runtime.Method(RuntimeMethods.NewContract))]);
    }

    /// <summary>Adds the class in which all of an assembly's holders are nested.</summary>
    public static TypeDefinition AddContainer(RuntimeMembers runtime)
    {
        var container = new TypeDefinition("", Declaration.WovenContainer, StaticClass, runtime.Module.TypeSystem.Object);
        container.CustomAttributes.Add(runtime.Attribute("System.Runtime.CompilerServices", "CompilerGeneratedAttribute"));
        runtime.Module.Types.Add(container);
        return container;
    }

    /// <summary>Adds the fields for a check.</summary>
    /// <returns>The code that loads its rule or delegate, and the call that applies that to a value and a state.</returns>
    public (List<Instruction> Load, Instruction Apply) Add(ValueCheck check)
    {
        var build = Build(check.Checker);
        if (check.Checker is RuleDeclaration)
        {
            return (build, Create(OpCodes.Call, _runtime.Method(check.Apply)));
        }

        var invoke = Create(OpCodes.Callvirt, _runtime.InvokeOf(check));

        // Where a container holds a type parameter or a private type, the method itself puts the check together.
        if (!CanName((TypeReference)check.Plan.Shape.Handle))
        {
            return (build, invoke);
        }

        return ([Create(OpCodes.Ldsfld, AddField(_runtime.DelegateOf(check), build))], invoke);
    }

    /// <summary>Adds a rule, and returns the field that holds it.</summary>
    public FieldReference AddRule(RuleDeclaration rule) => AddField(
        _runtime.Rule,
        [
            Create(OpCodes.Dup),
            LoadText(rule.Role.ToString()),
            LoadText(rule.Name),
            Create(OpCodes.Ldc_I4, rule.Position),
            LoadText(rule.Text),
            .. LoadTexts(rule.Options.ToPairs()),
            Create(OpCodes.Call, _runtime.Method(RuntimeMethods.AddRule)),
        ]);

    /// <summary>Ends the initializer, once all the rules are added.</summary>
    public void Close() => Append([Create(OpCodes.Pop), Create(OpCodes.Ret)]);

    /// <summary>Whether code in the holder can name a type.</summary>
    private static bool CanName(TypeReference type) => type switch
    {
        { ContainsGenericParameter: true } => false,
        GenericInstanceType generic => CanName(generic.ElementType) && generic.GenericArguments.All(CanName),
        TypeSpecification specification => CanName(specification.ElementType),
        { IsNested: false } => true,
        _ => type.Resolve() is { IsNestedPublic: true } or { IsNestedAssembly: true } && CanName(type.DeclaringType),
    };

    private static Instruction LoadText(string? text) => text is null ? Create(OpCodes.Ldnull) : Create(OpCodes.Ldstr, text);

    private IEnumerable<Instruction> LoadTexts(string[] texts)
    {
        yield return Create(OpCodes.Ldc_I4, texts.Length);
        yield return Create(OpCodes.Newarr, _runtime.Module.TypeSystem.String);
        for (var i = 0; i < texts.Length; i++)
        {
            yield return Create(OpCodes.Dup);
            yield return Create(OpCodes.Ldc_I4, i);
            yield return LoadText(texts[i]);
            yield return Create(OpCodes.Stelem_Ref);
        }
    }

    /// <summary>Code that leaves on the stack what a node stands for.</summary>
    private List<Instruction> Build(CheckNode? node) => node switch
    {
        RuleDeclaration rule => [Create(OpCodes.Ldsfld, AddRule(rule))],
        Combination parts => [.. parts.Arguments.SelectMany(Build), Create(OpCodes.Call, _runtime.Method(parts))],
        _ => [Create(OpCodes.Ldnull)],
    };

    /// <summary>Adds a field that the initializer sets to the result of some code.</summary>
    private FieldDefinition AddField(TypeReference type, List<Instruction> code)
    {
        var field = new FieldDefinition($"Item{_type.Fields.Count}", StaticReadOnly, type);
        _type.Fields.Add(field);
        Append([.. code, Create(OpCodes.Stsfld, field)]);
        return field;
    }

    private void Append(List<Instruction> code) => code.ForEach(_initializer.Instructions.Add);
}
