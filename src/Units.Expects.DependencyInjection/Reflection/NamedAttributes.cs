using System.Reflection;

namespace Units.Reflection;

/// <summary>Finds the compiler's attributes by name, since an assembly for an older target has its own copies of them.</summary>
internal static class NamedAttributes
{
    public static bool Has(MemberInfo member, string name) => Find(member, name) is not null;

    public static CustomAttributeData? Find(MemberInfo member, string name) =>
        member.GetCustomAttributesData().FirstOrDefault(attribute => attribute.AttributeType.Name == name);
}
