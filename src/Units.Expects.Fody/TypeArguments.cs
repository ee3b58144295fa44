using Mono.Cecil;

namespace Units.Weaving;

/// <summary>Restates the types in another type's members for a module, with their type parameters filled in.</summary>
/// <param name="module">The module that is to use them.</param>
/// <param name="owner">The other type with its arguments, as the module names it.</param>
/// <param name="method">The method whose type parameters stand for those of the member, if it has any.</param>
internal sealed class TypeArguments(ModuleDefinition module, TypeReference owner, MethodDefinition? method = null)
{
    public TypeReference FillIn(TypeReference type) => type switch
    {
        GenericParameter { Type: GenericParameterType.Method } parameter => method!.GenericParameters[parameter.Position],
        GenericParameter parameter => ((GenericInstanceType)owner).GenericArguments[parameter.Position],
        GenericInstanceType generic => FillIn(generic),
        ArrayType { IsVector: true } array => new ArrayType(FillIn(array.ElementType)),
        ArrayType grid => FillIn(grid),
        ByReferenceType reference => new ByReferenceType(FillIn(reference.ElementType)),
        PointerType pointer => new PointerType(FillIn(pointer.ElementType)),
        RequiredModifierType modified => new RequiredModifierType(FillIn(modified.ModifierType), FillIn(modified.ElementType)),
        OptionalModifierType modified => new OptionalModifierType(FillIn(modified.ModifierType), FillIn(modified.ElementType)),
        _ => module.ImportReference(type),
    };

    /// <summary>A reference to a method of the other type. Its signature stays open, as metadata wants it.</summary>
    public MethodReference ReferenceTo(MethodReference member)
    {
        var open = module.ImportReference(member);
        var reference = new MethodReference(open.Name, open.ReturnType, owner) { HasThis = open.HasThis };
        foreach (var parameter in open.Parameters)
        {
            reference.Parameters.Add(new(parameter.ParameterType));
        }

        foreach (var parameter in open.GenericParameters)
        {
            reference.GenericParameters.Add(new(parameter.Name, reference));
        }

        return reference;
    }

    private GenericInstanceType FillIn(GenericInstanceType generic)
    {
        var filled = new GenericInstanceType(module.ImportReference(generic.ElementType));
        foreach (var argument in generic.GenericArguments)
        {
            filled.GenericArguments.Add(FillIn(argument));
        }

        return filled;
    }

    private ArrayType FillIn(ArrayType grid)
    {
        var filled = new ArrayType(FillIn(grid.ElementType));
        filled.Dimensions.Clear();
        foreach (var dimension in grid.Dimensions)
        {
            filled.Dimensions.Add(dimension);
        }

        return filled;
    }
}
