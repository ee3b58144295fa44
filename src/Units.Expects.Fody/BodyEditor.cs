using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using Units.Declarations;
using static Mono.Cecil.Cil.Instruction;

namespace Units.Weaving;

/// <summary>Edits one body in place: arguments are checked before its first instruction, results at a single exit.</summary>
/// <remarks>
/// Closures, state machines and a constructor's base call all come after the entry, so they get converted values
/// without being touched.
/// </remarks>
internal sealed class BodyEditor(MethodDefinition method, RuntimeMembers runtime, ContractHolder holder)
{
    private readonly MethodBody _body = method.Body;

    public void Weave(CheckTree tree)
    {
        // A short branch could not reach across the added code, so all are long until the end.
        _body.SimplifyMacros();

        var checks = new MethodChecks(method, runtime, holder);
        var entry = AddEntry(checks, tree);
        var exit = AddExit(checks, tree);
        SourceLines.Extend(method, entry, exit);

        _body.OptimizeMacros();
        method.CustomAttributes.Add(new(runtime.Method(RuntimeMethods.NewWovenAttribute)));
    }

    /// <summary>Puts the checks of the arguments first, and returns their first instruction.</summary>
    private Instruction AddEntry(MethodChecks checks, CheckTree tree)
    {
        // Branches and try blocks keep pointing to the old first instruction, so a loop does not check twice.
        List<Instruction> code = [Create(OpCodes.Nop), .. checks.OnEntry(tree)];
        for (var i = 0; i < code.Count; i++)
        {
            _body.Instructions.Insert(i, code[i]);
        }

        return code[0];
    }

    /// <summary>Puts the checks of the results last, and returns their first instruction. Null if none are needed.</summary>
    private Instruction? AddExit(MethodChecks checks, CheckTree tree)
    {
        // A body that only throws has no ret.
        var returns = _body.Instructions.Where(instruction => instruction.OpCode == OpCodes.Ret).ToList();
        if (tree.Outputs.Count == 0 || returns.Count == 0)
        {
            return null;
        }

        List<Instruction> code = [.. checks.OnExit(tree), Create(OpCodes.Ret)];
        var exit = code[0];

        // Release builds branch straight to ret, so the jump takes over that instruction instead of preceding it.
        foreach (var instruction in returns)
        {
            instruction.OpCode = OpCodes.Br;
            instruction.Operand = exit;
        }

        // A tail call must be followed by ret, and none is now.
        foreach (var tail in _body.Instructions.Where(instruction => instruction.OpCode == OpCodes.Tail))
        {
            tail.OpCode = OpCodes.Nop;
        }

        // A block with no end runs to the end of the body, and would take in the new code.
        foreach (var handler in _body.ExceptionHandlers)
        {
            handler.TryEnd ??= exit;
            handler.HandlerEnd ??= exit;
        }

        code.ForEach(_body.Instructions.Add);
        return exit;
    }
}
