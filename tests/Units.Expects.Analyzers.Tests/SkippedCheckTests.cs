namespace Units.Tests;

/// <summary>Calls that would reach a body with no check, and what the build says of them.</summary>
public class SkippedCheckTests
{
    private const string Declared = """[Expects("m")] public void Set(double depth) { }""";

    [Theory]
    [InlineData("public void Set(object any) { }", "{|UNIT026:gauge.Set(depth)|}")]
    [InlineData("public void Set<T>(T any) { }", "{|UNIT026:gauge.Set(depth)|}")]
    [InlineData("public void Set(IFormattable any) { }", "{|UNIT026:gauge.Set(depth)|}")]
    [InlineData("public void Set(params object[] any) { }", "{|UNIT026:gauge.Set(depth)|}")]
    [InlineData("public void Set(params ReadOnlySpan<object> any) { }", "{|UNIT026:gauge.Set(depth)|}")]
    [InlineData("public void Set(object depth, int times = 1) { }", "{|UNIT026:gauge.Set(depth: depth)|}")]
    [InlineData("public void Set(object any) { }", """gauge.Set((object)depth); gauge.Set("text"); gauge.Set(3)""")]
    [InlineData("public void Set<T>(T any) { }", "gauge.Set<Quantity>(depth)")]
    [InlineData("public void Set(params object[] any) { }", "gauge.Set(depth, depth)")]
    [InlineData("public void Set(object any, string label) { }", """gauge.Set(depth, "deep"); gauge.Set(depth)""")]
    public Task A_sibling_that_would_take_the_quantity_from_an_extension_is_an_error(string sibling, string call) =>
        new Snippet($"public class Gauge {{ {Declared} {sibling} }} {User(call)}").RunAsync();

    [Fact]
    public Task A_sibling_that_would_take_a_grid_is_an_error() => new Snippet("""
        public class Chart
        {
            [Expects("m")] public void Draw(double[,] depths) { }
            public void Draw(object any) { }
        }
        public class User
        {
            void Work(Chart chart, DataArray grid, QuantityArray series) { {|UNIT026:chart.Draw(grid)|}; chart.Draw(series); }
        }
        """).RunAsync();

    [Fact]
    public Task A_sibling_in_a_base_class_of_a_library_is_found() =>
        new Snippet(User("{|UNIT026:gauge.Set(depth)|}"))
            .WithLibrary($"public class Tool {{ public void Set(object any) {{ }} }} public class Gauge : Tool {{ {Declared} }}")
            .RunAsync();

    [Fact]
    public Task In_a_partial_type_only_an_optional_number_still_loses_to_a_sibling() => new Snippet($$"""
        public partial class Gauge
        {
            {{Declared}}
            [Expects("m")] public void Reset(double depth = 0) { }
            public void Set(object any) { }
            public void Reset(object any) { }
        }
        {{User("gauge.Set(depth); gauge.Reset(); {|UNIT026:gauge.Reset(depth)|}")}}
        """).RunAsync();

    [Theory]
    [InlineData("""public class A : ControllerBase { [Expects("m")] public void {|UNIT027:Get|}(Magnitude depth) { } }""")]
    [InlineData("""public class A : Controller { [Expects("m")] public virtual void {|UNIT027:Get|}(Quantity depth) { } }""")]
    [InlineData("""public class AController { [HttpGet, Expects("m")] public void {|UNIT027:Get|}(Magnitude depth) { } }""")]
    [InlineData("""public class A : ControllerBase { [NonAction, Expects("m")] public void {|UNIT007:Get|}(Magnitude depth) { } }""")]
    [InlineData("""public class PidController { [Expects("m")] public virtual void Steer(Magnitude error) { } }""")]
    [InlineData("""
        public interface IWell { [Expects("m")] void Get(Magnitude depth); }
        public class A : ControllerBase, IWell { public void {|UNIT027:Get|}(Magnitude depth) { } }
        """)]
    [InlineData("""
        static class Routes { public static void Add(WebApplication app) => app.MapGroup("/a").MapGet("/", Handlers.Get); }
        static class Handlers
        {
            [Expects("m")] public static void {|UNIT027:Get|}(Magnitude depth) { }
            [Expects("m")] public static void {|UNIT007:Unmapped|}(Magnitude depth) { }
        }
        """)]
    public Task An_endpoint_with_neither_weaver_nor_web_package_draws_a_warning(string source) =>
        new Snippet(source, hasWeaver: false).OnTheWeb().RunAsync();

    [Fact]
    public Task A_woven_action_draws_none() =>
        new Snippet("""public class A : ControllerBase { [Expects("m")] public void Get(Quantity depth) { } }""").OnTheWeb().RunAsync();

    [Fact]
    public Task With_no_weaver_a_Magnitude_is_suggested_where_it_could_stand() => new Snippet(
        """
        public interface IWell { [Expects("m", "[time]", "s")] void Lower(Quantity {|UNIT028:depth|}, Quantity any, Magnitude time); }
        public class Well : IWell { public void Lower(Quantity depth, Quantity any, Magnitude time) { } }
        """,
        hasWeaver: false).RunAsync();

    [Fact]
    public Task A_declaration_on_a_re_abstraction_is_followed_in_the_implementation() => new Snippet("""
        public interface IPlain { double Sum(Magnitude {|UNIT013:road|}, Magnitude {|UNIT013:path|}); }
        public interface IMetric : IPlain { [Expects("km", "m")] abstract double IPlain.Sum(Magnitude road, Magnitude path); }
        public class Trip : IMetric { public double Sum(Magnitude road, Magnitude path) => {|UNIT014:road + path|}; }
        """).RunAsync();

    private static string User(string call) => $"class User {{ void Run(Gauge gauge, Quantity depth) {{ {call}; }} }}";
}
