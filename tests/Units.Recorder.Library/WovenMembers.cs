using System.Collections.Immutable;

namespace Units.Recorder.Library;

// The library that release 1.0 built lacks these types, since it could not check them.

public sealed record Beam([Expects("m")] Quantity Span)
{
    [Expects("kg")]
    public Magnitude? Mass { get; init; }

    [Expects("m")]
    public Quantity? Sag { get; init; }
}

public static class WovenCollections
{
    [Expects("m", "m", "m", "m", Returns = "m")]
    public static Quantity Firsts(
        List<Quantity> list, ImmutableArray<Quantity> array, Dictionary<int, Measurement> named, Measurement last) =>
        list[0] + array[0] + named[0].Value + last.Value;
}

public sealed partial class Shaft
{
    [Expects("m", "m", "m")]
    public Shaft(List<double> list, ImmutableArray<double> array, Dictionary<int, double> named) =>
        Meters = list[0] + array[0] + named[0];

    public double Meters { get; }
}
