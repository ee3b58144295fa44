using Mono.Cecil;
using Mono.Cecil.Cil;
using Units.Declarations;
using static Mono.Cecil.Cil.Instruction;

namespace Units.Weaving;

/// <summary>Checks a few single values in fixed units, with no state. It is the quickest form.</summary>
internal sealed class SimpleChecks(MethodDefinition method, RuntimeMembers runtime, ContractHolder holder) : IChecks
{
    /// <summary>
    /// Writes <c>Scalars.Convert(ruleA, a, ruleB, b, out numberA, out numberB)</c>, and then
    /// <c>a = ruleA.ToMagnitude(numberA)</c> for each argument.
    /// </summary>
    public List<Instruction> OnEntry(List<Slot> inputs)
    {
        if (inputs.Count == 0)
        {
            return [];
        }

        // Convert takes a rule, a value and an out number for each argument.
        var convert = runtime.Method("Scalars", "Convert", parameterCount: 3 * inputs.Count);
        var arguments = inputs.ConvertAll(Prepare);
        return
        [
            .. arguments.SelectMany(LoadRuleAndValue),
            .. arguments.Select(argument => Create(OpCodes.Ldloca, argument.Number)),
            Create(OpCodes.Call, convert),
            .. arguments.SelectMany(ReplaceValue),
        ];
    }

    /// <summary>Writes <c>rule.Return(result)</c>. A simple method has no out parameters.</summary>
    public List<Instruction> OnExit(List<Slot> outputs)
    {
        var slot = outputs[0];
        var result = method.AddLocal((TypeReference)slot.Plan.Shape.Handle);
        return
        [
            Create(OpCodes.Stloc, result),
            Create(OpCodes.Ldsfld, holder.AddRule(slot)),
            Create(OpCodes.Ldloc, result),
            CallRule("Return"),
        ];
    }

    private Argument Prepare(Slot slot) => new(
        method.Parameters[slot.Position],
        slot.Plan.Shape.Kind == ShapeKind.Quantity,
        holder.AddRule(slot),
        method.AddLocal(runtime.Module.TypeSystem.Double));

    private IEnumerable<Instruction> LoadRuleAndValue(Argument argument)
    {
        yield return Create(OpCodes.Ldsfld, argument.Rule);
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

    /// <summary>A parameter, with the field that holds its rule and the local that takes its converted number.</summary>
    private sealed record Argument(
        ParameterDefinition Parameter, bool IsQuantity, FieldReference Rule, VariableDefinition Number);
}
