using System.Collections.Immutable;

namespace Units.Recorder.Library;

public sealed partial class Shaft
{
    [Expects("m", "m", "m")]
    public Shaft(List<double> list, ImmutableArray<double> array, Dictionary<int, double> named) =>
        Meters = list[0] + array[0] + named[0];

    public double Meters { get; }

    [Expects("K", Returns = "K")]
    public static double Warmed(double temperature) => temperature + 1;

    [Expects("m", "m", Returns = "m")]
    public static double[,] Sum(double[,] first, double[,] second) =>
        new[,] { { first[0, 0] + second[0, 0], first[0, 1] + second[0, 1] } };
}
