namespace Units.Recorder.Library;

public interface IOdometer
{
    [Expects("m", Returns = "m")]
    Quantity Read(Magnitude distance);
}

/// <summary>No proxy can derive from it, so a container accepts it as a class only by finding it woven.</summary>
public sealed class Odometer : IOdometer
{
    public Quantity Read(Magnitude distance) => distance;
}
