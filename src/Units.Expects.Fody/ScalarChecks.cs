using Mono.Cecil;
using Mono.Cecil.Cil;
using Units.Declarations;
using static Mono.Cecil.Cil.Instruction;

namespace Units.Weaving;

/// <summary>Writes the checks of the arguments that are single values in fixed units, however many there are.</summary>
/// <remarks>
/// All are tried by their factors before any is checked in full. The common way through then has no call, so the JIT keeps
/// the values in registers.
/// </remarks>
internal sealed class ScalarChecks(MethodDefinition method, RuntimeMembers runtime, ContractHolder holder, VariableDefinition state)
{
    /// <summary>Writes the code that the page on architecture shows as C#.</summary>
    /// <param name="scalars">The arguments.</param>
    /// <param name="aroundFullChecks">Adds to the full checks whatever must come before and after them.</param>
    public List<Instruction> Write(List<Slot> scalars, Func<IEnumerable<Instruction>, List<Instruction>> aroundFullChecks)
    {
        if (scalars.Count == 0)
        {
            return [];
        }

        var arguments = scalars.ConvertAll(Prepare);
        var inFull = aroundFullChecks(arguments.SelectMany(Copy).Concat(arguments.SelectMany(Convert)));
        List<Instruction> replace = [.. arguments.SelectMany(ReplaceValue)];
        return
        [
            .. arguments.SelectMany(argument => TryConvert(argument, otherwise: inFull[0])),
            Create(OpCodes.Br, replace[0]),
            .. inFull,
            .. replace,
        ];
    }

    private Argument Prepare(Slot slot) => new(
        slot,
        method.Parameters[slot.Position],
        holder.AddRule(slot),
        method.AddLocal(runtime.Magnitude),
        method.AddLocal(runtime.Module.TypeSystem.Double));

    private List<Instruction> TryConvert(Argument argument, Instruction otherwise) =>
    [
        Create(OpCodes.Ldsfld, argument.Rule),
        .. LoadValue(argument),
        Create(OpCodes.Ldloca, argument.Number),
        CallRule(argument.Slot.QuickConversion),
        Create(OpCodes.Brfalse, otherwise),
    ];

    /// <summary>With every value copied to the stack before the first call, none has to be kept in a register across one.</summary>
    private List<Instruction> Copy(Argument argument) => [.. LoadValue(argument), Create(OpCodes.Stloc, argument.Copy)];

    private List<Instruction> Convert(Argument argument) =>
    [
        Create(OpCodes.Ldsfld, argument.Rule),
        Create(OpCodes.Ldloca, argument.Copy),
        Create(OpCodes.Ldloca, state),
        CallRule("Convert"),
        Create(OpCodes.Stloc, argument.Number),
    ];

    private IEnumerable<Instruction> LoadValue(Argument argument)
    {
        yield return Create(OpCodes.Ldarg, argument.Parameter);
        if (argument.IsQuantity)
        {
            yield return Create(OpCodes.Call, runtime.Method("Magnitude", "op_Implicit", firstParameter: "Quantity"));
        }
    }

    private List<Instruction> ReplaceValue(Argument argument) =>
    [
        Create(OpCodes.Ldsfld, argument.Rule),
        Create(OpCodes.Ldloc, argument.Number),
        CallRule(argument.IsQuantity ? "ToQuantity" : "ToMagnitude"),
        Create(OpCodes.Starg, argument.Parameter),
    ];

    // After a plain call the JIT forgets the rule's type, and keeps the body's test for an unchecked magnitude.
    private Instruction CallRule(string name) => Create(OpCodes.Callvirt, runtime.Method("Rule", name));

    /// <summary>A parameter, with the field that holds its rule and the locals for its copy and its converted number.</summary>
    private sealed record Argument(
        Slot Slot, ParameterDefinition Parameter, FieldReference Rule, VariableDefinition Copy, VariableDefinition Number)
    {
        public bool IsQuantity => Slot.Plan.Shape.Kind == ShapeKind.Quantity;
    }
}
