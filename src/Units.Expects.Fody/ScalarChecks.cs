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
    /// <param name="checks">The method's checks.</param>
    /// <param name="aroundFullChecks">Adds to the full checks whatever must come before and after them.</param>
    public List<Instruction> Write(CheckTree checks, Func<IEnumerable<Instruction>, List<Instruction>> aroundFullChecks)
    {
        if (checks.Scalars.Count == 0)
        {
            return [];
        }

        var arguments = checks.Scalars.Select(Prepare).ToList();
        var notes = checks.NamedScalars.SelectMany(position => Note(At(position, arguments)));
        var inFull = aroundFullChecks([.. arguments.SelectMany(Copy), .. notes, .. arguments.SelectMany(Convert)]);
        List<Instruction> replace = [.. arguments.SelectMany(ReplaceValue)];
        return
        [
            .. arguments.SelectMany(argument => TryConvert(argument, otherwise: inFull[0])),
            .. checks.Comparisons.SelectMany(comparison => Compare(comparison, arguments, otherwise: inFull[0])),
            Create(OpCodes.Br, replace[0]),
            .. inFull,
            .. replace,
        ];
    }

    private static Argument At(int position, List<Argument> arguments) =>
        arguments.Single(argument => argument.Check.Slot.Position == position);

    private Argument Prepare(ScalarCheck check) => new(
        check,
        method.Parameters[check.Slot.Position],
        holder.AddRule(check.Rule),
        method.AddLocal(runtime.Magnitude),
        method.AddLocal(runtime.Module.TypeSystem.Double));

    private List<Instruction> TryConvert(Argument argument, Instruction otherwise) =>
    [
        Create(OpCodes.Ldsfld, argument.Rule),
        .. LoadValue(argument),
        Create(OpCodes.Ldloca, argument.Number),
        CallRule(argument.Check.TryConvert),
        Create(OpCodes.Brfalse, otherwise),
    ];

    private List<Instruction> Compare(ScalarComparison comparison, List<Argument> arguments, Instruction otherwise) =>
    [
        Create(OpCodes.Ldsfld, At(comparison.Limited, arguments).Rule),
        Create(OpCodes.Ldloc, At(comparison.Greater, arguments).Number),
        Create(OpCodes.Ldloc, At(comparison.Lesser, arguments).Number),
        CallRule(comparison.Test),
        Create(OpCodes.Brfalse, otherwise),
    ];

    private List<Instruction> Note(Argument argument) =>
    [
        Create(OpCodes.Ldsfld, argument.Rule),
        Create(OpCodes.Ldloc, argument.Copy),
        Create(OpCodes.Ldloca, state),
        Create(OpCodes.Call, runtime.Method(RuntimeMethods.NoteMagnitude)),
        Create(OpCodes.Pop),
    ];

    /// <summary>With every value copied to the stack before the first call, none has to be kept in a register across one.</summary>
    private List<Instruction> Copy(Argument argument) => [.. LoadValue(argument), Create(OpCodes.Stloc, argument.Copy)];

    private List<Instruction> Convert(Argument argument) =>
    [
        Create(OpCodes.Ldsfld, argument.Rule),
        Create(OpCodes.Ldloca, argument.Copy),
        Create(OpCodes.Ldloca, state),
        CallRule(RuntimeMethods.Convert),
        Create(OpCodes.Stloc, argument.Number),
    ];

    private IEnumerable<Instruction> LoadValue(Argument argument)
    {
        yield return Create(OpCodes.Ldarg, argument.Parameter);
        if (argument.Check.IsQuantity)
        {
            yield return Create(OpCodes.Call, runtime.Method(RuntimeMethods.MagnitudeOfQuantity));
        }
    }

    private List<Instruction> ReplaceValue(Argument argument) =>
    [
        Create(OpCodes.Ldsfld, argument.Rule),
        Create(OpCodes.Ldloc, argument.Number),
        CallRule(argument.Check.Relabel),
        Create(OpCodes.Starg, argument.Parameter),
    ];

    // After a plain call the JIT forgets the rule's type, and keeps the body's test for an unchecked magnitude.
    private Instruction CallRule(RuntimeMethod called) => Create(OpCodes.Callvirt, runtime.Method(called));

    /// <summary>A parameter, with the field that holds its rule and the locals for its copy and its converted number.</summary>
    private sealed record Argument(
        ScalarCheck Check, ParameterDefinition Parameter, FieldReference Rule, VariableDefinition Copy, VariableDefinition Number);
}
