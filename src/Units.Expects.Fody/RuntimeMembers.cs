using Mono.Cecil;
using Units.Declarations;

namespace Units.Weaving;

/// <summary>References to what woven code calls.</summary>
/// <remarks>They are taken from the target's own references, and never from the build host's.</remarks>
internal sealed class RuntimeMembers(ModuleDefinition module, ModuleDefinition expects)
{
    public const string WovenAttributeName = Namespace + "WovenAttribute";
    private const string Namespace = "Units.CompilerServices.";

    private readonly Dictionary<MethodDefinition, MethodReference> _imported = [];

    public ModuleDefinition Module => module;

    public TypeReference CallState { get; } = module.ImportReference(expects.GetType(Namespace + "CallState"));

    public TypeReference Rule { get; } = module.ImportReference(expects.GetType(Namespace + "Rule"));

    public TypeReference Magnitude { get; } = module.ImportReference(expects.GetType(Annotation.Namespace, "Magnitude"));

    /// <summary>A public method of a type in <c>Units.CompilerServices</c> or <c>Units</c>.</summary>
    /// <param name="type">The type's name.</param>
    /// <param name="name">The method's name.</param>
    /// <param name="firstParameter">Picks an overload by the name of its first parameter's type.</param>
    /// <param name="parameterCount">Picks an overload by its number of parameters.</param>
    public MethodReference Method(string type, string name, string? firstParameter = null, int? parameterCount = null)
    {
        var owner = expects.GetType(Namespace + type) ?? expects.GetType(Annotation.Namespace, type);
        var definition = owner.Methods.First(method =>
            method.IsPublic
            && method.Name == name
            && (firstParameter is null || firstParameter == method.Parameters[0].ParameterType.Name)
            && (parameterCount is null || parameterCount == method.Parameters.Count));
        if (!_imported.TryGetValue(definition, out var reference))
        {
            reference = module.ImportReference(definition);
            _imported[definition] = reference;
        }

        return reference;
    }

    /// <summary>The method of <c>Checks</c> that builds a type's check from its rule or the checks of its parts.</summary>
    public MethodReference Combinator(TypeShape shape)
    {
        int? tupleParts = shape.Kind == ShapeKind.Tuple ? shape.Parts.Count : null;
        var method = Method("Checks", shape.Combinator, parameterCount: tupleParts);
        if (shape.HoldsUnit)
        {
            return method;
        }

        var generic = new GenericInstanceMethod(method);
        foreach (var argument in shape.CombinatorArguments)
        {
            generic.GenericArguments.Add((TypeReference)argument);
        }

        return generic;
    }

    /// <summary>An attribute of the framework that takes no arguments.</summary>
    public CustomAttribute Attribute(string space, string name)
    {
        var type = new TypeReference(space, name, module, module.TypeSystem.CoreLibrary);
        return new(new MethodReference(".ctor", module.TypeSystem.Void, type) { HasThis = true });
    }

    /// <summary>The type of the delegate that checks a type.</summary>
    public GenericInstanceType CheckOf(TypeShape shape)
    {
        var open = module.ImportReference(expects.GetType(Namespace + DelegateOf(shape)));
        var argument = shape.Kind == ShapeKind.Span ? shape.Parts[0] : shape;
        return new(open) { GenericArguments = { (TypeReference)argument.Handle } };
    }

    /// <summary>The <c>Invoke</c> method of that delegate type.</summary>
    public MethodReference InvokeOf(TypeShape shape) =>
        new TypeArguments(module, CheckOf(shape)).ReferenceTo(Method(DelegateOf(shape), "Invoke"));

    private static string DelegateOf(TypeShape shape) => shape.Kind == ShapeKind.Span ? "SpanCheck`1" : "Check`1";
}
