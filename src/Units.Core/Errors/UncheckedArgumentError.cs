namespace Units;

/// <summary>A method read a magnitude that still carries its caller's unit, because nothing checked the call.</summary>
public sealed class UncheckedArgumentError : UnitError
{
    internal UncheckedArgumentError(Unit unit)
        : base(
            $"A value in '{unit.Expression}' was read without being checked, so its number may be in the wrong unit. "
            + "Declare the parameter or property with [Expects], and either reference Units.Expects.Fody or resolve the "
            + "service from a container after AddUnitChecking(). After a hot reload, rebuild.")
    {
    }
}
