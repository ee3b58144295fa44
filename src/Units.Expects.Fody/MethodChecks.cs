using Mono.Cecil;
using Mono.Cecil.Cil;
using Units.Declarations;
using static Mono.Cecil.Cil.Instruction;

namespace Units.Weaving;

/// <summary>Writes the instructions that apply a method's rules, with a state that collects faults and relations' units.</summary>
internal sealed class MethodChecks(MethodDefinition method, RuntimeMembers runtime, ContractHolder holder)
{
    private readonly VariableDefinition _state = method.AddLocal(runtime.CallState);

    /// <summary>Code that replaces each argument by the checked one.</summary>
    public List<Instruction> OnEntry(Declaration declaration)
    {
        var scalarChecks = new ScalarChecks(method, runtime, holder, _state);
        List<Slot> scalars = [.. declaration.Inputs.Where(slot => slot.IsScalar)];
        if (declaration.HasOnlyScalars)
        {
            return scalarChecks.Write(scalars, checks => [.. ClearState(), .. checks, .. ThrowIfFailed()]);
        }

        var others = declaration.Inputs.Where(slot => !slot.IsScalar).SelectMany(CheckArgument);
        return [.. ClearState(), .. scalarChecks.Write(scalars, checks => [.. checks]), .. others, .. ThrowIfFailed()];
    }

    /// <summary>Code that replaces the result on the stack, and each out parameter, by the checked one.</summary>
    public List<Instruction> OnExit(Declaration declaration) => declaration.HasOnlyScalars
        ? Return(declaration.Outputs.Single())
        : [.. declaration.Outputs.SelectMany(CheckOutput), .. ThrowIfFailed()];

    /// <summary>Code that replaces the value on top of the stack by the checked one, anywhere in a body.</summary>
    public List<Instruction> OnTopOfStack(Slot slot) => [.. ClearState(), .. CheckTopOfStack(slot), .. ThrowIfFailed()];

    private static TypeReference TypeOf(Slot slot) => (TypeReference)slot.Plan.Shape.Handle;

    private static List<Instruction> LoadThrough(ParameterDefinition parameter, Slot slot) =>
        [Create(OpCodes.Ldarg, parameter), Create(OpCodes.Ldobj, TypeOf(slot))];

    private List<Instruction> CheckArgument(Slot slot)
    {
        var parameter = method.Parameters[slot.Position];
        if (slot.Parameter.Passing == Passing.Value)
        {
            return [.. Check(slot, [Create(OpCodes.Ldarg, parameter)]), Create(OpCodes.Starg, parameter)];
        }

        // The variable behind 'in' is the caller's, so the parameter is pointed at a converted copy.
        var copy = method.AddLocal(TypeOf(slot));
        return
        [
            .. Check(slot, LoadThrough(parameter, slot)),
            Create(OpCodes.Stloc, copy),
            Create(OpCodes.Ldloca, copy),
            Create(OpCodes.Starg, parameter),
        ];
    }

    private List<Instruction> CheckOutput(Slot slot)
    {
        if (slot.Position == Signature.ResultPosition)
        {
            return CheckTopOfStack(slot);
        }

        var parameter = method.Parameters[slot.Position];
        return
        [
            Create(OpCodes.Ldarg, parameter),
            .. Check(slot, LoadThrough(parameter, slot)),
            Create(OpCodes.Stobj, TypeOf(slot)),
        ];
    }

    /// <summary>Writes <c>rule.Return(result)</c>, which needs no state.</summary>
    private List<Instruction> Return(Slot slot)
    {
        var result = method.AddLocal(TypeOf(slot));
        return
        [
            Create(OpCodes.Stloc, result),
            Create(OpCodes.Ldsfld, holder.AddRule(slot)),
            Create(OpCodes.Ldloc, result),
            Create(OpCodes.Callvirt, runtime.Method("Rule", "Return")),
        ];
    }

    private List<Instruction> CheckTopOfStack(Slot slot)
    {
        // The rule must go under the value.
        var value = method.AddLocal(TypeOf(slot));
        return [Create(OpCodes.Stloc, value), .. Check(slot, [Create(OpCodes.Ldloc, value)])];
    }

    /// <summary>Code that leaves the checked value on the stack.</summary>
    private List<Instruction> Check(Slot slot, List<Instruction> loadValue)
    {
        var (loadRule, apply) = holder.Add(slot);
        return [.. loadRule, .. loadValue, Create(OpCodes.Ldloca, _state), apply];
    }

    // The method may skip the zeroing of its locals.
    private List<Instruction> ClearState() => [Create(OpCodes.Ldloca, _state), Create(OpCodes.Initobj, runtime.CallState)];

    private List<Instruction> ThrowIfFailed() =>
        [Create(OpCodes.Ldloca, _state), Create(OpCodes.Call, runtime.Method("CallState", "ThrowIfFailed"))];
}
