using Microsoft.CodeAnalysis.CSharp;

namespace Units.Tests;

public class DeclarationTests
{
    [Theory]
    [InlineData("""[Expects("{|UNIT001:metr|}")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("x: kg/{|UNIT001:metr|}^3")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("°C/{|UNIT001:metr|}")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects(@"m/{|UNIT001:secnd|}")] void F(Magnitude x) { }""")]
    [InlineData("""const string U = "metr"; [Expects({|UNIT001:U|})] void F(Magnitude x) { }""")]
    [InlineData("""void F([Expects("{|UNIT001:metr|}")] Magnitude x) { }""")]
    [InlineData("""[Expects(Returns = "s, {|UNIT001:metr|}")] (Quantity, Quantity) F() => default;""")]
    [InlineData("""[Expects("{a: m, b: {|UNIT001:metr|}}")] void F(Dataset x) { }""")]
    [InlineData("""[Expects("{|UNIT001:[lenght]|}")] void F(Quantity x) { }""")]
    [InlineData("""[Expects("{|UNIT001:metr|}")] public void F(double x) { }""")]
    [InlineData("""void G() { [Expects("{|UNIT001:metr|}")] void F(Magnitude x) { } }""")]
    [InlineData("""object G() => [Expects("{|UNIT001:metr|}")] (Magnitude x) => 1;""")]
    [InlineData("""[method: Expects("{|UNIT001:metr|}")] class Pipe(Magnitude length);""")]
    [InlineData("""record Pipe([Expects("{|UNIT001:metr|}")] Quantity Length);""")]
    [InlineData("""[Expects("{|UNIT002:J/kg K|}")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("{|UNIT002:m^|}")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("{|UNIT002:=2*A|}")] void F(Quantity x) { }""")]
    [InlineData("""[Expects("m", "{|UNIT003:s|}")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("{|UNIT003:y|}: m")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("m", "x: {|UNIT003:s|}")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("x: m", "{|UNIT003:s|}")] void F(Magnitude x, Magnitude y) { }""")]
    [InlineData("""[Expects(Returns = "{|UNIT003:m, s, kg|}")] (Quantity, Quantity) F() => default;""")]
    [InlineData("""[Expects("=A", Returns = "{|UNIT003:=B|}")] Quantity F(Quantity x) => default;""")]
    [InlineData("""[Expects("=A", Returns = "{|UNIT003:=delta B|}")] Quantity F(Quantity x) => default;""")]
    [InlineData("""[Expects("{|UNIT003:=delta A|}")] void F(Quantity x) { }""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] void F(HashSet<Quantity> x) { }""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] void F(Dictionary<Quantity, string> x) { }""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] void F(IAsyncEnumerable<Quantity> x) { }""")]
    [InlineData("""[Expects("m")] void F(List<Quantity> x) => F([{|UNIT010:new Quantity(1, "s")|}]);""")]
    [InlineData("""[Expects("m")] void F(Measurement x) => F({|UNIT010:new Measurement(1, 0.1, "s")|});""")]
    [InlineData("""[Expects("m")] void F(Magnitude x, Quantity {|UNIT004:y|}) { }""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] void F(string x) { }""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] void F(ref Quantity x) { }""")]
    [InlineData("""[Expects("{|UNIT005:[length]|}")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("{|UNIT005:*|}")] void F(double x) { }""")]
    [InlineData("""[Expects("m", Returns = "{|UNIT005:m|}")] double F(Magnitude x) => x;""")]
    [InlineData("""[Expects(Returns = "{|UNIT005:m|}")] void F() { }""")]
    [InlineData("""interface I { [Expects("m")] void F(Magnitude x); } class C : I { [Expects("km")] public void F(Magnitude {|UNIT006:x|}) { } }""")]
    [InlineData("""[Expects("m")] static extern void {|UNIT007:F|}(Magnitude x);""")]
    [InlineData("""delegate void {|UNIT007:F|}([Expects("m")] Magnitude x);""")]
    [InlineData("""class C { [Expects("m")] public {|UNIT008:C|}(double x) { } }""")]
    [InlineData("""[Expects("m", "m")] public {|UNIT008:Pump|}(double x, out double y) => y = x;""")]
    [InlineData("""[Expects("m")] public {|UNIT008:Pump|}(double x) { } public Pump(Quantity x) { }""")]
    [InlineData("""[Expects("m")] public Pump(double x) { } object G() => new Pump({|UNIT010:new Quantity(1, "s")|});""")]
    [InlineData("""void G() { [Expects("m")] void {|UNIT008:F|}(double x) { } }""")]
    [InlineData("""[Expects("m")] public void {|UNIT008:F|}(double x) { } public void F(Quantity x) { }""")]
    [InlineData("""[Expects("m")] public void {|UNIT008:F|}(double? x = 1) { }""")]
    [InlineData("""double F(Magnitude {|UNIT013:x|}) => x;""")]
    public Task A_fault_is_reported_on_its_own_span(string members) => Snippet.VerifyMembers(members);

