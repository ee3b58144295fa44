using Units;

namespace PipeSurvey;

/// <summary>A pipe, in SI units whatever it was given in. JSON, <c>new</c> and <c>with</c> are all checked.</summary>
public sealed record Pipe(
    string Tag,
    [Expects("m")] Quantity Length,
    [Expects("m")] Magnitude Bore,
    [Expects("m^3/s")] Magnitude Flow)
{
    [Expects("m/s")]
    public Quantity Speed => Flow / (Math.PI * Bore * Bore / 4);
}
