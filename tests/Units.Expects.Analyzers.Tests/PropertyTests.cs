namespace Units.Tests;

public class PropertyTests
{
    [Theory]
    [InlineData("""[Expects("{|UNIT001:metr|}")] Quantity X { get; set; }""")]
    [InlineData("""record R([property: Expects("{|UNIT001:metr|}")] Quantity X);""")]
    [InlineData("""[Expects("{|UNIT001:metr|}")] public partial Quantity X { get; } public partial Quantity X => default;""")]
    [InlineData("""[Expects("m", "s")] Quantity {|UNIT003:X|} { get; set; }""")]
    [InlineData("""[Expects(Returns = "m")] Quantity {|UNIT003:X|} => 1;""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] double X { get; set; }""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] string X => "";""")]
    [InlineData("""[Expects("{|UNIT005:=A|}")] Quantity X { get; set; }""")]
    [InlineData("""[Expects("{|UNIT005:[length]|}")] Magnitude X { get; set; }""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] List<Quantity> X { get; } = [];""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] IReadOnlyList<Quantity[]> X { get; } = [];""")]
    [InlineData("""[Expects("{|UNIT005:m|}")] Quantity this[int i] => i;""")]
    [InlineData("""Quantity _x; [Expects("{|UNIT005:m|}")] ref Quantity X => ref _x;""")]
    [InlineData("""interface I { [Expects("m")] Quantity X { get; } } class C : I { [Expects("ft")] public Quantity {|UNIT006:X|} { get; set; } }""")]
    [InlineData("""interface I { [Expects("m")] Quantity X { get; } } record R([Expects("ft")] Quantity {|UNIT006:X|}) : I;""")]
    [InlineData("""[Expects("m")] Quantity {|UNIT006:X|} { get; [param: Expects("ft")] set; }""")]
    [InlineData("""[Expects("m")] static extern Quantity {|UNIT007:X|} { get; }""")]
    [InlineData("""record R([Expects("=A")] Quantity {|UNIT018:X|}, [Expects("m")] Quantity Y);""")]
    [InlineData("""record B(Quantity X); record R([Expects("m")] Quantity {|UNIT018:X|}) : B(X);""")]
    [InlineData("""record R([Expects("m")] Quantity {|UNIT018:X|}) { public Quantity X = X; }""")]
    public Task A_fault_in_a_declaration_is_reported_on_its_own_span(string members) => Snippet.VerifyMembers(members);

    [Theory]
    [InlineData("""[Expects("m")] Quantity X { get; set; } = {|UNIT010:new Quantity(1, "s")|};""")]
    [InlineData("""[Expects("m")] Quantity X { get; } public Pump() => X = {|UNIT011:3|};""")]
    [InlineData("""record R([Expects("m")] Quantity X); R F(R r) => r with { X = {|UNIT010:Quantity.Parse("1 kg")|} };""")]
    [InlineData("""[Expects("m")] Magnitude X { get; set; } [Expects("s")] Magnitude T { get; set; } void F() => X = {|UNIT010:T|};""")]
    [InlineData("""[Expects("m")] Magnitude X { get; set; } void F() { {|UNIT011:X *= 2|}; {|UNIT011:X++|}; }""")]
    [InlineData("""[Expects("m")] Magnitude X { get; set; } [Expects("km")] Magnitude Y { get; set; } double F() => {|UNIT014:X + Y|};""")]
    [InlineData("""[Expects("m")] Magnitude X { get; set; } [Expects("m^3")] Quantity Volume => {|UNIT015:X * X|};""")]
    [InlineData("""[Expects("deg")] Magnitude X { set => _ = Math.Sin({|UNIT016:value|}); }""")]
    public Task A_propertys_unit_is_followed(string members) => Snippet.VerifyMembers(members);

    [Theory]
    [InlineData("""[Expects("m")] Quantity X { get; set; } void F() { X *= 2; X += new Quantity(1, "km"); }""")]
    [InlineData("""[Expects("m", Strict = false)] Magnitude X { get; set; } = 3; void F() => X *= 2;""")]
    [InlineData("""[Expects("[length]")] Quantity X { get; set; } = 0;""")]
    [InlineData("""[Expects("km")] Magnitude X { get; set; } [Expects("m")] Quantity Y => X;""")]
    [InlineData("""[Expects("m")] static Quantity X { get; } = new(1, "km"); [Expects("m")] double F(Magnitude y) => X.Magnitude + y;""")]
    [InlineData("""[Expects("m")] Magnitude Head { get; } public Pump(Magnitude head) => Head = head;""")]
    [InlineData("""[Expects("m")] Quantity X { get; [param: Expects("meter")] set; }""")]
    [InlineData("""record R([Expects("m")] Quantity[] X, [Expects("m")] List<Quantity> Y);""")]
    [InlineData("""record B([Expects("ft")] Quantity X); record R([Expects("m")] Quantity X) : B(X);""")]
    [InlineData("""record R([Expects("=A")] Quantity X) { public Quantity X { get; } = X; }""")]
    [InlineData("""record R([Expects("m")] Quantity X) { public Quantity X { get; [param: Expects("ft")] init; } = X; }""")]
    public Task Sound_code_is_left_in_peace(string members) => Snippet.VerifyMembers(members);

    [Fact]
    public Task A_record_of_another_assembly_declares_its_properties() =>
        new Snippet("""class C { Beam F(Beam beam) => beam with { Span = {|UNIT011:3|} }; }""")
            .WithLibrary("""
                #pragma warning disable UNIT007 // The test's library has no weaver.
                public record Beam([Expects("m")] Quantity Span);
                """)
            .RunAsync();

    [Fact]
    public Task An_override_of_a_records_property_needs_a_weaver_of_its_own() =>
        new Snippet(
            """record Rafter(Quantity Span) : Beam(Span) { public override Quantity {|UNIT018:Span|} { get; init; } = Span; }""",
            hasWeaver: false)
            .WithLibrary("""
                #pragma warning disable UNIT007 // The test's library has no weaver.
                public record Beam([Expects("m")] Quantity Span) { public virtual Quantity Span { get; init; } = Span; }
                """)
            .RunAsync();

    [Fact]
    public Task Without_a_weaver_the_build_says_what_no_proxy_reaches() => new Snippet(
        """
        public interface IWell { [Expects("m")] Quantity Depth { get; set; } }

        public class Well : IWell
        {
            public Well(Quantity given) => {|UNIT017:Width = given|};

            [Expects("m")] public static Quantity {|UNIT007:Static|} { get; set; }
            [Expects("m")] public Quantity {|UNIT007:Sealed|} { get; set; }
            [Expects("m")] public virtual Quantity Virtual { get; set; }
            [Expects("m")] public virtual Quantity Width { get; }
            public Quantity Depth { get; set; } {|UNIT017:= new Quantity(1, "ft")|};

            void Dig(IWell injected, Well other, Quantity given)
            {
                injected.Depth = given;
                other.Virtual = given;
                Sealed = given;
                {|UNIT017:Depth = given|};
                _ = new Well(given) { {|UNIT017:Virtual = given|} };
            }
        }
        """,
        hasWeaver: false).RunAsync();
}
