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
        Append([LoadText(title), Create(OpCodes.Newobj, runtime.Method("Contract", ".ctor"))]);
    }

    /// <summary>Adds the class in which all of an assembly's holders are nested.</summary>
    public static TypeDefinition AddContainer(RuntimeMembers runtime)
    {
        var container = new TypeDefinition("", Declaration.WovenContainer, StaticClass, runtime.Module.TypeSystem.Object);
        container.CustomAttributes.Add(runtime.Attribute("System.Runtime.CompilerServices", "CompilerGeneratedAttribute"));
        runtime.Module.Types.Add(container);
        return container;
    }

    /// <summary>Adds a slot's rules.</summary>
    /// <returns>The code that loads its rule or check, and the call that applies that to a value and a state.</returns>
    public (List<Instruction> Load, Instruction Apply) Add(Slot slot)
    {
        var shape = slot.Plan.Shape;
        if (slot.Plan.Spec is not null)
        {
            var name = slot.IsOutput && shape.Kind == ShapeKind.Quantity ? "Attach" : "Check";
            var apply = Create(OpCodes.Call, _runtime.Method("Rule", name, firstParameter: shape.Name));
            return ([Create(OpCodes.Ldsfld, AddRule(slot))], apply);
        }

        if (shape is { Kind: ShapeKind.Nullable, Parts: [{ Kind: ShapeKind.Magnitude or ShapeKind.Quantity } single] })
        {
            var apply = Create(OpCodes.Call, _runtime.Method("Nullables", $"Check{single.Kind}"));
            return ([Create(OpCodes.Ldsfld, AddRule(slot, slot.Plan.Element.Spec!))], apply);
        }

        var build = BuildCheck(slot, slot.Plan);
        var invoke = Create(OpCodes.Callvirt, _runtime.InvokeOf(shape));

        // Where a container holds a type parameter or a private type, the method itself puts the check together.
        if (!CanName((TypeReference)shape.Handle))
        {
            return (build, invoke);
        }

        var check = AddField(_runtime.CheckOf(shape), build);
        return ([Create(OpCodes.Ldsfld, check)], invoke);
    }

    /// <summary>Adds the rule of a single value, and returns the field that holds it.</summary>
    public FieldReference AddRule(Slot slot) => AddRule(slot, slot.Plan.Spec!);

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

    private static Instruction LoadFlag(bool value) => Create(value ? OpCodes.Ldc_I4_1 : OpCodes.Ldc_I4_0);

    /// <summary>Code that leaves the check for a plan on the stack, or null for a part that is left alone.</summary>
    private List<Instruction> BuildCheck(Slot slot, Plan? plan)
    {
        if (plan is null)
        {
            return [Create(OpCodes.Ldnull)];
        }

        List<Instruction> arguments = plan.Spec is { } spec
            ? [Create(OpCodes.Ldsfld, AddRule(slot, spec))]
            : [.. plan.CheckedParts.SelectMany(part => BuildCheck(slot, part))];
        return [.. arguments, Create(OpCodes.Call, _runtime.Combinator(plan.Shape))];
    }

    private FieldDefinition AddRule(Slot slot, UnitSpec spec)
    {
        var (name, position) = (LoadText(slot.Name), Create(OpCodes.Ldc_I4, slot.Position));
        var (unit, context, strict) = (LoadText(spec.Text), LoadText(slot.Context), LoadFlag(slot.Strict));
        List<Instruction> call = slot switch
        {
            { IsProperty: true, IsOutput: true } => [name, unit, context, strict, CallContract("Getter")],
            { IsProperty: true } => [name, unit, context, strict, CallContract("Setter")],
            { IsOutput: true } => [name, position, unit, context, CallContract("Output")],
            _ => [name, position, unit, context, strict, LoadFlag(slot.Parameter.IsOptional), CallContract("Input")],
        };
        return AddField(_runtime.Rule, [Create(OpCodes.Dup), .. call]);
    }

    private Instruction CallContract(string method) => Create(OpCodes.Call, _runtime.Method("Contract", method));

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
