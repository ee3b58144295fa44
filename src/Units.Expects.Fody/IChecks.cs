using Mono.Cecil.Cil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>Writes the instructions that apply a method's rules.</summary>
internal interface IChecks
{
    /// <summary>Code that replaces each argument by the checked one.</summary>
    List<Instruction> OnEntry(List<Slot> inputs);

    /// <summary>Code that replaces the result on the stack, and each out parameter, by the checked one.</summary>
    List<Instruction> OnExit(List<Slot> outputs);
}
