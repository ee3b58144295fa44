using System.Reflection;
using Castle.DynamicProxy;
using Units.Interception;
using Units.Reflection;

namespace Units.Proxies;

/// <summary>Generates a proxy of one of the three sorts, once a survey has found nothing in its way.</summary>
internal sealed class ProxyTypes(ProxyRequest request, Survey survey, UnitRegistry registry, ProxyScope scope)
{
    private const string BackgroundService = "Microsoft.Extensions.Hosting.BackgroundService";

    private readonly Type _implementation = request.Implementation;

    public Blueprint Generate()
    {
        using var entered = scope.Enter();
        if (request.Derives)
        {
            return AsTheObject();
        }

        return request.Service.IsInterface ? InFrontByInterface() : InFrontByClass();
    }

    private static Dictionary<MethodSlot, MethodFamily> BySlot(IEnumerable<MethodFamily> families) =>
        families.ToDictionary(family => MethodSlot.Of(family.Entry));

    /// <summary>Whether a method is an explicit or a default implementation, which no subclass can override.</summary>
    private static bool IsClosed(MethodFamily family) =>
        !family.IsWoven && (family.Implementation.IsPrivate || family.Implementation.DeclaringType!.IsInterface);

    private static bool IsToString(MethodInfo method) => method.GetBaseDefinition() == typeof(object).GetMethod(nameof(ToString));

    private static IEnumerable<MethodInfo> MethodsOf(IEnumerable<Type> faces) => faces.SelectMany(MethodSlot.Overridable);

    private static ProxyGenerationOptions OptionsFor(List<MethodFamily> families, List<MethodInfo> returningSelf) =>
        new(new MethodsHook(families.Select(family => family.Entry).Concat(returningSelf)));

    private static IInterceptor[] Interceptors(UnitInterceptor units, List<MethodInfo> returningSelf) =>
        returningSelf.Count == 0 ? [units] : [new SelfResults(), units];

    private Blueprint AsTheObject()
    {
        var faces = InterfacesWithClosedMethods(_implementation).ToLookup(face => face.Survey.IsProxiable);
        var closed = faces[true].SelectMany(face => face.Survey.Methods).Where(IsClosed).ToList();
        var opened = Opener.Emit(_implementation, closed, scope);

        var intercepted = survey.Interceptable.Select(family => (Method: family.Entry, Family: family))
            .Concat(closed.Select(family => (Method: Opener.MethodFor(family, opened), Family: family)))
            .ToList();
        var options = new ProxyGenerationOptions(new MethodsHook(intercepted.Select(found => found.Method)));
        var interceptor = new UnitInterceptor(intercepted.ToDictionary(found => MethodSlot.Of(found.Method), found => found.Family), registry)
        {
            UncheckedInterfaces = [.. faces[false].Select(face => face.Face)],
        };
        return new(scope.Builder.CreateClassProxyType(opened, [], options), request, [interceptor], scope);
    }

    private Blueprint InFrontByInterface()
    {
        var others = ForwardedInterfaces.Of(_implementation, registry).FindAll(other => !other.Face.IsAssignableFrom(request.Service));
        Type[] faces = [.. others.Select(other => other.Face)];
        var families = survey.Interceptable.Concat(others.SelectMany(other => other.Survey.Interceptable)).ToList();
        var returningSelf = ReturningSelf(MethodsOf(Survey.FacesOf(request.Service).Concat(faces)));
        var options = OptionsFor(families, returningSelf);
        options.BaseTypeForInterfaceProxy = BaseForInterfaceProxy();
        var proxy = scope.Builder.CreateInterfaceProxyTypeWithTargetInterface(request.Service, faces, options);

        // For a further interface Castle writes code that makes a default result, which is invalid for a reference.
        var unboxable = MethodsOf(faces).Where(method => !ReflectedSignatures.CanBeBoxed(method)).ToList();
        var owners = unboxable.Select(method => method.DeclaringType!).Distinct();
        var mended = unboxable.Count == 0 ? proxy : Forwarder.Emit(proxy, _implementation, unboxable, owners, scope);
        return new(mended, request, Interceptors(new(BySlot(families), registry), returningSelf), scope);
    }

    private Blueprint InFrontByClass()
    {
        var virtuals = MethodSlot.Overridable(request.Service).ToList();
        var families = survey.Interceptable.ToList();
        var returningSelf = ReturningSelf(virtuals);
        var proxy = scope.Builder.CreateClassProxyTypeWithTarget(request.Service, [], OptionsFor(families, returningSelf));

        // Castle passes on neither these nor the interfaces of a derived class, of which disposal is one.
        var missed = virtuals.Where(method => IsToString(method) || !ProxyUtil.IsAccessible(method));
        var faces = ForwardedInterfaces.Undeclared(_implementation, registry);
        var mended = Forwarder.Emit(proxy, _implementation, [.. missed, .. MethodsOf(faces)], faces, scope);
        var interceptor = new UnitInterceptor(BySlot(families), registry)
        {
            UncheckedInterfaces = [.. InterfacesWithClosedMethods(request.Service).Select(face => face.Face)],
        };
        return new(mended, request, Interceptors(interceptor, returningSelf), scope);
    }

    private List<MethodInfo> ReturningSelf(IEnumerable<MethodInfo> methods) =>
        [.. methods.Where(method => SelfResults.MayReturn(method, _implementation))];

    private IEnumerable<(Type Face, Survey Survey)> InterfacesWithClosedMethods(Type type) => type.GetInterfaces()
        .Select(face => (Face: face, Survey: new Survey([face], _implementation, registry)))
        .Where(found => found.Survey.Faults.Count > 0 || found.Survey.Methods.Exists(IsClosed));

    /// <summary>A class that prints as the object does. A host notices a crash only in a service of its own class.</summary>
    private Type BaseForInterfaceProxy()
    {
        var known = MethodSlot.TypeAndBases(_implementation).FirstOrDefault(level => level.FullName == BackgroundService);
        return scope.Bases.GetOrAdd(known ?? typeof(object), parent =>
        {
            var methods = MethodSlot.Overridable(parent).Where(method => method.DeclaringType != typeof(object) || IsToString(method));
            return Forwarder.Emit(parent, parent, [.. methods], faces: [], scope);
        });
    }
}
