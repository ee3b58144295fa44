namespace Units;

/// <summary>Defines a unit for the compiler and the program: <c>[assembly: DefineUnit("smoot = 67 * inch")]</c>.</summary>
/// <remarks>
/// It is added to <see cref="UnitRegistry.Default"/> before the assembly's code runs. Assemblies that reference this
/// one see it too.
/// </remarks>
/// <param name="definition">One or more lines, as for <see cref="UnitRegistry.Define(string)"/>.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class DefineUnitAttribute(string definition) : Attribute
{
    /// <summary>The text of the definition.</summary>
    public string Definition { get; } = definition;
}
