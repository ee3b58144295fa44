using Units.Reflection;

namespace Units.Proxies;

/// <summary>The wording of the errors for a service that cannot be checked.</summary>
internal static class Refusals
{
    /// <summary>The remedy that mends every obstacle to a proxy. It ends a sentence that lists others.</summary>
    public const string OrWeave = "or reference Units.Expects.Fody in its project.";

    /// <summary>The remedies for what a proxy cannot see.</summary>
    public const string ShareOrWeave = "add [assembly: InternalsVisibleTo(\"DynamicProxyGenAssembly2\")], " + OrWeave;

    public static DeclarationError For(Type service, IEnumerable<string> reasons) =>
        new($"{NameOf(service)}: {string.Join(" ", reasons.Distinct())}");

    public static DeclarationError ForCastle(Type service, Exception cause) =>
        new($"{NameOf(service)}: No proxy can be made for it ({cause.Message}). Change that, {OrWeave}", cause);

    public static DeclarationError ForCollection(Type collection, Type held) =>
        new($"{NameOf(collection)}: It holds an unchecked {NameOf(held)}, and no proxy can stand in for such a collection. "
            + "Register it as an IEnumerable, an IReadOnlyList or an IReadOnlyDictionary, "
            + $"fill it from the container or with UnitProxy.Wrap, {OrWeave}");

    public static DeclarationError ForCopy(Type record) =>
        new($"{NameOf(record)}: A copy made by 'with' would go unchecked, since no proxy can derive from this record. "
            + $"Make the record public and unsealed, and its declared members unsealed, {OrWeave}");

    private static string NameOf(Type type) => ReflectedSignatures.ShapeOf(type).Name;
}
