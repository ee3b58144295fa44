namespace Units.Tests.Models;

public sealed record Pipe([Expects("m")] Magnitude Bore, [Expects("km")] Quantity Length);

public sealed class Tank
{
    [Expects("m")]
    public Quantity Level { get; set; }

    [Expects("L")]
    public Quantity? Volume { get; set; }

    public Quantity Other { get; set; }
}

public sealed record Samples(
    Quantity One, Quantity? Optional, Measurement Measured, QuantityArray Series, Dataset Table, Unit Unit, List<Quantity> Several);
