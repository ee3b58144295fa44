namespace System.Runtime.CompilerServices;

/// <summary>Lets an emitted class construct an internal implementation, as the container can.</summary>
/// <remarks>The runtime knows this attribute by name, but does not define it.</remarks>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName { get; } = assemblyName;
}
