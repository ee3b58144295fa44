using System.Runtime.CompilerServices;

namespace Units.Tests.Behaviour;

public interface IDeclarations
{
    int Runs { get; }

    [Expects("m", "s", Returns = "m/s")]
    Quantity Speed(Magnitude distance, Magnitude time);

    [Expects("time: s", "distance: m")]
    (double Distance, double Time) Named(Magnitude distance, Magnitude time);

    [return: Expects("m")]
    Quantity OnParameter([Expects("m")] Magnitude length);

    [Expects("m", null, "s")]
    (double, string, double, int) Skipping(Magnitude length, string label, Magnitude time, int count);

    [Expects("m")]
    Quantity AsQuantity(Quantity length);

    [Expects("K")]
    double Kelvins(Magnitude temperature);

    [Expects("[length]/[time]")]
    Quantity AnySpeed(Quantity speed);

    [Expects("*")]
    Quantity Anything(Quantity value);

    [Expects("=A", "=A", Returns = "=A^2")]
    Quantity Area(Magnitude width, Magnitude height);

    [Expects("=A^2*B", "=A", "=B")]
    double Related(Magnitude inertia, Magnitude radius, Magnitude mass);

    [Expects("m", Returns = "s, m/s, _")]
    (Quantity Time, Quantity Speed, string Label) Fall(Magnitude height);

    [Expects("m", Strict = false)]
    double Lenient(Magnitude length);

    [Expects("", "%", "rad")]
    (double Plain, double Percent, double Angle) Ratios(Magnitude plain, Magnitude percent, Magnitude angle);

    [Expects("*", Returns = "m")]
    Quantity InMeters(Quantity value);

    [Expects("THz", Context = "spectroscopy")]
    double Terahertz(Magnitude light);

    [Expects("rpm", Context = "rotation")]
    double Revolutions(Magnitude shaft);

    [Expects("km")]
    double PassOn(Magnitude length, IDeclarations other);

    [Expects("smoot")]
    double Smoots(Magnitude length);

    [Expects("m", Returns = "m")]
    Quantity Fail(Magnitude length);
}

public sealed class Declared : IDeclarations
{
    public int Runs { get; private set; }

    public Quantity Speed(Magnitude distance, Magnitude time)
    {
        Runs++;
        return distance / time;
    }

    public (double Distance, double Time) Named(Magnitude distance, Magnitude time) => (distance, time);

    public Quantity OnParameter(Magnitude length) => length;

    public (double, string, double, int) Skipping(Magnitude length, string label, Magnitude time, int count) => (length, label, time, count);

    public Quantity AsQuantity(Quantity length) => length;

    public double Kelvins(Magnitude temperature) => temperature;

    public Quantity AnySpeed(Quantity speed) => speed;

    public Quantity Anything(Quantity value) => value;

    public Quantity Area(Magnitude width, Magnitude height) => width * height;

    public double Related(Magnitude inertia, Magnitude radius, Magnitude mass) => inertia;

    public (Quantity Time, Quantity Speed, string Label) Fall(Magnitude height) => (Math.Sqrt(2 * height / 10), Math.Sqrt(2 * 10 * height), "down");

    public double Lenient(Magnitude length) => length;

    public (double Plain, double Percent, double Angle) Ratios(Magnitude plain, Magnitude percent, Magnitude angle) => (plain, percent, angle);

    public Quantity InMeters(Quantity value) => value;

    public double Terahertz(Magnitude light) => light;

    public double Revolutions(Magnitude shaft) => shaft;

    public double PassOn(Magnitude length, IDeclarations other) => other.Lenient(length);

    public double Smoots(Magnitude length) => length;

    public Quantity Fail(Magnitude length)
    {
        if (length > 0)
        {
            throw new InvalidOperationException(Line());
        }

        return length;
    }

    private static string Line([CallerLineNumber] int line = 0) => line.ToString();
}
