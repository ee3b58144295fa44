using Mono.Cecil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>References to what woven code calls.</summary>
/// <remarks>They are taken from the target's own references, and never from the build host's.</remarks>
internal sealed class RuntimeMembers(ModuleDefinition module, ModuleDefinition expects)
{
    private readonly Dictionary<RuntimeMethod, MethodReference> _imported = [];

    public ModuleDefinition Module => module;

    public TypeReference CallState { get; } = module.ImportReference(expects.GetType(RuntimeMethods.CallStateType));

    public TypeReference Rule { get; } = module.ImportReference(expects.GetType(RuntimeMethods.RuleType));

    public TypeReference Magnitude { get; } = module.ImportReference(expects.GetType(RuntimeMethods.MagnitudeType));

    public MethodReference Method(RuntimeMethod wanted)
    {
        if (!_imported.TryGetValue(wanted, out var reference))
        {
            var definition = expects.GetType(wanted.Type).Methods.Single(method =>
                method.IsPublic && wanted.Matches(method.Name, method.Parameters.Select(parameter => parameter.ParameterType.Name)));
            reference = _imported[wanted] = module.ImportReference(definition);
        }

        return reference;
    }

    /// <summary>The method that builds a combination, with its type arguments.</summary>
    public MethodReference Method(Combination combination)
    {
        var method = Method(combination.Method);
        if (combination.TypeArguments.Count == 0)
        {
            return method;
        }

        var generic = new GenericInstanceMethod(method);
        foreach (var argument in combination.TypeArguments)
        {
            generic.GenericArguments.Add((TypeReference)argument.Shape.Handle);
        }

        return generic;
    }

    /// <summary>An attribute of the framework that takes no arguments.</summary>
    public CustomAttribute Attribute(string space, string name)
    {
        var type = new TypeReference(space, name, module, module.TypeSystem.CoreLibrary);
        return new(new MethodReference(".ctor", module.TypeSystem.Void, type) { HasThis = true });
    }

    /// <summary>The type of the delegate that a combination makes for a value.</summary>
    public GenericInstanceType DelegateOf(ValueCheck check)
    {
        var shape = check.Plan.Shape;
        var argument = shape.Kind == ShapeKind.Span ? shape.Parts[0] : shape;
        return new(module.ImportReference(expects.GetType(check.Apply.Type))) { GenericArguments = { (TypeReference)argument.Handle } };
    }

    /// <summary>The <c>Invoke</c> method of that delegate type.</summary>
    public MethodReference InvokeOf(ValueCheck check) => new TypeArguments(module, DelegateOf(check)).ReferenceTo(Method(check.Apply));
}
