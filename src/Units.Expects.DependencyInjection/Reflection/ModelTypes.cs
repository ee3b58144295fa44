using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml.Serialization;

namespace Units.Reflection;

/// <summary>Finds the types that a model is made of.</summary>
internal static class ModelTypes
{
    /// <summary>A generic class can have properties of ever new types, so the search needs an end.</summary>
    private const int MostTypes = 1000;

    private static readonly ConcurrentDictionary<Type, bool> HasUnitsByType = new();

    /// <summary>Whether one of the library's types is anywhere within a model.</summary>
    public static bool HasUnits(Type model) =>
        HasUnitsByType.GetOrAdd(model, static model => Within(model).Any(ReflectedSignatures.MentionsUnits));

    /// <summary>A type, those of its elements and properties, those that it lists as derived, and so on.</summary>
    public static IEnumerable<Type> Within(Type model)
    {
        HashSet<Type> seen = [];
        for (var pending = new Queue<Type>([model]); pending.TryDequeue(out var type) && seen.Count < MostTypes;)
        {
            if (seen.Add(type))
            {
                yield return type;
                PartsOf(type).ToList().ForEach(pending.Enqueue);
            }
        }
    }

    /// <summary>The public properties of one of the application's own types.</summary>
    public static IEnumerable<PropertyInfo> PropertiesOf(Type type) => IsOfLibrary(type) ? [] : type.GetProperties();

    /// <summary>Whether a public constructor has a parameter of a property's name, by which binders and serializers fill it.</summary>
    public static bool ConstructorFills(PropertyInfo property, Type model) => model.GetConstructors()
        .SelectMany(constructor => constructor.GetParameters())
        .Any(parameter => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));

    private static bool IsOfLibrary(Type type) =>
        type.Namespace?.Split('.')[0] is "System" or "Microsoft"
        || type.Assembly == typeof(Quantity).Assembly
        || type.Assembly == typeof(Magnitude).Assembly;

    private static IEnumerable<Type> PartsOf(Type type)
    {
        if (type.HasElementType)
        {
            return [type.GetElementType()!];
        }

        var properties = PropertiesOf(type).Select(property => property.PropertyType);
        return type.GenericTypeArguments.Concat(properties).Concat(IsOfLibrary(type) ? [] : DerivedFrom(type));
    }

    private static IEnumerable<Type> DerivedFrom(Type type) => type.GetCustomAttributes(inherit: false)
        .Select(attribute => attribute switch
        {
            JsonDerivedTypeAttribute json => json.DerivedType,
            XmlIncludeAttribute xml => xml.Type,
            KnownTypeAttribute contract => contract.Type,
            _ => null,
        })
        .OfType<Type>();
}
