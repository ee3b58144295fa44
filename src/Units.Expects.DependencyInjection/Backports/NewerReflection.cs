#if !NET
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using Units.Reflection;

namespace Units.Backports;

/// <summary>The members of reflection that .NET Standard lacks.</summary>
[SuppressMessage("Performance", "CA1822", Justification = "They have the shape of the real ones.")]
internal static class NewerReflection
{
    extension(Type type)
    {
        public bool IsCollectible => false;

        /// <summary>Only a function pointer has no name. Older runtimes show one as an IntPtr.</summary>
        public bool IsFunctionPointer => type.Name.Length == 0;

        public bool IsByRefLike => NamedAttributes.Has(type, "IsByRefLikeAttribute");

        public bool IsGenericTypeParameter => type.IsGenericParameter && type.DeclaringMethod is null;

        public bool IsSZArray => type.IsArray && type == type.GetElementType()!.MakeArrayType();
    }

    extension(Assembly assembly)
    {
        public bool IsCollectible => false;
    }

    extension(MethodInfo method)
    {
        public bool IsConstructedGenericMethod => method.IsGenericMethod && !method.IsGenericMethodDefinition;
    }

    extension(RuntimeHelpers)
    {
        public static object GetUninitializedObject(Type type) => FormatterServices.GetUninitializedObject(type);
    }

    public static Type CreateType(this TypeBuilder builder) => builder.CreateTypeInfo()!;
}

/// <summary>Compares objects by which they are, whatever their own equality says.</summary>
internal sealed class ReferenceEqualityComparer : IEqualityComparer<object>
{
    public static ReferenceEqualityComparer Instance { get; } = new();

    bool IEqualityComparer<object>.Equals(object x, object y) => ReferenceEquals(x, y);

    public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
}
#endif
