namespace Units.Recorder.Library;

/// <summary>Each width of tuple has a check of its own. Every method returns its last element.</summary>
public static class WovenTuples
{
    [Expects("m", Returns = "m")]
    public static Quantity One(ValueTuple<Magnitude> tuple) => tuple.Item1;

    [Expects("_, m", Returns = "m")]
    public static Quantity Two((int, Magnitude) tuple) => tuple.Item2;

    [Expects("_, _, _, m", Returns = "m")]
    public static Quantity Four((int, int, int, Magnitude) tuple) => tuple.Item4;

    [Expects("_, _, _, _, m", Returns = "m")]
    public static Quantity Five((int, int, int, int, Magnitude) tuple) => tuple.Item5;

    [Expects("_, _, _, _, _, m", Returns = "m")]
    public static Quantity Six((int, int, int, int, int, Magnitude) tuple) => tuple.Item6;

    [Expects("_, _, _, _, _, _, m", Returns = "m")]
    public static Quantity Seven((int, int, int, int, int, int, Magnitude) tuple) => tuple.Item7;

    [Expects("_, _, _, _, _, _, _, m", Returns = "m")]
    public static Quantity Eight((int, int, int, int, int, int, int, Magnitude) tuple) => tuple.Item8;
}
