using Microsoft.CodeAnalysis.CSharp;

namespace Units.Tests;

/// <summary>Generated code at the default language versions of .NET Standard 2.0 and of .NET 8.</summary>
public class OlderLanguageTests
{
    private const string Members = """
        [Expects("m")] public Pump(double head) { }
        [Expects("m", "s", Returns = "m/s")] public static double Speed(double distance, double time = 1) => distance / time;
        [Expects("m", Returns = "m")] public float? Maybe(float? length = null) => length;
        [Expects("m", Returns = "m")] public double[] Same(double[] lengths) => lengths;
        [Expects("m", Returns = "m")] public double First(params double[] lengths) => lengths[0];
        [Expects("m", Returns = "m")] public double[,] Map(double[,] heights) => heights;
        [Expects("m", Returns = "m")] public Task<double> Later(List<double> lengths) => Task.FromResult(lengths[0]);
        [Expects("m", Returns = "m")] public IEnumerable<double> Each(Dictionary<string, double> lengths) => lengths.Values;
        [Expects("m", "m")] public bool TryHalve(double length, out double half) { half = length / 2; return true; }
        [Expects("m", "s")] public void Move(in double distance, double time) { }
        [Expects("m", null)] public T Pick<T>(double length, T other) where T : class => other;

        static void Use(Quantity any, QuantityArray series)
        {
            var pump = new Pump(any);
            Quantity speed = Speed(pump.First(any, any));
            QuantityArray same = pump.Same(series);
            double plain = Speed(1);
        }
        """;

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.CSharp12)]
    public Task The_overloads_of_a_partial_type_compile(LanguageVersion version) =>
        new Snippet(Snippet.InClass(Members)) { Version = version }.RunAsync();

    [Fact]
    public Task An_instance_method_of_any_type_gets_an_overload() => new Snippet("""
        public class Pump
        {
            [Expects("m", Returns = "m")] public double Twice(double length) => 2 * length;
            Quantity Use(Quantity any) => this.Twice(any);
        }
        """) { Version = LanguageVersion.CSharp7_3 }.RunAsync();

    [Fact]
    public Task A_definition_says_which_version_it_needs() =>
        new Snippet("""[assembly: {|UNIT009:DefineUnit("smoot = 67 * inch")|}]""") { Version = LanguageVersion.CSharp7_3 }.RunAsync();
}
