namespace Units.Tests.Generation;

public partial class SiblingTests
{
    [Fact]
    public void A_quantity_goes_to_the_overload_and_not_to_a_sibling_that_takes_anything()
    {
        Assert.Equal("2000 m", Gauge.BesideObject(Q(2, "km")));
        Assert.Equal("2000 m", Gauge.BesideGeneric(Q(2, "km")));
        Assert.Equal("2000 m", Gauge.BesideParams(Q(2, "km")));
        Assert.Equal("2000 m", Gauge.BesideSpan(Q(2, "km")));
        Assert.Equal("2000 m", Gauge.BesideSeries(new QuantityArray([2], "km")));
        Assert.Equal("2000 m", new Gauge(Q(2, "km")).Text);
    }

    [Fact]
    public void Every_other_call_goes_where_it_would_with_no_overload()
    {
        Assert.Equal("3 m", Gauge.BesideObject(3));
        Assert.Equal("0 m", Gauge.BesideObject(default));
        Assert.Equal("object", Gauge.BesideObject("text"));
        Assert.Equal("generic", Gauge.BesideGeneric(3));
        Assert.Equal("params", Gauge.BesideParams(1, 2));
        Assert.Equal("3 m", Gauge.BesideSeries([3]));
        Assert.Equal(" m", Gauge.BesideSeries(null));
    }

    [Fact]
    public void A_series_that_the_body_hands_on_is_never_written_to()
    {
        double[] values = [1, 2];
        var series = new QuantityArray(values, "m");
        Action<QuantityArray>[] calls = [Spoil.AsInterface, Spoil.ThroughLinq, Spoil.ThroughSyncRoot, Spoil.Kept];

        Assert.All(calls, call =>
        {
            call(series);
            Assert.Equal([1, 2], values);
        });
    }

    private sealed partial class Gauge
    {
        [Expects("m")]
        public Gauge(double depth) => Text = $"{depth} m";

        public Gauge(object any) => Text = $"{any}";

        public string Text { get; }

        [Expects("m")]
        public static string BesideObject(double depth) => $"{depth} m";

        public static string BesideObject(object any) => "object";

        [Expects("m")]
        public static string BesideGeneric(double depth) => $"{depth} m";

        public static string BesideGeneric<T>(T any) => "generic";

        [Expects("m")]
        public static string BesideParams(double depth) => $"{depth} m";

        public static string BesideParams(params object[] any) => "params";

        [Expects("m")]
        public static string BesideSpan(double depth) => $"{depth} m";

        public static string BesideSpan(params ReadOnlySpan<object> any) => "span";

        [Expects("m")]
        public static string BesideSeries(double[]? depths) => $"{depths?[0]} m";

        public static string BesideSeries(object any) => "object";
    }

    private static partial class Spoil
    {
        [Expects("m")]
        public static void AsInterface(double[] depths) => Clear(depths);

        [Expects("m")]
        public static void ThroughLinq(double[] depths) => Clear(depths.AsEnumerable().DefaultIfEmpty());

        [Expects("m")]
        public static void ThroughSyncRoot(double[] depths) => Array.Clear((Array)depths.SyncRoot);

        [Expects("m")]
        public static void Kept(double[] depths)
        {
            IReadOnlyList<double> list = depths;
            Clear(list);
        }

        private static void Clear(IEnumerable<double> values) => Array.Clear(values as double[] ?? []);
    }
}
