using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Units.Weaving;

/// <summary>Recognises what the compiler makes of a record, which metadata does not mark as one.</summary>
internal static class Records
{
    // Only a record has an == that the compiler wrote.
    public static bool IsRecord(TypeDefinition type) =>
        type.Methods.Any(method => method.Name == "op_Equality" && method.IsCompilerGenerated());

    /// <summary>The primary constructor of a positional record, or null for any other type.</summary>
    public static MethodDefinition? PrimaryConstructorOf(TypeDefinition type)
    {
        if (!IsRecord(type))
        {
            return null;
        }

        // A positional record has a Deconstruct with the same types.
        var deconstructors = type.Methods.Where(method => method.Name == "Deconstruct").Select(TypesOf).ToList();
        var candidates = type.Methods
            .Where(method => method is { IsConstructor: true, HasBody: true } && deconstructors.Contains(TypesOf(method)))
            .ToList();

        // Its other constructors call the primary one. In a struct, that may itself call one for an initializer's new value.
        return candidates.Find(method => !CallsOwnConstructor(method)) ?? candidates.Find(StoresParameterInItsProperty);
    }

    /// <summary>Whether it is the constructor by which <c>with</c> copies a record's fields.</summary>
    public static bool IsCopyConstructor(MethodDefinition method) =>
        method is { IsConstructor: true, Parameters: [var only] }
        && method.IsCompilerGenerated()
        && only.ParameterType.GetElementType() == method.DeclaringType;

    /// <summary>
    /// Whether it is a record's own <c>Equals</c> or <c>GetHashCode</c>, which read fields and not properties.
    /// </summary>
    public static bool IsEquality(MethodDefinition method) =>
        method.Name is "Equals" or "GetHashCode" && method.IsCompilerGenerated();

    private static string TypesOf(MethodDefinition method) =>
        string.Join(",", method.Parameters.Select(parameter => parameter.ParameterType.WithoutRef().FullName));

    private static bool StoresParameterInItsProperty(MethodDefinition constructor) =>
        constructor.Body.Instructions.Any(instruction =>
            instruction.OpCode == OpCodes.Stfld
            && instruction.Operand is FieldReference field
            && constructor.Parameters.Any(parameter => field.Name == BackingField.NameFor(parameter.Name)));

    private static bool CallsOwnConstructor(MethodDefinition constructor) =>
        constructor.Body.Instructions.Any(instruction =>
            instruction.OpCode == OpCodes.Call
            && instruction.Operand is MethodReference { Name: ".ctor" } called
            && called.DeclaringType.GetElementType() == constructor.DeclaringType);
}
