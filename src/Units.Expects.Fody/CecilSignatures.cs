using Mono.Cecil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>Describes a compiled method or property to the declaration reader.</summary>
internal static class CecilSignatures
{
    public static Signature Of(MethodDefinition method)
    {
        var hasReceiver = ExtensionBlocks.HasReceiver(method);
        var parameters = method.Parameters
            .Where(parameter => !IsClosure(parameter))
            .Select(parameter => Describe(parameter, isReceiver: hasReceiver && parameter.Index == 0));
        var title = MethodTitle.Of(WrittenIn(method).Name, method.Name);
        return new(title, [.. parameters], Describe(method.MethodReturnType), AnnotationOf(method));
    }

    public static Signature Of(PropertyDefinition property)
    {
        var passing = property.PropertyType.IsByRef() ? Passing.Ref : Passing.Value;
        var shape = ShapeOf(property.PropertyType.WithoutRef());
        var value = new Parameter(property.Name, shape, passing, AnnotationOf(property));
        var isExtension = ExtensionBlocks.IsSkeleton(property.DeclaringType);
        var owner = isExtension ? property.DeclaringType.DeclaringType : property.DeclaringType;
        return Signature.OfProperty(owner.Name, value, isIndexer: property.HasParameters);
    }

    public static bool IsAnnotated(PropertyDefinition? property) =>
        property is not null && FindExpects(property) is not null;

    public static bool MayHaveUnits(PropertyDefinition property) =>
        IsAnnotated(property) || MentionsUnits(property.PropertyType);

    public static bool IsAnnotated(MethodDefinition method) =>
        FindExpects(method) is not null
        || FindExpects(method.MethodReturnType) is not null
        || method.Parameters.Any(parameter => FindExpects(parameter) is not null);

    /// <summary>A quick test that spares most methods the search for inherited declarations.</summary>
    public static bool MayHaveUnits(MethodDefinition method)
    {
        if (IsAnnotated(method))
        {
            return true;
        }

        var canInherit = method.IsVirtual || method.HasOverrides;
        return canInherit && method.SignatureTypes().Any(MentionsUnits);
    }

    /// <summary>The type that the user wrote a method in. The compiler moves lambdas to classes of its own.</summary>
    private static TypeDefinition WrittenIn(MethodDefinition method)
    {
        var owner = method.DeclaringType;
        while (owner.IsNested && owner.Name.StartsWith("<>c", StringComparison.Ordinal))
        {
            owner = owner.DeclaringType;
        }

        return owner;
    }

    private static Parameter Describe(ParameterDefinition parameter, bool isReceiver)
    {
        var shape = ShapeOf(parameter.ParameterType.WithoutRef());
        return new(parameter.Name, shape, PassingOf(parameter), AnnotationOf(parameter))
        {
            IsOptional = parameter.IsOptional,
            IsReceiver = isReceiver,
        };
    }

    private static Parameter Describe(MethodReturnType result)
    {
        var passing = result.ReturnType.IsByRef() ? Passing.Ref : Passing.Value;
        return new(Name: "", ShapeOf(result.ReturnType.WithoutRef()), passing, AnnotationOf(result));
    }

    public static bool MentionsUnits(TypeReference type) => type switch
    {
        GenericInstanceType generic => generic.GenericArguments.Any(MentionsUnits),
        TypeSpecification specification => MentionsUnits(specification.ElementType),
        _ => type.Namespace == Annotation.Namespace,
    };

    private static TypeShape ShapeOf(TypeReference type) => type switch
    {
        ArrayType array => TypeShape.ArrayOf(ShapeOf(array.ElementType), array.Rank, type),
        GenericInstanceType generic =>
            TypeShape.Named(type.Namespace, type.Name, type, [.. generic.GenericArguments.Select(ShapeOf)]),
        _ => TypeShape.Named(type.Namespace, type.Name, type, []),
    };

    private static Passing PassingOf(ParameterDefinition parameter)
    {
        if (!parameter.ParameterType.IsByRef())
        {
            return Passing.Value;
        }

        // These mark "in" and "ref readonly".
        if (parameter.HasAttribute("IsReadOnlyAttribute") || parameter.HasAttribute("RequiresLocationAttribute"))
        {
            return Passing.In;
        }

        return parameter is { IsOut: true, IsIn: false } ? Passing.Out : Passing.Ref;
    }

    /// <summary>Whether the compiler appended it to a local function, for the variables that the function captures.</summary>
    private static bool IsClosure(ParameterDefinition parameter) =>
        parameter.ParameterType.IsByReference
        && parameter.ParameterType.Name.StartsWith("<>c__DisplayClass", StringComparison.Ordinal);

    private static CustomAttribute? FindExpects(ICustomAttributeProvider owner)
    {
        // Asked first because reading the collection would create it, on every method of the assembly.
        if (!owner.HasCustomAttributes)
        {
            return null;
        }

        return owner.CustomAttributes.FirstOrDefault(attribute =>
            attribute.AttributeType is { Name: Annotation.TypeName, Namespace: Annotation.Namespace });
    }

    private static Annotation? AnnotationOf(ICustomAttributeProvider owner)
    {
        if (FindExpects(owner) is not { } attribute)
        {
            return null;
        }

        var units = attribute.ConstructorArguments[0].Value as CustomAttributeArgument[];
        return Annotation.From(
            units?.Select(unit => unit.Value),
            name => attribute.Properties.FirstOrDefault(property => property.Name == name).Argument.Value);
    }
}
