using Units;

[assembly: DefineUnit("smoot = 67 * inch")]

namespace Units.Tests.Library;

public interface IOdometer
{
    [Expects("distance: m", Returns = "m")]
    Quantity Read(Magnitude distance);
}

public interface IScale<in T>
{
    [Expects(null, "kg", Returns = "kg")]
    Quantity Weigh(T item, Magnitude mass);
}

public interface IDeep
{
    [Expects("m")]
    Quantity Depth { get; }
}

public abstract class Clock
{
    [Expects("s", Returns = "s")]
    public abstract Quantity Tick(Magnitude time);
}

public static class Bridges
{
    [Expects("smoot", Returns = "smoot")]
    public static double Twice(double length) => 2 * length;
}

public class FixedTank
{
    public Quantity Level { get; set; }

    public Quantity Raise(Quantity rise) => rise;
}

public class VirtualTank
{
    public virtual Quantity Level { get; set; }

    public virtual Quantity Raise(Quantity rise) => rise;
}

internal interface ICalibrated;

public class Trundle : IOdometer, ICalibrated
{
    public virtual Quantity Read(Magnitude distance) => distance.Value;
}