    [Theory]
    [InlineData("""[Expects("m", null, "s")] void F(Magnitude x, string name, Quantity t, int count) { }""")]
    [InlineData("""[Expects("t: s", "x: m")] void F(Magnitude x, Magnitude t) { }""")]
    [InlineData("""[Expects("=A", "=A", Returns = "=A^2")] Quantity F(Magnitude x, Magnitude y) => x * y;""")]
    [InlineData("""interface I { [Expects("m")] void F(Magnitude x); } class C : I { [Expects("meter")] public void F(Magnitude y) { } }""")]
    [InlineData("""interface I { [Expects("m")] void F(Magnitude x); } class C : I { public void F(Magnitude y) { } }""")]
    [InlineData("""[Expects("m")] void F(Magnitude x, List<Quantity> log, Measurement[] seen) { }""")]
    [InlineData("""[Expects("=A", "=A", Returns = "=delta A")] Quantity F(Magnitude x, Magnitude y) => x - y;""")]
    public Task A_sound_declaration_is_left_in_peace(string members) => Snippet.VerifyMembers(members);

    [Fact]
    public Task The_message_names_the_method_the_parameter_and_the_remedy() =>
        new Snippet(Snippet.InClass("""[Expects("m")] void Head(Magnitude height, Quantity {|#0:flow|}) { }"""))
            .Saying("UNIT004", "Pump.Head: parameter 'flow' has no unit. Add one to [Expects], or use \"*\" to accept any.").RunAsync();

    [Fact]
    public Task Without_a_weaver_only_what_a_proxy_or_an_overload_reaches_is_allowed() => new Snippet(
        """
        public interface IPump { [Expects("m")] void Lift(Magnitude x); }

        public class Pump : IPump
        {
            [Expects("m")] public {|UNIT007:Pump|}(Magnitude x) { }
            [Expects("m")] public static void {|UNIT007:Static|}(Quantity x) { }
            [Expects("m")] public void {|UNIT007:Sealed|}(Magnitude x) { }
            [Expects("m")] public virtual void Virtual(Magnitude x) { [Expects("m")] void {|UNIT007:Local|}(Magnitude y) { } }
            [Expects("m")] public static void Plain(double x) { }
            public void Lift(Magnitude x) { }
        }
        """,
        hasWeaver: false).RunAsync();

    [Fact]
    public Task A_static_extension_is_not_offered_before_CSharp_14() =>
        new Snippet("""public static class Pump { [Expects("m")] public static void {|UNIT008:F|}(double x) { } }""") { Version = LanguageVersion.CSharp12 }.RunAsync();

    [Theory]
    [InlineData("""[Expects("kg/{|UNIT001:metr|}")] void F(Magnitude x) { }""", """[Expects("kg/meter")] void F(Magnitude x) { }""")]
    [InlineData("""[Expects("{|UNIT003:hieght|}: m")] void F(int n, Magnitude height) { }""", """[Expects("height: m")] void F(int n, Magnitude height) { }""")]
    [InlineData("""class C { [Expects("m")] void {|UNIT008:F|}(double x) { } }""", """partial class C { [Expects("m")] void F(double x) { } }""")]
    [InlineData("""record {|UNIT008:C|}([Expects("m")] double X);""", """partial record C([Expects("m")] double X);""")]
    public Task The_plain_remedy_is_offered_as_a_fix(string members, string expected) => Snippet.VerifyFix(Snippet.InClass(members), Snippet.InClass(expected));
}
