using Mono.Cecil;
using Mono.Cecil.Cil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>Small things that Cecil has no member for.</summary>
internal static class CecilExtensions
{
    /// <summary>Whether it is passed by reference. Cecil's own test misses one that has a modifier, as <c>in</c> may.</summary>
    public static bool IsByRef(this TypeReference type) =>
        type is IModifierType modifier ? modifier.ElementType.IsByRef() : type.IsByReference;

    /// <summary>The type without its reference and its modifiers.</summary>
    public static TypeReference WithoutRef(this TypeReference type) =>
        type is IModifierType or ByReferenceType ? ((TypeSpecification)type).ElementType.WithoutRef() : type;

    /// <summary>Whether it has an attribute. Only the name counts, since a compiler may embed a copy of its own.</summary>
    public static bool HasAttribute(this ICustomAttributeProvider owner, string name) =>
        owner.HasCustomAttributes && owner.CustomAttributes.Any(attribute => attribute.AttributeType.Name == name);

    public static bool IsCompilerGenerated(this MethodDefinition method) =>
        method.HasAttribute("CompilerGeneratedAttribute");

    public static bool IsWoven(this MethodDefinition method) =>
        method.CustomAttributes.Any(attribute => attribute.AttributeType.FullName == RuntimeMethods.WovenAttributeType);

    /// <summary>The types of its parameters, then that of its result.</summary>
    public static IEnumerable<TypeReference> SignatureTypes(this MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType);

    public static VariableDefinition AddLocal(this MethodDefinition method, TypeReference type)
    {
        var local = new VariableDefinition(type);
        method.Body.Variables.Add(local);
        return local;
    }

    /// <summary>The property that a method is an accessor of, or null.</summary>
    public static PropertyDefinition? Property(this MethodDefinition method) => method.IsSpecialName
        ? method.DeclaringType.Properties.FirstOrDefault(property => property.Accessors().Contains(method))
        : null;

    public static IEnumerable<MethodDefinition> Accessors(this PropertyDefinition property) =>
        new[] { property.GetMethod, property.SetMethod }.OfType<MethodDefinition>();
}
