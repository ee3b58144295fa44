namespace Units.Contracts;

/// <summary>The numbers from one to another, both included. NaN is in no range.</summary>
internal sealed class NumberRange(double least, double greatest)
{
    public static readonly NumberRange Zero = new(0, 0);

    public bool Contains(double number) => number >= least && number <= greatest;
}
