namespace Units;

/// <summary>
/// A method read a magnitude that nothing has checked: it still carries its caller's unit, or comes from a required
/// property that was never set.
/// </summary>
public sealed class UncheckedArgumentError : UnitError
{
    private const string NeverSet =
        "A property was read that was never set, and is [Required] or has a limit that excludes zero. "
        + "Set it, or validate its object before you use that.";

    internal UncheckedArgumentError(Unit unit)
        : base(unit.IsNone ? NeverSet : NeverChecked(unit))
    {
    }

    private static string NeverChecked(Unit unit) =>
        $"A value in '{unit.Expression}' was read without being checked, so its number may be in the wrong unit. "
        + "Declare the parameter or property with [Expects], and either reference Units.Expects.Fody or resolve the "
        + "service from a container after AddUnitChecking(). After a hot reload, rebuild.";
}
