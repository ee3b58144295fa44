namespace Units;

/// <summary>States the unit of a plain number, so that the compiler can check the code that uses it.</summary>
/// <remarks>
/// It takes any numeric type, the vectors of <c>System.Numerics</c>, and arrays, spans and collections of them.
/// Implementations and overrides inherit it. It acts only when compiling: nothing is converted, generated or woven.
/// To convert what a caller passes, use <see cref="ExpectsAttribute"/>.
/// </remarks>
/// <example>
/// <code>
/// Console.WriteLine(Duration(90, 45)); // 120
///
/// // Without the 60, the compiler would warn that this is in hours.
/// [return: Unit("min")]
/// static double Duration([Unit("km")] double road, [Unit("km/h")] double speed) => road / speed * 60;
/// </code>
/// </example>
/// <param name="unit">The unit, such as <c>"kg/s"</c>. A pure number has <c>""</c>.</param>
[AttributeUsage(
    AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class UnitAttribute(string unit) : Attribute
{
    /// <summary>The unit, as it was written.</summary>
    public string Unit { get; } = unit;
}
