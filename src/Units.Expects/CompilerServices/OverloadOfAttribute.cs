using System.ComponentModel;

namespace Units.CompilerServices;

/// <summary>For the generator: leads the analyzers from an overload to the method that has the declaration.</summary>
/// <param name="type">The type that has the method.</param>
/// <param name="signature">What tells the method from others of its name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor, Inherited = false)]
public sealed class OverloadOfAttribute(Type type, string signature) : Attribute
{
    /// <summary>The type that has the method.</summary>
    public Type Type { get; } = type;

    /// <summary>What tells the method from others of its name.</summary>
    public string Signature { get; } = signature;
}
